import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from './folders.ts';

const ROOT = join(import.meta.dirname, '../..');

/** Copies the built program, all but its thesaurus, and gives the path to run. */
export function installWithoutThesaurus() {
  const folder = folderWith();
  for (const path of ['package.json', 'dist', 'dictionaries/english.model', 'dictionaries/english.network'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  return join(folder, 'dist/spellsense.js');
}
