import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { folderWith } from '../support/folders.ts';
import { CAPABILITIES } from '../support/lsp-client.ts';
import { addWord, sent, start, stopAll, words } from './servers.ts';

const folder = (client, name) => ({ name, uri: client.uri(name) });
const write = (client, name, text) => writeFileSync(join(client.root, name), text);

function changeFolders(client, added, removed) {
  const event = {
    added: added.map((name) => folder(client, name)),
    removed: removed.map((name) => folder(client, name)),
  };
  client.notify('workspace/didChangeWorkspaceFolders', { event });
}

/** Waits until the editor shows just these words in these files. */
async function shows(client, expected) {
  const shown = () => {
    const latest = new Map(sent(client, 'textDocument/publishDiagnostics').map(({ params }) => [params.uri, params]));
    const flagged = [...latest.values()].filter(({ diagnostics }) => diagnostics.length > 0);
    return Object.fromEntries(
      flagged.map(({ uri, diagnostics }) => [uri.slice(client.uri('').length + 1), words(diagnostics)]),
    );
  };
  const isShown = () => isDeepStrictEqual(shown(), expected);
  // If it never is, the comparison says more than the time-out would.
  if (!isShown()) await client.next(isShown).catch(() => undefined);
  assert.deepEqual(shown(), expected);
}

async function checked(files, settings = null) {
  const client = await start({ root: folderWith(files), settings });
  await client.request('spellsense/checkWorkspace', {});
  return client;
}

describe('Workspace folders', () => {
  afterEach(stopAll);

  for (const capabilities of [CAPABILITIES, {}]) {
    it(`come and go, for a client that ${capabilities.workspace ? 'says' : 'does not say'} so`, async () => {
      const root = folderWith({ 'one/a.txt': '', 'two/a.txt': '' });
      const client = await start({ root, initialize: { capabilities } });
      const listIn = (name) => join(root, name, '.spellsense-words.txt');
      changeFolders(client, ['one', 'two/'], ['']);
      await addWord(client, 'snargle', 'workspace', 'two/a.txt');
      changeFolders(client, [], ['one']);
      await addWord(client, 'blorvish', 'workspace', 'untitled:1');
      assert.equal(readFileSync(listIn('two'), 'utf8'), 'snargle\nblorvish\n');
      assert.deepEqual(['', 'one'].map(listIn).filter(existsSync), []);
    });
  }
});

describe('The findings of the workspace', () => {
  afterEach(stopAll);

  it('follow the word lists and the settings', async () => {
    const client = await checked({ 'a.txt': 'A snargle in the gardn.', 'docs/b.md': 'A fine colour.' });
    await shows(client, { 'a.txt': ['snargle', 'gardn'] });
    await addWord(client, 'snargle', 'user');
    await shows(client, { 'a.txt': ['gardn'] });
    write(client, 'docs/spellsense.json', '{ "language": "en-US" }');
    await shows(client, { 'a.txt': ['gardn'], 'docs/b.md': ['colour'] });
    client.settings = { '[markdown]': { enabled: false } };
    client.notify('workspace/didChangeConfiguration', { settings: null });
    await shows(client, { 'a.txt': ['gardn'] });
  });

  it('follow files that change, come and go on disk', async () => {
    const client = await checked({ 'a.txt': 'A wndow.', 'b.txt': 'A gardn.', 'c.txt': 'Fine.', '.gitignore': '' });
    write(client, 'a.txt', 'A window.');
    write(client, 'c.txt', 'An elefant.');
    await shows(client, { 'b.txt': ['gardn'], 'c.txt': ['elefant'] });
    rmSync(join(client.root, 'b.txt'));
    mkdirSync(join(client.root, 'new'));
    write(client, 'new/d.txt', 'A wndow.');
    await shows(client, { 'c.txt': ['elefant'], 'new/d.txt': ['wndow'] });
    write(client, '.gitignore', 'new/\n');
    await shows(client, { 'c.txt': ['elefant'] });
  });

  it('go with a folder that is removed', async () => {
    const client = await start({ root: folderWith({ 'one/a.txt': 'A wndow.', 'two/a.txt': 'A gardn.' }) });
    changeFolders(client, ['one', 'two'], ['']);
    assert.deepEqual(await client.request('spellsense/checkWorkspace'), { files: 2, findings: 2 });
    changeFolders(client, [], ['one']);
    await shows(client, { 'two/a.txt': ['gardn'] });
  });

  it('come back, as they are on disk, when a file is closed', async () => {
    const client = await checked({ 'a.txt': 'A wndow.' });
    assert.deepEqual(words(await client.open('a.txt', 'An unsaved gardn.')), ['gardn']);
    assert.deepEqual(words(await client.close('a.txt')), ['wndow']);
    await client.open('a.txt', 'A wndow.');
    write(client, 'a.txt', 'A window.');
    assert.deepEqual(await client.close('a.txt'), []);
  });

  it('include a file that was open during the check, once it is closed', async () => {
    const client = await start({ root: folderWith({ 'a.txt': 'A wndow.' }) });
    await client.open('a.txt', 'A wndow.');
    assert.deepEqual(await client.request('spellsense/checkWorkspace', {}), { files: 1, findings: 1 });
    assert.deepEqual(words(await client.close('a.txt')), ['wndow']);
  });
});

describe("Clearing the workspace's findings", () => {
  afterEach(stopAll);

  it("leaves only the open files', until it is checked again", async () => {
    const client = await checked({ 'a.txt': 'Open the wndow.', 'b.txt': 'It is neccessary.' });
    await client.open('a.txt', 'Open the wndow.', 'plaintext');
    await client.request('spellsense/clearWorkspace', {});
    await shows(client, { 'a.txt': ['wndow'] });
    await client.request('spellsense/checkWorkspace', {});
    await shows(client, { 'a.txt': ['wndow'], 'b.txt': ['neccessary'] });
  });
});
