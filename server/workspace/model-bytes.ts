/** The model's files, which are read once. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type SharedFiles, readShared } from './files/shared-bytes.ts';
import { modelPathsIn } from './model-files.ts';

// This module runs from dist/ when built, and from two levels down in the tests.
const FOLDER = dirname(fileURLToPath(import.meta.url));
const ROOT = join(FOLDER, existsSync(join(FOLDER, '../package.json')) ? '..' : '../..');
export const MODEL_FOLDER = join(ROOT, 'dictionaries');

let reading: Promise<SharedFiles> | undefined;

/** For a read that was begun before the program was loaded. */
export function takeOverReading(begun: Promise<SharedFiles> | undefined): void {
  reading = begun;
}

export function modelBytes(): Promise<SharedFiles> {
  reading ??= readShared(modelPathsIn(MODEL_FOLDER));
  return reading;
}
