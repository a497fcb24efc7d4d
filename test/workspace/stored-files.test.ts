/** The first release wrote the word list and the model in `stored`, and read its settings. Never update them. */
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { parseProjectModel } from '../../server/checker/training/project-model-json.ts';
import { parseWordList } from '../../server/checker/words/word-lists.ts';
import { validateSettings } from '../../server/workspace/settings/validate.ts';
import { folderWith } from '../support/folders.ts';
import { checkIn } from '../support/in-folder.ts';

const STORED = join(import.meta.dirname, 'stored');
const read = (name) => readFileSync(join(STORED, name), 'utf8');

describe("The first release's files", () => {
  it('open whole', () => {
    const list = read('.spellsense-words.txt');
    assert.deepEqual(parseWordList(list, 'plain').accepted, list.trimEnd().split('\n'));
    const model = read('.spellsense-model.json');
    const { words, phrases } = JSON.parse(model);
    assert.deepEqual(parseProjectModel(model), { words, phrases });
    const settings = parse(read('spellsense.json'));
    assert.deepEqual({ $schema: settings.$schema, ...validateSettings(settings, 'stored', assert.fail) }, settings);
  });

  it('apply together', async () => {
    const text = 'A blorvish, glorbish snargle is simply by the wndow of the gardn, in color.\n';
    const folder = folderWith({ 'a.md': text, 'vendor/a.md': text });
    cpSync(STORED, folder, { recursive: true });
    const { found, messages } = await checkIn(folder);
    assert.deepEqual({ found, messages }, { found: ['a.md color', 'a.md simply'], messages: [] });
  });
});

describe('An entry that ends in a plus', () => {
  it('is still a word by itself in our own lists', async () => {
    const cwd = folderWith({ '.spellsense-words.txt': 'wndow+\n', 'a.md': 'Please close the wndow.\n' });
    assert.deepEqual((await checkIn(cwd)).found, []);
  });
});
