import assert from 'node:assert/strict';
import { CAPABILITIES, at } from '../support/lsp-client.ts';
import { editsOf, newTexts, sent, start, stopAll } from './servers.ts';

describe('Autocorrect', () => {
  afterEach(stopAll);

  /** The corrections that follow one notification of these changes. */
  async function corrections(client, text, contentChanges) {
    await client.open('a.txt', text);
    client.received.length = 0;
    client.notify('textDocument/didChange', { textDocument: { uri: client.uri('a.txt'), version: 2 }, contentChanges });
    await client.actions('a.txt', at(0, 0));
    return sent(client, 'workspace/applyEdit').flatMap(({ params }) => newTexts(params));
  }

  it('works however the keys are joined into changes', async () => {
    const client = await start({ settings: { autocorrect: true } });
    const ways = {
      'the last letters and the space': [{ range: at(0, 14), text: 'ry ' }],
      'on into the next word': [{ range: at(0, 14), text: 'ry to' }],
      'with Enter and an indent': [{ range: at(0, 14), text: 'ry\r\n    ' }],
      'after rubbing out': [{ range: at(0, 12, 14), text: 'sary, ' }],
      'as the whole line': [{ range: at(0, 0, 14), text: 'It is neccessary ' }],
      'as the whole document': [{ text: 'It is neccessary ' }],
      'key by key': [...'ry to'].map((text, typed) => ({ range: at(0, 14 + typed), text })),
    };
    for (const [way, changes] of Object.entries(ways))
      assert.deepEqual(await corrections(client, 'It is neccessa', changes), ['necessary'], way);
  });

  it('corrects each word that was finished, and none again after an undo', async () => {
    const client = await start({ settings: { autocorrect: true } });
    const typed = [{ range: at(0, 6), text: 'neccessary for the goverment to' }];
    assert.deepEqual(await corrections(client, 'It is ', typed), ['necessary', 'government']);
    for (const { range, newText } of editsOf(sent(client, 'workspace/applyEdit')[0].params).reverse())
      client.edit('a.txt', range, newText);
    client.edit('a.txt', at(0, 24, 34), 'goverment');
    client.edit('a.txt', at(0, 36), ' ask the goverment ');
    await client.actions('a.txt', at(0, 0));
    assert.equal(sent(client, 'workspace/applyEdit').length, 1);
    // Nor on saving.
    assert.deepEqual(await client.actions('a.txt', at(0, 0), { only: ['source.fixAll'] }), []);
  });

  it('leaves alone what was pasted, and a word that is not finished', async () => {
    const client = await start({ settings: { autocorrect: true } });
    for (const text of [
      'neccessary',
      'neccessary to paste a passage that is longer than any burst ',
      'neccessary\n\nto\n',
    ])
      assert.deepEqual(await corrections(client, 'It is ', [{ range: at(0, 6), text }]), [], text);
    const initializationOptions = { sendsEachKey: true };
    const keyByKey = await start({ settings: { autocorrect: true }, initialize: { initializationOptions } });
    assert.deepEqual(await corrections(keyByKey, 'It is ', [{ range: at(0, 6), text: 'neccessary ' }]), []);
    assert.deepEqual(await corrections(keyByKey, 'It is neccessa', [{ range: at(0, 14), text: 'ry ' }]), ['necessary']);
  });

  it('sends no edit to a client that takes none, and says why', async () => {
    const capabilities = { ...CAPABILITIES, workspace: { configuration: true } };
    const client = await start({ settings: { autocorrect: true }, initialize: { capabilities } });
    assert.deepEqual(await corrections(client, 'It is neccessary', [{ range: at(0, 16), text: ' ' }]), []);
    assert.match(client.messages().join(), /Autocorrect cannot work: .*applyEdit/);
  });
});

describe('Completion', () => {
  afterEach(stopAll);

  it('opens for an asterisk that ends a word only when it is asked for', async () => {
    const client = await start();
    await client.open('a.txt', 'Delivery is quick*\n\nYou will rec*ve it');
    const opens = async (position, context) => {
      const textDocument = { uri: client.uri('a.txt') };
      return (await client.request('textDocument/completion', { textDocument, position, context })) !== null;
    };
    const typed = { triggerKind: 2, triggerCharacter: '*' };
    assert.equal(await opens(at(0, 18).start, typed), false);
    assert.equal(await opens(at(0, 18).start, { triggerKind: 3 }), false);
    assert.equal(await opens(at(0, 18).start, { triggerKind: 1 }), true);
    assert.equal(await opens(at(2, 13).start, typed), true);
  });
});
