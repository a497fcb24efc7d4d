import assert from 'node:assert/strict';
import { readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { finish } from '../../server/checker/checker.ts';
import { filesWithText, signsOf } from '../../server/engine/project/signs.ts';
import { IndexFile } from '../../server/workspace/terms/index-file.ts';
import { LIMITS, ProjectReader } from '../../server/workspace/terms/project-reader.ts';
import { projectRootOf } from '../../server/workspace/terms/project-root.ts';
import { folderWith } from '../support/folders.ts';
import { model } from '../support/marked.ts';

const LONG_AGO = new Date(2020, 0);
const MANIFEST = '[dependencies]\nloadr = "1"\n';

/** Large enough to be stored, and old enough for its time stamps to be believed. */
function project() {
  const files = { 'Cargo.toml': MANIFEST, 'long.md': 'Some words. '.repeat(10_000) };
  const root = folderWith(files);
  for (const name of [...Object.keys(files), '']) utimesSync(join(root, name), LONG_AGO, LONG_AGO);
  return root;
}

function read(root, { onlyFor = undefined, ...options } = {}) {
  const warnings = [];
  const reader = new ProjectReader(root, { model, isTrusted: true, warn: (text) => warnings.push(text), ...options });
  finish(reader.update(onlyFor));
  const hadWork = reader.store();
  const has = (word) => signsOf({ index: reader.index, file: '' }, word, true).dependency > 0;
  return { reader, warnings, hadWork, has };
}

describe("A project's stored index", () => {
  it('spares the next reader', () => {
    const root = project();
    assert.deepEqual(
      [read(root), read(root)].map(({ hadWork, has }) => [hadWork, has('loadr')]),
      [
        [true, true],
        [false, true],
      ],
    );
  });

  it('is not believed of a file that has changed or gone', () => {
    const root = project();
    read(root);
    writeFileSync(join(root, 'Cargo.toml'), MANIFEST.replace('loadr', 'savrr'));
    assert.deepEqual(['loadr', 'savrr'].map(read(root).has), [false, true]);
    rmSync(join(root, 'Cargo.toml'));
    assert.deepEqual(['loadr', 'savrr'].map(read(root).has), [false, false]);
  });

  it('gives the next reader the sentences of a file that was checked alone', () => {
    const root = project();
    writeFileSync(join(root, 'alone.md'), 'A giraffe.');
    utimesSync(join(root, 'alone.md'), LONG_AGO, LONG_AGO);
    const giraffesIn = ({ reader }) => filesWithText({ index: reader.index, file: 'long.md' }, 'giraffe');
    const first = read(root, { onlyFor: 'alone.md' });
    assert.deepEqual([first.hadWork, giraffesIn(first)], [true, 0]);
    assert.equal(giraffesIn(read(root)), 1);
  });

  const DAMAGES = {
    empty: () => '',
    'cut short': (bytes) => bytes.subarray(0, -4),
    'wrong in one bit': (bytes) => bytes.map((byte, at) => (at === bytes.length - 2000 ? byte ^ 1 : byte)),
  };
  for (const [title, damage] of Object.entries(DAMAGES)) {
    it(`is rebuilt if it is ${title}`, () => {
      const root = project();
      const { path } = new IndexFile(root, model.lexicon.size);
      read(root);
      const whole = readFileSync(path);
      writeFileSync(path, damage(whole));
      assert.ok(read(root).has('loadr'));
      assert.deepEqual(readFileSync(path), whole);
    });
  }

  it('is done without, with a warning, where it cannot be written', () => {
    const usual = process.env.XDG_CACHE_HOME;
    process.env.XDG_CACHE_HOME = join(folderWith({ file: '' }), 'file');
    try {
      const { has, warnings } = read(project());
      assert.ok(has('loadr'));
      assert.match(warnings.join(), /^Cannot write .*\.index: /);
    } finally {
      process.env.XDG_CACHE_HOME = usual;
    }
  });
});

describe('Reading a project', () => {
  it('stops at the limit, and says so', () => {
    const root = folderWith({ 'a/Cargo.toml': MANIFEST, 'b/Cargo.toml': 'savr = "1"' });
    const { has, warnings } = read(root, { limits: { ...LIMITS, files: 1 } });
    assert.deepEqual(['loadr', 'savr'].map(has), [true, false]);
    assert.match(warnings.join(), /has more than 1 files or 100 MB, so its terms come from its first 1 files/);
  });

  it('passes over ignored files and links', () => {
    const root = folderWith({ '.gitignore': 'out', 'out/Cargo.toml': MANIFEST });
    symlinkSync(project(), join(root, 'linked'));
    symlinkSync(join(project(), 'Cargo.toml'), join(root, 'Cargo.toml'));
    for (const isTrusted of [true, false]) assert.equal(read(root, { isTrusted }).has('loadr'), false);
  });

  it('knows when to look again', () => {
    const root = project();
    const { reader } = read(root);
    assert.equal(finish(reader.mayHaveChanged()), false);
    writeFileSync(join(root, 'new.md'), '');
    assert.equal(finish(reader.mayHaveChanged()), true);
  });
});

describe("A file's project", () => {
  const top = folderWith({ 'git/.git/HEAD': '', 'git/a/package.json': '', 'plain/go.mod': '', 'plain/a/go.mod': '' });
  const rootOf = (folder, workedIn = [], isTrusted = true) =>
    projectRootOf(join(top, folder), new Set(workedIn.map((name) => join(top, name))), isTrusted)?.slice(
      top.length + 1,
    );

  it('is its repository', () => assert.equal(rootOf('git/a/b', ['git/a']), 'git'));
  it('or else its outermost package', () => assert.equal(rootOf('plain/a/b'), 'plain'));
  it('or else the folder that is worked in', () => assert.equal(rootOf('notes/a', ['notes']), 'notes'));
  it('is none for a loose file', () => assert.equal(rootOf('notes/a'), undefined));
  it('is never the home folder', () => assert.equal(projectRootOf(homedir(), new Set([homedir()]), true), undefined));
  it('is within an untrusted workspace', () =>
    assert.deepEqual([rootOf('git/a/b', ['git/a'], false), rootOf('plain', ['git/a'], false)], ['git/a', undefined]));
});
