import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { folderWith } from '../support/folders.ts';
import { ROOT, ensureDebianPackages, findOnPath } from './tools.ts';

/** The set-up that the manual gives under a heading. */
function setUpFor(heading) {
  const section = readFileSync(join(ROOT, 'docs/editors.md'), 'utf8').split(`\n## ${heading}\n`)[1];
  return /^```\w+\n(.*?)^```/ms.exec(section)[1];
}

/** The emoji and the accent make bytes, characters and UTF-16 units all differ. */
function fixesAndAddsAWord(command, ...args) {
  const folder = folderWith({
    'trip.txt': '😀 Café: I flew form Heathrow to see a graffe.\nIt was blorvish.\n',
    'guide.md': 'You will need install it first.\n\nWe can to change the name.\n',
    'spellsense.json': { autocorrect: true },
    'set-up-0.7.lua': setUpFor('Neovim 0.7'),
    'set-up-0.11.lua': setUpFor('Neovim 0.11 and later'),
    'set-up.el': setUpFor('Emacs'),
  });
  const bin = folderWith();
  symlinkSync(join(ROOT, 'dist/spellsense.js'), join(bin, 'spellsense'));
  const env = {
    ...process.env,
    LC_ALL: 'C.UTF-8',
    PATH: bin + delimiter + process.env.PATH,
    HOME: folderWith(),
    XDG_CONFIG_HOME: folderWith(),
  };
  const { status, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', timeout: 150_000 });
  assert.equal(status, 0, stderr);
  assert.equal(
    readFileSync(join(folder, 'trip.txt'), 'utf8'),
    '😀 Café: I flew from Heathrow to see a giraffe.\nIt was blorvish.\nThat is necessary to know.\n',
  );
  assert.equal(readFileSync(join(folder, '.spellsense-words.txt'), 'utf8'), 'blorvish\n');
  return folder;
}

describe('Neovim', () => {
  it('attaches to files alone, applies quick fixes, adds a word, autocorrects and proofreads', () => {
    ensureDebianPackages(findOnPath('nvim'), 'neovim');
    const folder = fixesAndAddsAWord(
      'nvim',
      '--headless',
      '-u',
      'NONE',
      '-i',
      'NONE',
      '-n',
      '-c',
      `luafile ${join(import.meta.dirname, 'neovim.lua')}`,
    );
    const guide = 'You will need to install it first.\n\nWe can change the name.\n';
    assert.equal(readFileSync(join(folder, 'guide.md'), 'utf8'), guide);
  });
});

describe('Emacs', () => {
  it('attaches to prose alone, applies quick fixes, adds a word and autocorrects', () => {
    const hasEglot =
      findOnPath('emacs') &&
      spawnSync('emacs', ['--batch', '--eval', "(progn (package-initialize) (require 'eglot))"]).status === 0;
    ensureDebianPackages(hasEglot, 'emacs-nox', 'elpa-eglot');
    fixesAndAddsAWord('emacs', '--batch', '-l', join(import.meta.dirname, 'emacs.el'));
  });
});
