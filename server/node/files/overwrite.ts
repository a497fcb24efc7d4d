/**
 * Rewrites a user's file in place, which alone keeps its group, its access list and its hard links. A private copy is
 * written first, so that at every moment one whole version of the text is on the disk.
 */
import { closeSync, existsSync, fsyncSync, ftruncateSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError, reasonOf } from '../../checker/errors.ts';
import { digestOf } from './digest.ts';
import { whenUnlocked } from './locks.ts';

export const COPY_ENDING = '.spellsense-copy';
/** A name may have 255 bytes, and a character takes up to three. */
const LONGEST_WHOLE_NAME = 60;
const OWNER_ONLY = 0o600;

function copyPathOf(path: string): string {
  const name = basename(path);
  const short = name.length > LONGEST_WHOLE_NAME ? digestOf(name).replace(/\W/g, '') : name;
  return join(dirname(path), `.${short}${COPY_ENDING}`);
}

/** Says so if a run was cut off while it wrote this file. */
export function noticeOfCopy(path: string): string | undefined {
  const copy = copyPathOf(path);
  if (!existsSync(copy)) return undefined;
  return `a run was cut off while it wrote the file, and left its earlier text in ${copy}; keep the one that is whole, and delete that copy`;
}

function setContent(file: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(file, bytes, done, bytes.length - done, done);
  ftruncateSync(file, bytes.length);
  fsyncSync(file);
}

function create(path: string, bytes: Uint8Array, mode?: number): void {
  const file = openSync(path, 'wx', mode);
  let isWhole = false;
  try {
    setContent(file, bytes);
    isWhole = true;
  } finally {
    closeSync(file);
    if (!isWhole) rmSync(path, { force: true });
  }
}

function restore(file: number, before: Uint8Array, copy: string): void {
  try {
    setContent(file, before);
  } catch (error) {
    throw new UserError(`${reasonOf(error)}, and its text could not be put back; that is whole in ${copy}`);
  }
}

/** Writes a whole file or leaves it as it was. It refuses if the file no longer holds what is `expected`. */
export function overwrite(path: string, bytes: Uint8Array, expected?: Uint8Array): void {
  if (!expected && !existsSync(path)) return create(path, bytes);
  const notice = noticeOfCopy(path);
  if (notice !== undefined) throw new UserError(notice);
  const copy = copyPathOf(path);
  const file = whenUnlocked(() => openSync(path, 'r+'));
  try {
    const before = readFileSync(file);
    if (expected && !before.equals(expected)) throw new UserError('it changed while it was being checked');
    create(copy, before, OWNER_ONLY);
    try {
      setContent(file, bytes);
    } catch (error) {
      restore(file, before, copy);
      rmSync(copy);
      throw error;
    }
    rmSync(copy);
  } finally {
    closeSync(file);
  }
}
