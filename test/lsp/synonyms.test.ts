import assert from 'node:assert/strict';
import { at } from '../support/lsp-client.ts';
import { installWithoutThesaurus } from '../support/without-thesaurus.ts';
import { editsOf, newTexts, start, stopAll, titles } from './servers.ts';

const INVOKED = { triggerKind: 1 };
const AUTOMATIC = { triggerKind: 2 };
const SENTENCE = 'They live in a big house.';
const ON_BIG = at(0, 16);

const list = (client, name, range) =>
  client.request('spellsense/synonyms', { textDocument: { uri: client.uri(name) }, range });

describe('Synonyms in an editor', function () {
  this.timeout(120_000);
  let client;
  before(async () => (client = await start()));
  after(stopAll);

  /** Opens a line with `‸` for the cursor, and gives what is listed. */
  async function listedIn(name, languageId, marked) {
    await client.open(name, marked.replace('‸', ''), languageId);
    return list(client, name, at(0, marked.indexOf('‸')));
  }

  async function chosen(name, languageId, marked, choice) {
    const { edits } = (await listedIn(name, languageId, marked)).synonyms.find(({ text }) => text === choice);
    const apply = (line, { range, newText }) =>
      line.slice(0, range.start.character) + newText + line.slice(range.end.character);
    return edits.reduceRight(apply, marked.replace('‸', ''));
  }

  it('are actions when a person asks, or when only refactorings are wanted', async () => {
    await client.open('a.txt', SENTENCE);
    for (const context of [INVOKED, { only: ['refactor'] }, { ...INVOKED, only: ['refactor.rewrite'] }]) {
      const actions = await client.actions('a.txt', ON_BIG, context);
      assert.equal(actions.length, 8);
      assert.deepEqual([actions[0].title, actions[0].kind], ['Synonym for “big”: “large”', 'refactor.rewrite']);
      assert.deepEqual(editsOf(actions[0]), [{ range: at(0, 15, 18), newText: 'large' }]);
    }
  });

  it('never light the bulb, and are no quick fixes', async () => {
    await client.open('b.txt', SENTENCE);
    for (const context of [
      {},
      AUTOMATIC,
      { ...AUTOMATIC, only: ['refactor'] },
      { only: [] },
      { only: ['quickfix', 'refactor'] },
      { ...INVOKED, only: ['quickfix'] },
      { ...INVOKED, only: ['refactor.extract'] },
    ])
      assert.deepEqual(await client.actions('b.txt', ON_BIG, context), [], JSON.stringify(context));
  });

  it("leave a finding's menu as it is", async () => {
    const [{ range }] = await client.open('c.txt', 'We walked form the station.');
    const usual = await client.actions('c.txt', range);
    assert.deepEqual(newTexts(usual[0]), ['from']);
    assert.deepEqual(await client.actions('c.txt', range, INVOKED), usual);
    assert.deepEqual(await client.actions('c.txt', range, { only: ['refactor'] }), []);
  });

  it('mend the article, also across markup and quotes', async () => {
    assert.equal(await chosen('d.md', 'markdown', '😀 A **hu‸ge** task.', 'immense'), '😀 An **immense** task.');
    assert.equal(await chosen('e.txt', 'plaintext', 'It was an "er‸ror".', 'mistake'), 'It was a "mistake".');
    assert.equal(await chosen('f.txt', 'plaintext', 'A ‸HUGE TASK', 'IMMENSE'), 'AN IMMENSE TASK');
    assert.equal(await chosen('g.txt', 'plaintext', 'So plan A hel‸ps us.', 'aids'), 'So plan A aids us.');
  });

  it('are for comments, but not for code, a split word or several words', async () => {
    assert.equal(await chosen('h.ts', 'typescript', 'go(); // A big‸ list.', 'large'), 'go(); // A large list.');
    assert.equal(await listedIn('i.ts', 'typescript', 'const bi‸g = 1;'), null);
    assert.equal(await listedIn('j.md', 'markdown', 'Run `bi‸g` now.'), null);
    assert.deepEqual(await listedIn('k.html', 'html', '<p>A h‸u<b>ge</b> task.</p>'), { word: 'huge', synonyms: [] });
    await client.open('l.txt', SENTENCE);
    assert.equal(await list(client, 'l.txt', at(0, 15, 24)), null);
    assert.equal(await list(client, 'closed.txt', ON_BIG), null);
    await assert.rejects(list(client, 'l.txt', undefined), /Expected a range/);
  });

  it('are kept out of the actions of a client that lists them itself', async () => {
    const listing = await start({ initialize: { initializationOptions: { listsSynonyms: true } } });
    await listing.open('a.txt', SENTENCE);
    assert.deepEqual(await listing.actions('a.txt', ON_BIG, INVOKED), []);
    assert.equal((await list(listing, 'a.txt', ON_BIG)).synonyms[0].text, 'large');
  });

  it('need the thesaurus only when asked for, and say so if it is missing', async () => {
    const lacking = await start({ binary: installWithoutThesaurus() });
    const [{ range }] = await lacking.open('a.txt', `${SENTENCE} The goverment has fallen.`);
    assert.equal(titles(await lacking.actions('a.txt', range, INVOKED))[0], 'Change “goverment” to “government”');
    assert.deepEqual(await lacking.actions('a.txt', ON_BIG, AUTOMATIC), []);
    assert.deepEqual(lacking.messages(), []);
    await assert.rejects(list(lacking, 'a.txt', ON_BIG), /Cannot use the thesaurus/);
    assert.match(lacking.messages()[0], /english\.thesaurus: no such file/);
  });
});
