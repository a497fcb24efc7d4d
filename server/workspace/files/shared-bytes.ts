import { closeSync, openSync, read, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { type SharedFiles, newSharedFiles } from '../../engine/model/kernel-memory.ts';

export type { SharedFiles };

async function fill(bytes: Uint8Array, path: string): Promise<void> {
  const file = openSync(path, 'r');
  try {
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await promisify(read)(file, bytes, filled, bytes.length - filled, filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
  } finally {
    closeSync(file);
  }
}

/** Reads files in the background, into memory that threads can share. */
export async function readShared(paths: readonly string[]): Promise<SharedFiles> {
  const shared = newSharedFiles(paths.map((path) => statSync(path).size));
  await Promise.all(shared.files.map((bytes, at) => fill(bytes, paths[at])));
  return shared;
}
