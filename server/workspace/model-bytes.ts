/**
 * Reads the model's file in the background. This module imports almost nothing, so the read can begin while the rest is
 * still loading.
 */
import { closeSync, existsSync, fstatSync, openSync, read } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

// This module runs from dist/ when built, and from two levels down in the tests.
const FOLDER = dirname(fileURLToPath(import.meta.url));
const ROOT = join(FOLDER, existsSync(join(FOLDER, '../package.json')) ? '..' : '../..');
export const MODEL_PATH = join(ROOT, 'dictionaries', 'english.model');

async function readShared(path: string): Promise<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(file).size));
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await promisify(read)(file, bytes, filled, bytes.length - filled, filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes;
  } finally {
    closeSync(file);
  }
}

let reading: Promise<Uint8Array> | undefined;

/** In memory that worker threads can share. The file is read once. */
export function modelBytes(): Promise<Uint8Array> {
  reading ??= readShared(MODEL_PATH);
  return reading;
}
