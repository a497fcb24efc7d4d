import { closeSync, fstatSync, openSync, read } from 'node:fs';
import { promisify } from 'node:util';
import { type SharedFile, newSharedFile } from '../../engine/model/kernel-memory.ts';

export type { SharedFile };

/** Reads a file in the background, into memory that threads can share. */
export async function readShared(path: string): Promise<SharedFile> {
  const file = openSync(path, 'r');
  try {
    const { memory, bytes } = newSharedFile(fstatSync(file).size);
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await promisify(read)(file, bytes, filled, bytes.length - filled, filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return { memory, bytes };
  } finally {
    closeSync(file);
  }
}
