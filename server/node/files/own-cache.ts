/** Our part of the user's cache folder. */
import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Beyond this many files of one kind, those that were written longest ago are removed. */
const MOST_FILES = 40;

function removeOldest(folder: string): void {
  const writtenAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const paths = readdirSync(folder).map((name) => join(folder, name));
  paths.sort((a, b) => writtenAt(b) - writtenAt(a));
  for (const path of paths.slice(MOST_FILES)) rmSync(path, { force: true });
}

/** Replaces a cache of ours whole, or leaves it as it was. A user's file needs `overwrite.ts`, which keeps its access. */
export function writeAtomically(path: string, bytes: Uint8Array | string): void {
  const temporary = join(dirname(path), `.${basename(path).slice(0, 50)}.${process.pid}.tmp`);
  try {
    writeFileSync(temporary, bytes, { flag: 'wx' });
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** For a file in one of the cache's folders. */
export function writeToCache(path: string, bytes: Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeAtomically(path, bytes);
  removeOldest(dirname(path));
}
