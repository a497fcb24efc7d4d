import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';
import { BINARY } from '../support/lsp-client.ts';

const env = { ...process.env, XDG_CONFIG_HOME: folderWith() };
const TEXT = 'Every night the loadr sends the rows. Open the wndow.\n';
const FILES = { 'tools/loadr/main.go': 'package main\n', 'docs/a.md': TEXT };

const run = (cwd, args, input = '') =>
  spawnSync(process.execPath, [BINARY, ...args], { cwd, env, input, encoding: 'utf8' });
const found = (cwd, args, input) =>
  JSON.parse(run(cwd, ['check', '--format', 'json', ...args], input).stdout).map(({ word }) => word);

describe("The command line, with a project's terms", () => {
  it('finds the same in a file, in its folder and on standard input, and writes nothing there', () => {
    const root = repositoryWith(FILES);
    assert.deepEqual(found(root, ['.']), ['wndow']);
    assert.deepEqual(found(join(root, 'docs'), ['a.md']), ['wndow']);
    assert.deepEqual(found(root, ['-'], TEXT), ['wndow']);
    assert.equal(git(root, 'status', '--porcelain', '--ignored').toString(), '');
  });

  it('needs no repository', () => assert.deepEqual(found(folderWith(FILES), ['docs/a.md']), ['wndow']));

  it('obeys the setting', () => {
    const root = folderWith({ ...FILES, 'spellsense.json': { projectTerms: false } });
    assert.deepEqual(found(root, ['.']), ['loadr', 'wndow']);
  });

  it('suggests and explains them', () => {
    const root = repositoryWith({ 'vorlik/main.go': '' });
    assert.match(run(root, ['suggest', 'vorlki']).stdout, /^vorlik\n/);
    assert.match(run(root, ['suggest', '--explain', 'vorlik']).stderr, /projectVouches +-/);
  });
});
