import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Debian's own, which is the one that sees its python3-torch. */
const PYTHON = '/usr/bin/python3';
/** Keeps the C library from handing memory back between batches. */
const KEPT_BYTES = '4000000000';
const ENVIRONMENT = {
  ...process.env,
  MALLOC_MMAP_THRESHOLD_: KEPT_BYTES,
  MALLOC_TRIM_THRESHOLD_: KEPT_BYTES,
  OMP_NUM_THREADS: '1',
  PYTHONDONTWRITEBYTECODE: '1',
};

export function requirePyTorch(): void {
  try {
    execFileSync(PYTHON, ['-c', 'import numpy, torch'], { stdio: 'ignore' });
  } catch (cause) {
    throw new Error('Training needs PyTorch: run `apt-get install python3-torch python3-numpy`.', { cause });
  }
}

/** Runs a script of the python folder on the files in another. */
export function runPython(script: string, folder: string): void {
  execFileSync(PYTHON, [join(import.meta.dirname, 'python', script), folder], { stdio: 'inherit', env: ENVIRONMENT });
}

/** A file's bytes in a buffer of their own, so that any typed array can view them. */
export function readBuffer(path: string): ArrayBuffer {
  return new Uint8Array(readFileSync(path)).buffer;
}
