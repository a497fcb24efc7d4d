import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Depth, Model, readModelData } from '../engine/model/model.ts';
import { UserError, reasonOf } from './errors.ts';

export type { Depth, Model };

function builtInPath(): string {
  // This module runs from dist/ when built, and from two levels down in the tests.
  const folder = dirname(fileURLToPath(import.meta.url)), top = existsSync(join(folder, '../package.json')) ? '..' : '../..';
  return join(folder, top, 'dictionaries', 'english.model');
}

/** The model's bytes, in memory that worker threads can share. */
export function readModelFile(path = builtInPath()): Uint8Array {
  try {
    const file = openSync(path, 'r');
    try {
      const bytes = new Uint8Array(new SharedArrayBuffer(fstatSync(file).size));
      for (let at = 0, count = 1; at < bytes.length && count > 0; at += count) count = readSync(file, bytes, at, bytes.length - at, at);
      readModelData(bytes);
      return bytes;
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw new UserError(`Cannot use the language model ${path}: ${reasonOf(error)}. Install Spellsense again.`);
  }
}

export function modelOf(bytes: Uint8Array = readModelFile(), depth?: Depth): Model {
  return new Model(readModelData(bytes), depth);
}
