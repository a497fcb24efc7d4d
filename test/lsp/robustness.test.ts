import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { Publisher } from '../../server/lsp/publisher.ts';
import { folderWith } from '../support/folders.ts';
import { CAPABILITIES, at } from '../support/lsp-client.ts';
import { isEmpty, sent, start, stopAll, words } from './servers.ts';

const PUBLISH = 'textDocument/publishDiagnostics';
const withWorkspace = (more) => ({
  capabilities: { ...CAPABILITIES, workspace: { ...CAPABILITIES.workspace, ...more } },
});

describe('The server', function () {
  this.timeout(120_000);
  afterEach(stopAll);

  it('falls quiet with files open in many repositories', async () => {
    const names = Array.from({ length: 24 }, (_, number) => `project-${number}`);
    const files = names.flatMap((name) => [`${name}/.git/HEAD`, `${name}/a.md`]).map((name) => [name, 'Fine.']);
    const client = await start({ root: folderWith(Object.fromEntries(files)) });
    await Promise.all(names.map((name) => client.open(`${name}/a.md`, 'Open the wndow.', 'markdown')));
    // It looks at the disk every second, so three rounds would show a loop.
    await delay(3500);
    const publishes = sent(client, PUBLISH).length;
    assert.ok(publishes <= 3 * names.length, `${publishes} publishes`);
  });

  it('ends without a crash when its input closes during a check', async () => {
    const client = await start({ stderr: 'pipe' });
    let complaints = '';
    client.process.stderr.on('data', (chunk) => (complaints += chunk));
    await client.open('a.txt', 'Fine.');
    client.edit('a.txt', at(0, 0), 'Open the wndow, and then close it.\n\n'.repeat(3000));
    await client.actions('not-open.txt', at(0, 0));
    client.process.stdin.end();
    await once(client.process, 'close');
    assert.equal(complaints, '');
  });

  it('keeps only the newest diagnostics for a client that is not reading', async () => {
    const written = [];
    let read;
    const isReading = new Promise((resolve) => (read = resolve));
    const sendDiagnostics = async ({ version }) => {
      written.push(version);
      await isReading;
    };
    const publisher = new Publisher({ sendDiagnostics });
    for (let version = 1; version <= 600; version++) publisher.publish({ uri: 'a', version, diagnostics: [] });
    read();
    await delay(0);
    assert.deepEqual(written, [1, 600]);
  });

  it('hears of a changed word list from a client that watches files', async () => {
    const client = await start({ initialize: withWorkspace({ didChangeWatchedFiles: { dynamicRegistration: true } }) });
    assert.deepEqual(words(await client.open('a.txt', 'Open the wndow.')), ['wndow']);
    const methods = sent(client, 'client/registerCapability').flatMap(({ params }) => params.registrations);
    assert.ok(methods.some(({ method }) => method === 'workspace/didChangeWatchedFiles'));
    writeFileSync(join(client.root, '.spellsense-words.txt'), 'wndow\n');
    client.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: client.uri('.spellsense-words.txt'), type: 1 }],
    });
    await client.diagnostics('a.txt', isEmpty);
  });

  it('gives a quick fix the version of its document, where the client takes one', async () => {
    const client = await start({ initialize: withWorkspace({ workspaceEdit: { documentChanges: true } }) });
    await client.open('a.txt', 'Open the wndow.');
    await client.change('a.txt', at(0, 15), ' Now.');
    const [{ edit }] = await client.actions('a.txt', at(0, 10));
    assert.deepEqual(edit.documentChanges[0].textDocument, { uri: client.uri('a.txt'), version: 2 });
  });

  it('makes no fix in a file that was closed, and opened again with other text', async () => {
    const client = await start({ initialize: { capabilities: { workspace: CAPABILITIES.workspace } } });
    await client.open('a.txt', 'Open the wndow.');
    const [command] = await client.actions('a.txt', at(0, 10));
    await client.close('a.txt');
    await client.open('a.txt', 'Something else altogether.');
    await client.request('workspace/executeCommand', command).catch(() => undefined);
    assert.equal(command.command, 'spellsense.applyFix');
    assert.deepEqual(sent(client, 'workspace/applyEdit'), []);
  });

  it('follows a check of the workspace into a new folder, and reports its begin and its end', async () => {
    const client = await start({ root: folderWith({ 'a.md': 'Fine.' }) });
    await client.request('spellsense/checkWorkspace', { workDoneToken: 'token' });
    const kinds = sent(client, '$/progress').map(({ params }) => params.value.kind);
    assert.deepEqual([kinds[0], kinds.at(-1)], ['begin', 'end']);
    mkdirSync(join(client.root, 'new/deeper'), { recursive: true });
    writeFileSync(join(client.root, 'new/deeper/b.md'), 'Open the wndow.');
    assert.deepEqual(words(await client.diagnostics('new/deeper/b.md')), ['wndow']);
  });

  it('warns once of an unclosed bracket, however many lines are typed', async () => {
    const client = await start();
    await client.open('a.typ', 'Text.\n\n#f(\n', 'typst');
    for (let line = 0; line < 4; line++) await client.change('a.typ', at(0, 0), 'More text.\n');
    assert.equal(client.messages().length, 1, client.messages().join('\n'));
  });
});
