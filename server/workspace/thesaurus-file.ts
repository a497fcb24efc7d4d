import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { UserError } from '../checker/errors.ts';
import { Thesaurus } from '../engine/thesaurus/thesaurus.ts';
import { reasonOf } from './errors.ts';
import { MODEL_FOLDER } from './model-bytes.ts';

export const THESAURUS_PATH = join(MODEL_FOLDER, 'english.thesaurus');

function unpack(bytes: Uint8Array): string {
  try {
    return gunzipSync(bytes).toString('utf8');
  } catch {
    throw new Error('it is damaged');
  }
}

export function readThesaurus(path: string): Thesaurus {
  try {
    return new Thesaurus(unpack(readFileSync(path)));
  } catch (error) {
    throw new UserError(`Cannot use the thesaurus ${path}: ${reasonOf(error)}. Install Spellsense again.`);
  }
}

let loaded: Thesaurus | undefined;

/** The file is read once, unless that fails. */
export function loadThesaurus(): Thesaurus {
  loaded ??= readThesaurus(THESAURUS_PATH);
  return loaded;
}
