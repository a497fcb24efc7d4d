/** Reads the model's file in the background. This module imports almost nothing, so the read can begin while the rest is still loading. */
import { closeSync, existsSync, fstatSync, openSync, read } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

// This module runs from dist/ when built, and from two levels down in the tests.
const FOLDER = dirname(fileURLToPath(import.meta.url));
export const MODEL_PATH = join(
  FOLDER,
  existsSync(join(FOLDER, '../package.json')) ? '..' : '../..',
  'dictionaries',
  'english.model',
);

async function readShared(path: string): Promise<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(file).size));
    for (let at = 0, count = 1; at < bytes.length && count > 0; at += count)
      count = (await promisify(read)(file, bytes, at, bytes.length - at, at)).bytesRead;
    return bytes;
  } finally {
    closeSync(file);
  }
}

let reading: Promise<Uint8Array> | undefined;

/** In memory that worker threads can share. The file is read once. */
export function modelBytes(): Promise<Uint8Array> {
  return (reading ??= readShared(MODEL_PATH));
}
