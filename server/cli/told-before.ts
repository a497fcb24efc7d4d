/** A hook runs at every commit, and must not say the same each time. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../node/files/digest.ts';
import { writeToCache } from '../node/files/own-cache.ts';

const MOST_KEPT = 1000;

/** Git sets the first for its hooks, and the tool pre-commit the second. */
export const isInHook = (): boolean => 'GIT_INDEX_FILE' in process.env || 'PRE_COMMIT' in process.env;

/** Those that no earlier hook in this folder has told. */
export function untold(notices: readonly string[], cacheFolder: string): readonly string[] {
  const path = join(cacheFolder, 'notices', digestOf(process.cwd()));
  try {
    const told = new Set(existsSync(path) ? readFileSync(path, 'utf8').split('\n') : []);
    const fresh = notices.filter((notice) => !told.has(digestOf(notice)));
    const kept = [...told, ...fresh.map((notice) => digestOf(notice))].slice(-MOST_KEPT);
    if (fresh.length > 0) writeToCache(path, Buffer.from(kept.join('\n')));
    return fresh;
  } catch {
    return notices;
  }
}
