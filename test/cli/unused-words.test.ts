import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND_ENV, check, foundBy } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';

const LIST = '.spellsense-words.txt';
const unused = (files, ...args) => foundBy(folderWith(files), '--unused-words', ...args);

describe('--unused-words', () => {
  it('lists what is gone, known anyway, never checked or repeated, and exits with 1', () => {
    const list = '# Ours\nwndow\nblorvish\nhouse\nneccessary\nwndow\n!simply\n';
    const cwd = folderWith({ [LIST]: list, 'a.md': 'Open the wndows of the house. `neccessary`' });
    const { status, stdout } = check(cwd, '--unused-words');
    assert.equal(stdout, `${LIST}:3: blorvish\n${LIST}:4: house\n${LIST}:5: neccessary\n${LIST}:6: wndow\n`);
    assert.equal(status, 1);
  });

  it('exits with 0 when all are needed', () =>
    assert.equal(check(folderWith({ [LIST]: 'wndow', 'a.md': 'Open the wndow.' }), '--unused-words').status, 0));

  it("keeps phrases, parts and Hunspell's forms that are needed", () => {
    const files = {
      [LIST]: 'closed wndow\nthe wndow\ngardn+\n+hosue\n+blorv\n',
      'terms.dic': '2\nneccessitate/G\nfrobnicate/G\n',
      'spellsense.json': { wordLists: ['terms.dic'], names: 'strict' },
      'a.md': 'Open the wndow of the Gardnhosue, neccessitating a key.',
    };
    assert.deepEqual(unused(files), [`${LIST}:1 closed wndow`, `${LIST}:5 +blorv`, 'terms.dic:3 frobnicate']);
  });

  it("reads the words in our settings and in cspell's, each for its own files", () => {
    const files = {
      'cspell.yaml': 'words:\n  - neccessary\n  - blorvish\n',
      'app/spellsense.json': '{\n"words": ["wndow"],\n"ignoreWords": ["adress"]\n}',
      'app/a.md': 'It is neccessary to know the adress.',
      'b.md': 'Open the wndow.',
    };
    assert.deepEqual(unused(files), ['app/spellsense.json:2 wndow', 'cspell.yaml:3 blorvish']);
  });

  it("neither judges nor counts the user's own list", () => {
    const folder = join(COMMAND_ENV.XDG_CONFIG_HOME, 'spellsense');
    mkdirSync(folder);
    writeFileSync(join(folder, 'words.txt'), 'wndow\nblorvish\n');
    try {
      assert.deepEqual(unused({ [LIST]: 'wndow', 'a.md': 'Open the wndow.' }), []);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('counts names when they are checked', () => {
    const files = { [LIST]: 'wndow', 'wndow.md': 'All is well.' };
    assert.deepEqual([unused(files), unused(files, '--file-names')], [[`${LIST}:1 wndow`], []]);
  });

  it('says when it has read only some of the project', () => {
    const cwd = folderWith({ [LIST]: 'wndow', 'a.md': 'Open the wndow.', 'docs/b.md': 'All is well.' });
    assert.match(check(cwd, '--unused-words', 'docs').stderr, /the rest may still need these words/);
  });
});
