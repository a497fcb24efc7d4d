import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/folders.ts';
import { ROOT, ensureDebianPackages, findOnPath } from './tools.ts';

/** The emoji and the accent make bytes, characters and UTF-16 units all differ. */
function fixesAndAddsAWord(command, ...args) {
  const folder = folderWith({ 'trip.txt': '😀 Café: I flew form Heathrow to see a graffe.\nIt was blorvish.\n' });
  const env = {
    ...process.env,
    LC_ALL: 'C.UTF-8',
    NODE: process.execPath,
    SPELLSENSE: join(ROOT, 'dist/spellsense.js'),
    HOME: folderWith(),
    XDG_CONFIG_HOME: folderWith(),
  };
  const { status, stderr } = spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', timeout: 150_000 });
  assert.equal(status, 0, stderr);
  assert.equal(
    readFileSync(join(folder, 'trip.txt'), 'utf8'),
    '😀 Café: I flew from Heathrow to see a giraffe.\nIt was blorvish.\n',
  );
  assert.equal(readFileSync(join(folder, '.spellsense-words.txt'), 'utf8'), 'blorvish\n');
}

describe('Neovim', () => {
  it('applies quick fixes and adds a word', () => {
    ensureDebianPackages(findOnPath('nvim'), 'neovim');
    fixesAndAddsAWord(
      'nvim',
      '--headless',
      '-u',
      'NONE',
      '-i',
      'NONE',
      '-n',
      'trip.txt',
      '-c',
      `luafile ${join(import.meta.dirname, 'neovim.lua')}`,
    );
  });
});

describe('Emacs', () => {
  it('applies quick fixes and adds a word', () => {
    const hasEglot =
      findOnPath('emacs') &&
      spawnSync('emacs', ['--batch', '--eval', "(progn (package-initialize) (require 'eglot))"]).status === 0;
    ensureDebianPackages(hasEglot, 'emacs-nox', 'elpa-eglot');
    fixesAndAddsAWord('emacs', '--batch', '-l', join(import.meta.dirname, 'emacs.el'));
  });
});
