import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Writes a whole file or leaves it as it was. A link stays a link, and the mode and owner are kept. */
export function writeAtomically(path: string, bytes: Uint8Array | string): void {
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  // Renaming would replace a read-only file without a word.
  if (exists) accessSync(target, constants.W_OK);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  const file = openSync(temporary, 'wx', exists ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(file, bytes);
      if (exists) copyOwnership(target, file);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

function copyOwnership(from: string, to: number): void {
  const { mode, uid, gid } = statSync(from);
  try {
    fchownSync(to, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fchmodSync(to, mode);
}
