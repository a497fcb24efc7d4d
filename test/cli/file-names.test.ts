import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, foundBy } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { repositoryWith } from '../support/git.ts';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

describe('--file-names', () => {
  it('checks each name once, of binary files too', () => {
    const cwd = folderWith(empty('libary/a.md', 'libary/userAdress.test.ts', 'libary/big-wndow.png'));
    assert.deepEqual(foundBy(cwd, '--file-names'), [
      'libary:1 libary',
      'libary/big-wndow.png:1 wndow',
      'libary/userAdress.test.ts:1 Adress',
    ]);
    assert.deepEqual(foundBy(cwd, '.'), []);
  });

  it('leaves alone what tools name, and what the settings accept or leave out', () => {
    const cwd = folderWith({
      ...empty('.prettierrc.json', 'main.3fa9cbed.js', 'a.pyproj', 'old/wndow.md', 'libary/a.md', 'adress.md'),
      'spellsense.json': { ignorePaths: ['old/'], identifiers: false },
      'libary/.spellsense-words.txt': 'libary',
    });
    assert.deepEqual(foundBy(cwd, '--file-names'), ['adress.md:1 adress']);
  });

  it('leaves out the folders above the project', () => {
    const folder = join(folderWith(empty('libary/app/wndow.md')), 'libary/app');
    assert.deepEqual(foundBy(folder, '--file-names'), ['wndow.md:1 wndow']);
    assert.equal(foundBy(folderWith(), '--file-names', folder).length, 1);
  });

  it('reports only new names with --since', () => {
    const cwd = repositoryWith(empty('libary/wndow.md'));
    for (const name of ['wndow.md', 'adress.md']) writeFileSync(join(cwd, 'libary', name), 'All is well.');
    assert.deepEqual(foundBy(cwd, '--file-names', '--since', 'HEAD'), ['libary/adress.md:1 adress']);
  });

  it('offers a fix that would be a keyword in code', () =>
    assert.match(check(folderWith(empty('tempalte.md')), '--file-names').stdout, /tempalte → template/));

  it('renames nothing', () => {
    const cwd = folderWith(empty('neccessary.md'));
    const { status, stdout } = check(cwd, '--file-names', '--fix');
    assert.match(stdout, /^neccessary\.md:1:1: neccessary → necessary.* in the name\n/);
    assert.deepEqual([status, readdirSync(cwd)], [1, ['neccessary.md']]);
  });
});
