import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { SourceText } from '../../server/workspace/source-text.ts';
import { folderWith } from '../support/folders.ts';
import { BINARY, Client, at } from '../support/lsp-client.ts';
import { runs } from '../support/marked.ts';
import { addWord, editsOf, isEmpty, start, stopAll, tracked, words } from './servers.ts';

describe('The server', () => {
  afterEach(stopAll);

  it('publishes diagnostics in UTF-16 columns, whatever ends the lines', async () => {
    const client = await start();
    assert.deepEqual(await client.open('untitled:Untitled-1', 'One.\r\nTwo.\r👩‍💻 cafe\u0301 wndow', ''), [
      {
        range: at(2, 12, 17),
        severity: 3,
        code: 'non-word',
        source: 'spellsense',
        message: '“wndow” is not a known word. Did you mean “window”?',
      },
    ]);
    assert.deepEqual(await client.close('untitled:Untitled-1'), []);
    assert.deepEqual(await client.open('clean.txt', ''), []);
  });

  it('does not trust the range of a diagnostic that is sent back', async () => {
    const client = await start();
    const [diagnostic] = await client.open('a.txt', '😀 é a wndow here');
    const [first] = await client.actions('a.txt', at(0, 0), { diagnostics: [{ ...diagnostic, range: at(0, 10, 15) }] });
    assert.deepEqual(editsOf(first)[0].range, diagnostic.range);
  });

  it('fixes all that is certain, and only in prose', async () => {
    const client = await start();
    await client.open(
      'a.ts',
      '// It is neccessary to qwzx.\nconst govermentPart = "It is definately too late";',
      'typescript',
    );
    const [action, ...others] = await client.actions('a.ts', at(0, 0), { only: ['source.fixAll'] });
    assert.deepEqual(
      [action.kind, editsOf(action), others],
      ['source.fixAll.spellsense', [{ range: at(0, 9, 19), newText: 'necessary' }], []],
    );
  });

  it('holds back the word being typed until the typist pauses or moves on', async () => {
    const client = await start();
    await client.open('a.txt', 'A gardn and a wnd');
    assert.deepEqual(words(await client.change('a.txt', at(0, 17), 'o')), ['gardn']);
    assert.deepEqual(words(await client.diagnostics('a.txt')), ['gardn', 'wndo']);
    client.edit('a.txt', at(0, 18), 'w');
    assert.deepEqual(words(await client.change('a.txt', at(0, 19), ' ')), ['gardn', 'wndow']);
  });

  it('autocorrects a finished word, but not again after an undo', async () => {
    const client = await start({ settings: { autocorrect: true } });
    const isEdit = ({ method }) => method === 'workspace/applyEdit';
    await client.open('a.txt', 'It is neccessary');
    client.edit('a.txt', at(0, 16), ' ');
    assert.deepEqual(editsOf((await client.next(isEdit)).params), [{ range: at(0, 6, 16), newText: 'necessary' }]);
    client.edit('a.txt', at(0, 6, 16), 'necessary');
    client.edit('a.txt', at(0, 6, 15), 'neccessary');
    client.edit('a.txt', at(0, 16, 17), '');
    await client.change('a.txt', at(0, 16), ' ');
    await client.actions('a.txt', at(0, 0));
    assert.equal(client.received.filter(isEdit).length, 1);
  });

  it('completes wildcards by context in prose, and not in code or emphasis', async () => {
    const client = await start();
    await client.open(
      'a.ts',
      '// Drink a glass of w*er\n// Let us know w*er or not\nx = w*er;\n// *very nice*',
      'typescript',
    );
    const first = async (line, character) =>
      (
        await client.request('textDocument/completion', {
          textDocument: { uri: client.uri('a.ts') },
          position: { line, character },
        })
      )?.items[0].label;
    assert.deepEqual(
      [await first(0, 24), await first(1, 19), await first(2, 8), await first(3, 14)],
      ['water', 'whether', undefined, undefined],
    );
  });

  it('applies settings live, asked for or sent', async () => {
    const asked = await start();
    const sent = await start({ initialize: { capabilities: {} } });
    for (const client of [asked, sent]) assert.deepEqual(await client.open('a.txt', 'A fine colour.'), []);
    asked.settings = { language: 'en-US', severity: 'error' };
    for (const [client, settings] of [
      [asked, null],
      [sent, { spellsense: asked.settings }],
    ]) {
      client.notify('workspace/didChangeConfiguration', { settings });
      assert.deepEqual(
        (await client.diagnostics('a.txt')).map(({ severity, message }) => [severity, message]),
        [[1, '“colour” is spelled “color” in en-US.']],
      );
    }
  });

  it('keeps its initialization options when a change of settings says nothing of it', async () => {
    const client = await start({
      initialize: { capabilities: {}, initializationOptions: { spellsense: { language: 'en-US' } } },
    });
    client.notify('workspace/didChangeConfiguration', { settings: {} });
    assert.deepEqual(words(await client.open('a.txt', 'A fine colour.')), ['colour']);
  });

  it('keeps the settings and words of each folder apart', async () => {
    const root = folderWith({ 'one/.spellsense-words.txt': 'blorvish', 'two/spellsense.json': { words: ['snargle'] } });
    const workspaceFolders = ['one', 'two'].map((name) => ({ name, uri: pathToFileURL(join(root, name)).href }));
    const client = await start({
      root,
      initialize: { workspaceFolders },
      settings: ({ scopeUri, section }) =>
        section === 'cSpell' && scopeUri.endsWith('one') ? { userWords: ['frumious'] } : null,
    });
    assert.deepEqual(words(await client.open('one/a.txt', 'A blorvish, frumious snargle.')), ['snargle']);
    assert.deepEqual(words(await client.open('two/a.txt', 'A blorvish, frumious snargle.')), ['blorvish', 'frumious']);
  });

  it('accepts an added word at once in every document, and sees edits from outside', async () => {
    const client = await start();
    await client.open('a.txt', 'A snargle.');
    await client.open('untitled:b', "The snargle's tail is blorvish.");
    const cleared = Promise.all([client.diagnostics('a.txt', isEmpty), client.diagnostics('untitled:b')]);
    await addWord(client, 'snargle', 'user');
    assert.deepEqual(words((await cleared)[1]), ['blorvish']);
    assert.equal(readFileSync(join(client.home, 'spellsense/words.txt'), 'utf8'), 'snargle\n');
    writeFileSync(join(client.root, '.spellsense-words.txt'), 'blorvish');
    assert.deepEqual(await client.diagnostics('untitled:b'), []);
  });

  it('clears the finding before it replies that the word is added', async () => {
    const client = await start();
    await client.open('a.txt', 'A snargle.');
    client.received.length = 0;
    const publishedAtReply = new Promise((resolve) =>
      client.events.on(
        'message',
        ({ method }) =>
          method ?? resolve(client.received.flatMap(({ params }) => (params.diagnostics ? [params.diagnostics] : []))),
      ),
    );
    await addWord(client, 'snargle', 'workspace');
    assert.deepEqual(await publishedAtReply, [[]]);
  });

  it('remembers a phrase that is right', async () => {
    const client = await start();
    const [{ range }] = await client.open('a.txt', 'The letter came form my bank.');
    const { command } = (await client.actions('a.txt', range)).find(({ title }) =>
      title.startsWith('This is always right'),
    );
    await Promise.all([client.diagnostics('a.txt', isEmpty), client.request('workspace/executeCommand', command)]);
    assert.equal(readFileSync(join(client.root, '.spellsense-words.txt'), 'utf8'), 'came form my\n');
  });

  it('loses nothing when two servers add words at once', async () => {
    const root = folderWith();
    const pair = [await start({ root }), await start({ root })];
    const added = Array.from({ length: 60 }, (_, number) => `word${number}`);
    await Promise.all(added.map((word, number) => addWord(pair[number % 2], word, 'workspace')));
    assert.deepEqual(
      readFileSync(join(root, '.spellsense-words.txt'), 'utf8').split('\n').filter(Boolean).sort(),
      added.sort(),
    );
  });

  it('tells the user when a word cannot be added', async () => {
    const client = await start({ root: folderWith({ '.spellsense-words.txt/inner': '' }) });
    await assert.rejects(addWord(client, 'snargle', 'workspace'), /it is a folder/);
    assert.match(client.messages().join(), /Cannot add “snargle” to .*: it is a folder/);
  });

  it('answers during a long check, and publishes nothing stale', async () => {
    const client = await start();
    const long = Array.from(
      { length: 20_000 },
      (_, number) => `This is paragraph ${number} of a text that is far too long to be read at once.`,
    ).join('\n\n');
    await client.open('short.txt', 'A wndow.');
    const first = client.open('long.txt', long);
    const isAboutLong = ({ params }) => params.uri === client.uri('long.txt');
    assert.equal(editsOf((await client.actions('short.txt', at(0, 3)))[0])[0].newText, 'window');
    assert.deepEqual(client.received.filter(isAboutLong), []);
    client.edit('long.txt', at(0, 0), 'Wndow. ');
    assert.deepEqual(words(await first), ['Wndow']);
    assert.deepEqual(
      client.received.filter(isAboutLong).map(({ params }) => params.version),
      [2],
    );
  });

  it('answers malformed messages with errors, and carries on', async () => {
    const client = await start();
    for (const method of ['textDocument/codeAction', 'textDocument/completion', 'workspace/executeCommand'])
      await assert.rejects(client.request(method, {}), { code: -32602 });
    await assert.rejects(client.request('textDocument/codeAction', null), { code: -32602 });
    await assert.rejects(client.request('no/such', {}), { code: -32601 });
    client.process.stdin.write('Content-Length: 5\r\n\r\n{oops');
    assert.equal((await client.next(({ error }) => error)).error.code, -32700);
    client.notify('textDocument/didOpen', { textDocument: { uri: 'a:b' } });
    assert.deepEqual(words(await client.open('a.txt', 'A wndow.')), ['wndow']);
  });

  it('serves a client that does not wait for it to start', async () => {
    const client = tracked(new Client());
    client.send({ id: 0, method: 'initialize', params: { capabilities: {} } });
    assert.deepEqual(words(await client.open('a.txt', 'A wndow.')), ['wndow']);
  });

  it('says so when its model is missing', async () => {
    const copy = folderWith({ 'package.json': { type: 'module' } });
    mkdirSync(join(copy, 'dist'));
    cpSync(dirname(BINARY), join(copy, 'dist'), { recursive: true });
    const client = tracked(new Client({ binary: join(copy, 'dist/spellsense.js') }));
    await assert.rejects(
      client.request('initialize', { capabilities: {} }),
      /Cannot use the language model .*dictionaries: no such file/,
    );
  });

  it('exits when its input closes', async () => {
    const client = await start();
    await client.open('a.txt', 'A wndow.');
    await client.request('shutdown');
    client.process.stdin.end();
    assert.deepEqual(await once(client.process, 'exit'), [0, null]);
  });
});

describe('Positions', () => {
  it('are the same after any edits as in a fresh text', () => {
    const text = fc.stringMatching(/^[a\r\n]{0,6}$/);
    fc.assert(
      fc.property(text, fc.array(fc.tuple(fc.nat(8), fc.nat(3), text)), (first, edits) => {
        const source = new SourceText(first);
        const positions = (of) => Array.from({ length: of.text.length + 1 }, (_, offset) => of.positionAt(offset));
        for (const [from, length, inserted] of edits)
          source.apply({ range: source.rangeOf({ start: from, end: from + length }), text: inserted });
        assert.deepEqual(positions(source), positions(new SourceText(source.text)));
      }),
      runs(500),
    );
  });
});
