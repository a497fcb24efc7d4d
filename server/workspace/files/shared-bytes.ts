import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { promisify } from 'node:util';

/** Reads a file in the background, into memory that threads can share. */
export async function readShared(path: string): Promise<Uint8Array> {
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
