/** The model's file, which is read once. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type SharedFile, readShared } from './files/shared-bytes.ts';

// This module runs from dist/ when built, and from two levels down in the tests.
const FOLDER = dirname(fileURLToPath(import.meta.url));
const ROOT = join(FOLDER, existsSync(join(FOLDER, '../package.json')) ? '..' : '../..');
export const MODEL_PATH = join(ROOT, 'dictionaries', 'english.model');

let reading: Promise<SharedFile> | undefined;

/** For a read that was begun before the program was loaded. */
export function takeOverReading(begun: Promise<SharedFile> | undefined): void {
  reading = begun;
}

export function modelBytes(): Promise<SharedFile> {
  reading ??= readShared(MODEL_PATH);
  return reading;
}
