import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../support/folders.ts';
import { repositoryWith } from '../support/git.ts';
import { start, stopAll, words } from './servers.ts';

const TEXT = 'Every night the loadr sends the rows. Open the wndow.\n';
const MANIFEST = '[dependencies]\nloadr = "1"\n';

const shows = async (client, ...expected) =>
  assert.deepEqual(words(await client.diagnostics('a.md', ({ length }) => length === expected.length)), expected);
const findings = async (client) => (await client.request('spellsense/checkWorkspace', {})).findings;

describe("The server, with a project's terms", () => {
  afterEach(stopAll);

  it('answers before it has read the project, and then follows its files', async () => {
    const root = folderWith({ 'Cargo.toml': MANIFEST });
    const client = await start({ root });
    assert.deepEqual(words(await client.open('a.md', TEXT, 'markdown')), ['loadr', 'wndow']);
    await shows(client, 'wndow');
    rmSync(join(root, 'Cargo.toml'));
    await shows(client, 'loadr', 'wndow');
    writeFileSync(join(root, 'requirements.txt'), 'loadr\n');
    await shows(client, 'wndow');
  });

  it('reads the project before it checks the workspace', async () => {
    const files = { 'Cargo.toml': MANIFEST, 'a.md': TEXT };
    assert.equal(await findings(await start({ root: folderWith(files) })), 1);
    assert.equal(await findings(await start({ root: folderWith(files), settings: { projectTerms: false } })), 2);
  });

  it('reads the repository around a workspace only if that is trusted', async () => {
    const root = join(repositoryWith({ 'Cargo.toml': MANIFEST, 'docs/a.md': TEXT }), 'docs');
    assert.equal(await findings(await start({ root })), 1);
    assert.equal(await findings(await start({ root, initialize: { initializationOptions: { isTrusted: false } } })), 2);
  });
});
