import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, readFileSync, readdirSync, statSync, watch, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { COMMAND_ENV, check, inShell } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';

const TYPO = 'It is definately so.\n';
const FIXED = 'It is definitely so.\n';
const textOf = (...path) => readFileSync(join(...path), 'utf8');

describe('A full disk', () => {
  // The shell counts in blocks of 1,024 bytes.
  const LIMIT = 'ulimit -f 8';
  const LONG = 'The cat sat on the mat.\n\n'.repeat(1000);

  it('fails a text or a report that is cut short', () => {
    const cwd = folderWith({ 'a.md': LONG + `${TYPO}\n`.repeat(100) });
    for (const command of ['check --fix - <a.md', 'check --format sarif a.md']) {
      const { status, stderr } = inShell(cwd, `${LIMIT}; spellsense ${command} >out`);
      assert.equal(status, 2, command);
      assert.match(stderr, /write/i);
    }
  });

  it('leaves a file whole that a fix would make too long', () => {
    const text = 'It is beleived that the goverment knew.\n\n'.padEnd(8192, 'The cat sat on the mat.\n\n');
    const cwd = folderWith({ 'a.md': text });
    assert.equal(inShell(cwd, `${LIMIT}; spellsense check --fix a.md`).status, 2);
    assert.deepEqual([readdirSync(cwd), textOf(cwd, 'a.md')], [['a.md'], text]);
  });

  it('leaves no part of a word in a list', () => {
    const list = `${'#'.repeat(8188)}\n`;
    const cwd = folderWith({ '.spellsense-words.txt': list });
    const module = JSON.stringify(new URL('../../server/node/files/add-word.ts', import.meta.url));
    writeFileSync(join(cwd, 'add.mjs'), `(await import(${module})).appendWord('.spellsense-words.txt', 'tehsildar');`);
    const { stderr } = inShell(
      cwd,
      `${LIMIT}; TSX_DISABLE_CACHE=1 "$NODE" --import ${createRequire(import.meta.url).resolve('tsx')} add.mjs`,
    );
    assert.match(stderr, /Cannot add “tehsildar”/);
    assert.equal(textOf(cwd, '.spellsense-words.txt'), list);
  });
});

describe('A fixed file', () => {
  it('is the same file, with its hard links and its mode', () => {
    const cwd = folderWith({ 'a.md': TYPO });
    linkSync(join(cwd, 'a.md'), join(cwd, 'link'));
    chmodSync(join(cwd, 'a.md'), 0o640);
    const before = statSync(join(cwd, 'a.md'));
    assert.equal(check(cwd, '--fix', 'a.md').status, 0);
    const after = statSync(join(cwd, 'a.md'));
    assert.deepEqual([after.ino, after.mode], [before.ino, before.mode]);
    assert.deepEqual([textOf(cwd, 'link'), readdirSync(cwd)], [FIXED, ['a.md', 'link']]);
  });

  it('may have the longest name', () => {
    const name = `${'a'.repeat(252)}.md`;
    const cwd = folderWith({ [name]: TYPO });
    assert.equal(check(cwd, '--fix', name).status, 0);
    assert.equal(textOf(cwd, name), FIXED);
  });

  it('is whole, with nothing beside it, after a signal that comes while files are written', async () => {
    const names = Array.from({ length: 100 }, (_, at) => `${at}.md`);
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, TYPO])));
    const run = spawn(process.execPath, [BINARY, 'check', '--fix', '.'], { cwd, env: COMMAND_ENV });
    const watcher = watch(cwd).once('change', () => run.kill('SIGTERM'));
    await once(run, 'exit');
    watcher.close();
    assert.deepEqual(readdirSync(cwd).sort(), names.sort());
    assert.ok(names.some((name) => textOf(cwd, name) === FIXED));
    for (const name of names) assert.ok([TYPO, FIXED].includes(textOf(cwd, name)), name);
  });

  it('is not written over the copy that a crash left, which is named', () => {
    const cwd = folderWith({ 'a.md': TYPO, '.a.md.spellsense-copy': 'Earlier.' });
    assert.match(check(cwd, 'a.md').stderr, /\.a\.md\.spellsense-copy/);
    assert.equal(check(cwd, '--fix', 'a.md').status, 2);
    assert.deepEqual([textOf(cwd, 'a.md'), textOf(cwd, '.a.md.spellsense-copy')], [TYPO, 'Earlier.']);
  });
});
