import assert from 'node:assert/strict';
import { once } from 'node:events';
import { Client, at } from '../support/lsp-client.ts';
import { editsOf, sent, start, stopAll, titles, tracked, words } from './servers.ts';

describe('The protocol', () => {
  afterEach(stopAll);

  it('refuses requests before `initialize`, a second one, and requests after `shutdown`', async () => {
    const client = tracked(new Client());
    await assert.rejects(client.request('shutdown'), { code: -32002 });
    await client.request('initialize', { capabilities: {} });
    await assert.rejects(client.request('initialize', { capabilities: {} }), { code: -32600 });
    assert.deepEqual(words(await client.open('a.txt', 'A wndow.')), ['wndow']);
    await client.request('shutdown');
    await assert.rejects(client.actions('a.txt', at(0, 3)), { code: -32600 });
    for (const method of ['shutdown', 'initialize', 'spellsense/checkWorkspace'])
      await assert.rejects(client.request(method, {}), { code: -32600 });
    client.notify('exit');
    assert.deepEqual(await once(client.process, 'exit'), [0, null]);
  });

  it('asks nothing of a client that promises nothing, and offers it only what it can run', async () => {
    const client = await start({ initialize: { capabilities: {} } });
    client.notify('workspace/didChangeConfiguration', { settings: null });
    const [{ range }] = await client.open('a.txt', 'A wndow.');
    assert.deepEqual(
      (await client.actions('a.txt', range)).map(({ command }) => command),
      ['spellsense.addWord', 'spellsense.addWord'],
    );
    assert.deepEqual(
      client.received.filter(({ method }) => method !== 'textDocument/publishDiagnostics'),
      [],
    );
  });

  it('offers fixes as commands to a client that takes no literals, but not for text that has moved', async () => {
    const client = await start({ initialize: { capabilities: { workspace: { applyEdit: true } } } });
    const [{ range }] = await client.open('a.txt', 'A wndow.');
    const [first] = await client.actions('a.txt', range);
    assert.deepEqual(
      [Object.keys(first), titles([first])],
      [['title', 'command', 'arguments'], ['Change “wndow” to “window”']],
    );
    await client.request('workspace/executeCommand', first);
    assert.deepEqual(editsOf(sent(client, 'workspace/applyEdit')[0].params), [{ range, newText: 'window' }]);
    client.edit('a.txt', at(0, 0), 'See: ');
    await assert.rejects(client.request('workspace/executeCommand', first), /the text has changed/);
  });

  it('reads a file by its name where the editor gives only the language that it builds on', async () => {
    const client = await start();
    const text = "import Zarnwidget from './qwzx';\n\nOpen the wndow.";
    assert.deepEqual(words(await client.open('a.mdx', text, 'markdown')), ['wndow']);
    assert.deepEqual(words(await client.open('a.tsx', 'const a = <p>Open the wndow</p>;', 'typescript')), ['wndow']);
  });

  it('applies the settings for one language to that language alone', async () => {
    const settings = {
      language: 'en-US',
      '[markdown]': { language: 'en-GB' },
      '[markdown][latex]': { language: 'en', severity: 'error' },
    };
    const client = await start({ settings });
    const found = async (languageId) => {
      const diagnostics = await client.open(`untitled:${languageId}`, 'A fine colour, and a fine flavor.', languageId);
      return [...words(diagnostics), ...diagnostics.map(({ severity }) => severity)];
    };
    assert.deepEqual(await found('plaintext'), ['colour', 3]);
    assert.deepEqual(await found('markdown'), ['flavor', 1]);
    assert.deepEqual(await found('latex'), []);
    assert.deepEqual(client.messages(), []);
  });

  it('says why a document is not checked, to a client that asks', async () => {
    const settings = { ignorePaths: ['vendor/'], maxDocumentLength: 20, '[latex]': { enabled: false } };
    const client = await start({ settings, initialize: { initializationOptions: { showsStatus: true } } });
    await client.open('a.txt', 'Fine.');
    await client.open('vendor/a.txt', 'Fine.');
    await client.open('long.txt', 'This is more than the limit allows.');
    await client.open('a.tex', 'Fine.', 'latex');
    await client.open('a.log', 'Fine.', 'log');
    await client.change('long.txt', at(0, 0, 30), '');
    assert.deepEqual(
      sent(client, 'spellsense/status').map(({ params }) => params.skipped),
      [undefined, 'ignored', 'too-long', 'off', 'data', undefined],
    );
  });
});
