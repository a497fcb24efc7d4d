import assert from 'node:assert/strict';
import { CAPABILITIES, at } from '../support/lsp-client.ts';
import { editsOf, isEmpty, newTexts, sent, start, stopAll, titles } from './servers.ts';

const FIX_ALL = 'Fix all certain misspellings';
const LONG = Array.from({ length: 20_000 }, (_, number) => `This is paragraph ${number} of a long text.`).join('\n\n');
const messages = (diagnostics) => diagnostics.map(({ message }) => message);
const changes = (actions) => titles(actions).filter((title) => title.startsWith('Change'));

describe('Quick fixes', function () {
  // On a busy machine, a long check is very long.
  this.timeout(120_000);
  afterEach(stopAll);

  it('name the word, and leave out what is far behind a sure fix', async () => {
    const client = await start();
    const [{ range }] = await client.open('a.txt', 'The goverment has fallen.');
    assert.deepEqual(titles(await client.actions('a.txt', range)), [
      'Change “goverment” to “government”',
      'Add to workspace words: “goverment”',
      'Add to my words: “goverment”',
    ]);
    const [name] = await client.open('a.ts', 'function setMaximumLenght() {}', 'typescript');
    assert.deepEqual((await client.actions('a.ts', name.range)).filter(({ edit }) => edit).map(newTexts), [['Length']]);
  });

  it('are five where none is sure, with the first preferred', async () => {
    const client = await start();
    const [{ range, message }] = await client.open('a.txt', 'It was a zarn.');
    const actions = await client.actions('a.txt', range);
    assert.equal(message, '“zarn” is not a known word.');
    assert.equal(changes(actions).length, 5);
    assert.deepEqual(actions.map(({ isPreferred }) => isPreferred).slice(0, 5), [true, false, false, false, false]);
  });

  it('fix all occurrences, each as its own sentence needs', async () => {
    const client = await start();
    const allAt = async (name, text) => {
      const [{ range }] = await client.open(name, text);
      return (await client.actions(name, range)).find(({ title }) => title.startsWith('Fix all occurrences'));
    };
    const alike = await allAt('a.txt', 'Open teh door and teh gate.');
    assert.equal(alike.title, 'Fix all occurrences: change 2 × “teh” to “the”');
    assert.deepEqual(editsOf(alike), [
      { range: at(0, 5, 8), newText: 'the' },
      { range: at(0, 18, 21), newText: 'the' },
    ]);
    const realWords = await allAt('b.txt', 'They lost there keys.\n\nI hope there not going to be late.');
    assert.deepEqual(newTexts(realWords), ['their', "they're"]);
    assert.match(realWords.title, /to “their” or “they're”, as each sentence needs$/);
    const [{ range }] = await client.open('d.txt', 'They sold ther house.\n\nIs ther any way to stop it?');
    const each = (await client.actions('d.txt', range)).find(({ title }) => title.startsWith('Fix all occurrences'));
    assert.deepEqual(newTexts(each), ['their', 'there']);
  });

  it('say that a rename leaves other files alone, and tell a client what to rename', async () => {
    const codeAction = { ...CAPABILITIES.textDocument.codeAction, dataSupport: true };
    const client = await start({ initialize: { capabilities: { textDocument: { codeAction } } } });
    const [{ range }] = await client.open('a.ts', 'export let maxLenght = 1;\nuse(maxLenght);', 'typescript');
    const [first] = await client.actions('a.ts', range);
    const title = 'Rename “maxLenght” to “maxLength”';
    assert.equal(first.title, `${title} everywhere in this file (other files are not changed)`);
    assert.deepEqual(newTexts(first), ['Length', 'Length']);
    assert.deepEqual(first.data.rename, { from: 'maxLenght', to: 'maxLength', position: range.start });
  });

  it('offer no rename by spelling for a name that another library may have too', async () => {
    const client = await start();
    const [{ range }] = await client.open('a.js', 'const maxLenght = options.maxLenght;', 'javascript');
    assert.deepEqual(
      (await client.actions('a.js', range)).filter(({ edit }) => edit),
      [],
    );
  });

  it('insert and remove a word by the least edit', async () => {
    const client = await start();
    const firstFix = async (name, text) => {
      const [{ range }] = await client.open(name, text, 'markdown');
      const [action] = await client.actions(name, range);
      return [action.title, ...editsOf(action)];
    };
    assert.deepEqual(await firstFix('a.md', 'You will need install it first.'), [
      'Insert “to”',
      { range: at(0, 13), newText: ' to' },
    ]);
    assert.deepEqual(await firstFix('b.md', 'We can to change the name.'), [
      'Remove “to”',
      { range: at(0, 7, 10), newText: '' },
    ]);
  });

  it('dismiss one occurrence, or turn a code off', async () => {
    const client = await start();
    const text = 'You will need install it first.\n\nWe also need install the others.';
    const [{ range }] = await client.open('a.md', text, 'markdown');
    const run = async (title, place) => {
      const { command } = (await client.actions('a.md', place)).find((action) => action.title.startsWith(title));
      await client.request('workspace/executeCommand', command);
    };
    const [[left]] = await Promise.all([
      client.diagnostics('a.md', ({ length }) => length === 1),
      run('This is right here', range),
    ]);
    assert.equal(left.range.start.line, 2);
    await Promise.all([client.diagnostics('a.md', isEmpty), run('Turn off', left.range)]);
  });

  it('include the fixing of all that is certain', async () => {
    const client = await start();
    const [{ range }] = await client.open('a.txt', 'It is neccessary to open the qwzx before the goverment does.');
    for (const context of [{}, { only: ['quickfix'] }]) {
      const last = (await client.actions('a.txt', range, context)).at(-1);
      assert.deepEqual([last.title, last.kind, newTexts(last)], [FIX_ALL, 'quickfix', ['necessary', 'government']]);
    }
    assert.deepEqual(await client.actions('a.txt', at(0, 0)), []);
  });

  it('put off the search for all that is certain where there are many findings', async () => {
    const client = await start();
    const [{ range }] = await client.open(
      'a.txt',
      `It is neccessary to open the gate.${'\n\nOpen the the door.'.repeat(60)}`,
    );
    const { title, command } = (await client.actions('a.txt', range)).at(-1);
    await client.request('workspace/executeCommand', command);
    assert.equal(title, FIX_ALL);
    assert.deepEqual(newTexts(sent(client, 'workspace/applyEdit')[0].params), ['necessary']);
  });

  it('wait for a long check, even if the settings change meanwhile', async () => {
    const client = await start();
    const opened = client.open('a.txt', `A wndow.\n\n${LONG}`);
    const actions = client.actions('a.txt', at(0, 3));
    client.notify('workspace/didChangeConfiguration', { settings: null });
    assert.equal((await actions)[0].title, 'Change “wndow” to “window”');
    await opened;
  });

  it('stop waiting when they are cancelled, and the check goes on', async () => {
    const client = await start();
    const opened = client.open('a.txt', `A wndow.\n\n${LONG}`);
    const actions = client.actions('a.txt', at(0, 3));
    const id = client.lastId;
    // Once a later request is answered, the first is under way.
    await client.actions('not-open.txt', at(0, 0));
    client.notify('$/cancelRequest', { id });
    await assert.rejects(actions, { code: -32800 });
    assert.deepEqual(sent(client, 'textDocument/publishDiagnostics'), []);
    assert.equal((await opened).length, 1);
  });
});

describe('A message', () => {
  afterEach(stopAll);

  it('gives a sure fix, once', async () => {
    const client = await start({ settings: { forbiddenWords: { whitelist: 'allowlist' } } });
    assert.deepEqual(messages(await client.open('a.txt', 'The goverment has a whitelist.\n\nIt came form my bank.')), [
      '“goverment” is not a known word. Did you mean “government”?',
      '“whitelist” is a forbidden word. Use “allowlist”.',
      '“form” is a word, but “from” fits better here.',
    ]);
  });

  it('gets its fix in a pause where there are many, and keeps it through edits', async () => {
    const client = await start();
    const text = Array.from({ length: 30 }, (_, number) => `Rule ${number}: the goverment must act.`).join('\n\n');
    const withFixes = (diagnostics) => messages(diagnostics).filter((message) => message.includes('“government”'));
    const first = await client.open('a.txt', `${text}\n\nAnd that is all that we have to say`);
    assert.deepEqual([first.length, withFixes(first).length], [30, 0]);
    assert.equal(withFixes(await client.diagnostics('a.txt')).length, 30);
    assert.equal(withFixes(await client.change('a.txt', at(60, 35), '.')).length, 30);
  });
});
