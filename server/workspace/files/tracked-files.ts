import { readFileSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { UserError } from '../../checker/errors.ts';
import { decode } from './encoding.ts';

interface Tracked {
  readonly path: string;
  stamp: string;
  readonly content: string | Error;
  readonly load: () => string;
}

/** Far above any word list, and low enough that a path to something else does no harm. */
const LARGEST_FILE = 64 << 20;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}` : 'missing';
  } catch {
    return 'unreachable';
  }
}

function attempt(load: () => string): string | Error {
  try {
    return load();
  } catch (error) {
    return error as Error;
  }
}

function readText(path: string): string {
  const stats = statSync(path);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new UserError(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > LARGEST_FILE) throw new UserError(`it is larger than ${LARGEST_FILE >> 20} MB`);
  const bytes = readFileSync(path);
  if (!path.endsWith('.gz')) return decode(bytes).text;
  const { gunzipSync } = createRequire(import.meta.url)('node:zlib') as typeof import('node:zlib');
  return decode(gunzipSync(bytes, { maxOutputLength: LARGEST_FILE })).text;
}

/**
 * Reads settings files and word lists, and can tell later whether any has changed. Polling works in every editor and on
 * every file system.
 */
export class TrackedFiles {
  private readonly tracked = new Map<string, Tracked>();

  get size(): number {
    return this.tracked.size;
  }

  /** Throws if the file cannot be read. */
  text(path: string): string {
    const content = this.track('text', path, () => readText(path));
    if (content instanceof Error) throw content;
    return content;
  }

  /** The names in a folder that matter to the caller. */
  names(folder: string, pattern: RegExp): string[] {
    const content = this.track(pattern.source, folder, () =>
      readdirSync(folder)
        .filter((name) => pattern.test(name))
        .sort()
        .join('/'),
    );
    return content instanceof Error ? [] : content.split('/');
  }

  /** For a file that is read elsewhere. */
  watch(path: string): void {
    this.track('stamp', path, () => stampOf(path));
  }

  hasChanged(): boolean {
    for (const tracked of this.tracked.values()) {
      const stamp = stampOf(tracked.path);
      if (stamp === tracked.stamp) continue;
      if (String(attempt(tracked.load)) !== String(tracked.content)) return true;
      tracked.stamp = stamp;
    }
    return false;
  }

  /** `question` tells apart what is asked of one path. */
  private track(question: string, path: string, load: () => string): string | Error {
    const key = `${question}\0${path}`;
    let tracked = this.tracked.get(key);
    if (!tracked) {
      tracked = { path, stamp: stampOf(path), content: attempt(load), load };
      this.tracked.set(key, tracked);
    }
    return tracked.content;
  }
}
