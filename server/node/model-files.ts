import { closeSync, openSync, read, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { type SharedFiles, newSharedFiles } from '../engine/model/kernel-memory.ts';
import { installed } from '../installation.ts';

export type { SharedFiles };

const MODEL_FILES = ['english.model', 'english.network'];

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

/** Reads them in the background, into memory that threads can share. */
export async function readModelFiles(): Promise<SharedFiles> {
  const paths = MODEL_FILES.map((name) => installed(`dictionaries/${name}`));
  const shared = newSharedFiles(paths.map((path) => statSync(path).size));
  await Promise.all(shared.files.map((bytes, at) => fill(bytes, paths[at])));
  return shared;
}
