/** Opens each dictionary once. This module is loaded only when one is needed. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { UserError } from '../../checker/errors.ts';
import type { Hunspell } from '../../engine/hunspell/dictionary.ts';
import { openHunspell } from './runtime.ts';

/** Several times the largest that is known, Korean's and Turkish's. */
const LARGEST_FILE = 200 << 20;

/** By their paths, with their files' identity, so that a change of settings loads none again. */
const LOADED = new Map<string, { readonly identity: string; readonly hunspell: Promise<Hunspell> }>();

function identityOf(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new UserError('it is not a regular file');
  if (stats.size > LARGEST_FILE) throw new UserError(`it is larger than ${LARGEST_FILE >> 20} MB`);
  return `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

export function loadHunspell(affixPath: string, entryPath: string): Promise<Hunspell> {
  const paths = [affixPath, entryPath];
  const key = paths.map((path) => realpathSync(path)).join();
  const identity = paths.map(identityOf).join();
  const earlier = LOADED.get(key);
  if (earlier?.identity === identity) return earlier.hunspell;
  // Hunspell's memory is not collected, so the version before a save is closed, and the new one takes its room.
  const closed = earlier?.hunspell.then((old) => old.close()).catch(() => undefined);
  const hunspell = Promise.resolve(closed).then(() => openHunspell(readFileSync(affixPath), readFileSync(entryPath)));
  LOADED.set(key, { identity, hunspell });
  return hunspell;
}
