import assert from 'node:assert/strict';
import { readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { filesWithText, signsOf } from '../../server/engine/usage/signs.ts';
import { complete } from '../../server/engine/common/task.ts';
import { nodeHost } from '../../server/node/host.ts';
import { IndexFile } from '../../server/node/index-file.ts';
import { userFolders } from '../../server/node/user-folders.ts';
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

async function read(root, { onlyFor = undefined, ...options } = {}) {
  const warnings = [];
  const reader = await ProjectReader.open(root, {
    host: await nodeHost(),
    model,
    isTrusted: true,
    warn: (text) => warnings.push(text),
    ...options,
  });
  await complete(reader.update(onlyFor));
  const hadWork = await reader.store();
  const has = (word) => signsOf({ index: reader.index, file: '' }, word, true).dependency > 0;
  return { reader, warnings, hadWork, has };
}

describe("A project's stored index", () => {
  it('spares the next reader', async () => {
    const root = project();
    assert.deepEqual(
      [await read(root), await read(root)].map(({ hadWork, has }) => [hadWork, has('loadr')]),
      [
        [true, true],
        [false, true],
      ],
    );
  });

  it('is not believed of a file that has changed or gone', async () => {
    const root = project();
    await read(root);
    writeFileSync(join(root, 'Cargo.toml'), MANIFEST.replace('loadr', 'savrr'));
    assert.deepEqual(['loadr', 'savrr'].map((await read(root)).has), [false, true]);
    rmSync(join(root, 'Cargo.toml'));
    assert.deepEqual(['loadr', 'savrr'].map((await read(root)).has), [false, false]);
  });

  it('gives the next reader the sentences of a file that was checked alone', async () => {
    const root = project();
    writeFileSync(join(root, 'alone.md'), 'A giraffe.');
    utimesSync(join(root, 'alone.md'), LONG_AGO, LONG_AGO);
    const giraffesIn = ({ reader }) => filesWithText({ index: reader.index, file: 'long.md' }, 'giraffe');
    const first = await read(root, { onlyFor: 'alone.md' });
    assert.deepEqual([first.hadWork, giraffesIn(first)], [true, 0]);
    assert.equal(giraffesIn(await read(root)), 1);
  });

  const DAMAGES = {
    empty: () => '',
    'cut short': (bytes) => bytes.subarray(0, -4),
    'wrong in one bit': (bytes) => bytes.map((byte, at) => (at === bytes.length - 2000 ? byte ^ 1 : byte)),
  };
  for (const [title, damage] of Object.entries(DAMAGES)) {
    it(`is rebuilt if it is ${title}`, async () => {
      const root = project();
      const { path } = new IndexFile((await userFolders()).cache, root);
      await read(root);
      const whole = readFileSync(path);
      writeFileSync(path, damage(whole));
      assert.ok((await read(root)).has('loadr'));
      assert.deepEqual(readFileSync(path), whole);
    });
  }

  it('is done without, with a warning, where it cannot be written', async () => {
    const usual = process.env.XDG_CACHE_HOME;
    process.env.XDG_CACHE_HOME = join(folderWith({ file: '' }), 'file');
    try {
      const { has, warnings } = await read(project());
      assert.ok(has('loadr'));
      assert.match(warnings.join(), /^Cannot write .*\.index: /);
    } finally {
      process.env.XDG_CACHE_HOME = usual;
    }
  });
});

describe('Reading a project', () => {
  it('stops at the limit, and says so', async () => {
    const root = folderWith({ 'a/Cargo.toml': MANIFEST, 'b/Cargo.toml': 'savr = "1"' });
    const { has, warnings } = await read(root, { limits: { ...LIMITS, files: 1 } });
    assert.deepEqual(['loadr', 'savr'].map(has), [true, false]);
    assert.match(warnings.join(), /has more than 1 files or 100 MB, so its terms come from its first 1 files/);
  });

  it('passes over ignored files and links', async () => {
    const root = folderWith({ '.gitignore': 'out', 'out/Cargo.toml': MANIFEST });
    symlinkSync(project(), join(root, 'linked'));
    symlinkSync(join(project(), 'Cargo.toml'), join(root, 'Cargo.toml'));
    for (const isTrusted of [true, false]) assert.equal((await read(root, { isTrusted })).has('loadr'), false);
  });

  it('knows when to look again', async () => {
    const root = project();
    const { reader } = await read(root);
    assert.equal(await complete(reader.mayHaveChanged()), false);
    writeFileSync(join(root, 'new.md'), '');
    assert.equal(await complete(reader.mayHaveChanged()), true);
  });
});

describe("A file's project", () => {
  const top = folderWith({ 'git/.git/HEAD': '', 'git/a/package.json': '', 'plain/go.mod': '', 'plain/a/go.mod': '' });
  const rootOf = async (folder, workedIn = [], isTrusted = true) => {
    const folders = workedIn.map((name) => join(top, name));
    return (await projectRootOf(await nodeHost(), join(top, folder), folders, isTrusted))?.slice(top.length + 1);
  };

  it('is its repository', async () => assert.equal(await rootOf('git/a/b', ['git/a']), 'git'));
  it('or else its outermost package', async () => assert.equal(await rootOf('plain/a/b'), 'plain'));
  it('or else the folder that is worked in', async () => assert.equal(await rootOf('notes/a', ['notes']), 'notes'));
  it('is none for a loose file', async () => assert.equal(await rootOf('notes/a'), undefined));
  it('is never the home folder', async () =>
    assert.equal(await projectRootOf(await nodeHost(), homedir(), [homedir()], true), undefined));
  it('is within an untrusted workspace', async () => {
    assert.equal(await rootOf('git/a/b', ['git/a'], false), 'git/a');
    assert.equal(await rootOf('plain', ['git/a'], false), undefined);
  });
});
