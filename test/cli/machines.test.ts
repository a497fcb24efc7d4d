import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { check, foundBy, inShell } from '../support/command.ts';
import { ESPERANTO, dictionary, hasDictionaries } from '../support/dictionaries.ts';
import { folderWith } from '../support/folders.ts';

const TYPO = { 'a.md': 'It is definately so.\n' };

describe('The command', () => {
  it('runs for a user who has no home folder', () => {
    const noHome = 'require("node:os").homedir = () => { throw new Error("uv_os_homedir returned ENOENT"); };';
    const cwd = folderWith({ ...TYPO, 'no-home.cjs': noHome });
    for (const home of ['HOME=/dev/null', 'unset HOME; NODE_OPTIONS="-r ./no-home.cjs"']) {
      const { status, stdout, stderr } = inShell(
        cwd,
        `unset XDG_CACHE_HOME XDG_CONFIG_HOME; ${home} spellsense check a.md`,
      );
      assert.equal(status, 1, stderr);
      assert.match(stdout, /definately/);
    }
  });

  it('checks two languages on two threads within 8 GB of addresses', () => {
    const cwd = folderWith({
      ...TYPO,
      ...dictionary('dictionaries/eo', ESPERANTO),
      'b.md': 'La hundo kuras tra la ĝardeno kaj dormass en la domo.\n',
      'spellsense.json': { language: ['en', 'eo'], dictionaryPaths: ['dictionaries'] },
    });
    const { status, stdout, stderr } = inShell(cwd, 'ulimit -v 7800000; spellsense check --threads 2 a.md b.md');
    assert.equal(status, 1, stderr);
    assert.match(stdout, /definately[^]*dormass/);
  });

  it('says so where Node has no WebAssembly', () => {
    const { status, stderr } = inShell(folderWith(TYPO), 'NODE_OPTIONS=--jitless spellsense check a.md');
    assert.equal(status, 2);
    assert.match(stderr, /needs WebAssembly/);
  });

  it('refuses to run on no thread', () => {
    const { status, stderr } = check(folderWith(TYPO), '--threads', '0', 'a.md');
    assert.equal(status, 2);
    assert.match(stderr, /--threads/);
  });

  it('goes on past a file name that is not UTF-8', () => {
    const cwd = folderWith(TYPO);
    writeFileSync(Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from('café.md', 'latin1')]), 'Fine.\n');
    assert.deepEqual(foundBy(cwd, '.'), ['a.md:1 definately']);
  });

  it('finds the system’s dictionaries beside those of XDG_DATA_DIRS', function () {
    if (!hasDictionaries('de_DE')) this.skip();
    const cwd = folderWith({
      'a.md': 'Das ist ein großes Fenstre in der Wand.',
      'spellsense.json': { language: 'de' },
    });
    assert.match(inShell(cwd, `XDG_DATA_DIRS=${cwd} spellsense check a.md`).stdout, /Fenstre/);
  });
});
