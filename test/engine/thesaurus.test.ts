import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { synonymsOf } from '../../server/checker/synonyms.ts';
import { DIALECTS } from '../../server/engine/english/grammar/dialects.ts';
import { NO_WORDS } from '../../server/engine/lookup/user-words.ts';
import { NO_WORD } from '../../server/engine/model/trie.ts';
import { Speller } from '../../server/engine/speller.ts';
import { TYPICAL_WORDS } from '../../server/engine/thesaurus/grammar.ts';
import { installed } from '../../server/installation.ts';
import { assets, readThesaurus } from '../../server/node/assets.ts';
import { folderWith } from '../support/folders.ts';
import { model } from '../support/marked.ts';

const THESAURUS_PATH = installed('dictionaries/english.thesaurus');
const thesaurus = await assets.thesaurus();

describe('The thesaurus', () => {
  /** For the word in «». */
  function synonyms(sentence, { dialects = DIALECTS, forbidden = [] } = {}) {
    const options = { dialects, names: true, realWords: 'normal', channel: 'typing', keyboard: 'qwerty' };
    const speller = new Speller(model, options, { ...NO_WORDS, forbidden });
    const [before, word, after] = sentence.split(/[«»]/);
    return synonymsOf(speller, thesaurus, word, { before, after });
  }

  function offers(sentence, wanted, unwanted = [], options = undefined) {
    const found = synonyms(sentence, options);
    for (const word of wanted) assert.ok(found.includes(word), `${sentence} lacks ${word}: ${found}`);
    for (const word of unwanted) assert.ok(!found.includes(word), `${sentence} has ${word}`);
  }

  it('puts the usual sense first', () => {
    assert.equal(synonyms('«big»')[0], 'large');
    assert.equal(synonyms('She «bought» a new coat.')[0], 'purchased');
    assert.equal(synonyms('The report has several «mistakes».')[0], 'errors');
  });

  it('borrows from broader and narrower senses, but not from the kinds of a thing', () => {
    offers('This «method» is slow.', ['technique']);
    offers('The «house» was empty.', ['dwelling'], ['cabin']);
  });

  it("borrows from an adjective's siblings, but not from other colours or numbers", () => {
    offers('It was a «huge» task.', ['enormous', 'massive']);
    offers('She wore a «red» coat.', ['crimson'], ['blue']);
    offers('We saw «seven» cars.', [], ['eight']);
  });

  it('offers no phrase that holds the word, and no grammar word', () => {
    offers('This «feature» is new.', ['characteristic'], ['feature film']);
    offers('We «need» more time.', ['require'], ['be']);
  });

  it('takes the part of speech from the sentence', () => {
    offers('The results «show» a clear trend.', ['demonstrate'], ['appearance']);
    offers('The «show» was cancelled.', ['appearance'], ['demonstrate']);
    offers('«show»', ['appearance', 'demonstrate']);
  });

  it('orders the words of one part of speech by the sentence', () => {
    const rank = (sentence, word) => synonyms(sentence).indexOf(word);
    assert.ok(rank('We had a «big» deal of trouble.', 'great') < rank('We had a «big» deal of trouble.', 'large'));
    assert.ok(rank('It has a «big» number of users.', 'large') < rank('It has a «big» number of users.', 'great'));
  });

  it('keeps the inflection, regular or not', () => {
    offers('He «selected» the wrong file.', ['chose', 'picked out'], ['chosen', 'choose']);
    offers('He has «selected» the wrong file.', ['chosen'], ['chose']);
    offers('She «attempts» to swim.', ['tries']);
    offers('They are «halting» the work.', ['stopping']);
    offers('The «kids» are asleep.', ['children'], ['child']);
    offers('We need a «larger» room.', ['bigger', 'more extensive'], ['big']);
  });

  it('has no form that the lexicon lacks', () => {
    const tables = gunzipSync(readFileSync(THESAURUS_PATH)).toString().split('\n\n');
    const headwords = tables.filter((_, number) => number % 2 === 1).join('\n');
    const words = [...new Set(headwords.match(/[a-z]+/g)), ...Object.values(TYPICAL_WORDS).join(' ').split(' ')];
    assert.ok(words.length > 50_000);
    assert.deepEqual(
      words.filter((word) => model.lexicon.trie.find(word) === NO_WORD),
      [],
    );
  });

  it("gives no word another word's form", () => {
    const forms = (part, word) => thesaurus.headword(part, word).forms.join(' ');
    assert.equal(forms('verb', 'bar'), 'bar bars barred barred barring');
    assert.equal(forms('verb', 'singe'), 'singe singes singed singed singeing');
    assert.equal(forms('verb', 'overcome'), 'overcome overcomes overcame overcome overcoming');
    assert.equal(forms('adjective', 'correct'), 'correct more correct most correct');
    assert.equal(forms('noun', 'corps'), 'corps corps');
  });

  it('keeps capitals and a possessive', () => {
    assert.equal(synonyms('«Big» rooms are cold.')[0], 'Large');
    assert.equal(synonyms('«BIG»')[0], 'LARGE');
    assert.equal(synonyms('The «doctor’s» office is shut.')[0], 'physician’s');
  });

  it("spells as the settings or the text do, and never offers the word's other spelling", () => {
    offers('«smell»', ['odour'], ['odor'], { dialects: ['en-GB'] });
    offers('«smell»', ['odor'], ['odour'], { dialects: ['en-US'] });
    offers('My neighbour «journeyed» to the harbour.', ['travelled'], ['traveled']);
    offers('They «travelled» north.', ['journeyed'], ['traveled', 'travelled']);
  });

  it('leaves out forbidden words', () => {
    offers('«big»', ['huge'], ['large'], { forbidden: [{ word: 'large', replacements: [] }] });
  });

  it('takes a hyphenated compound whole', () => {
    offers('It is a «well-known» fact.', ['familiar']);
    assert.deepEqual(synonyms('«big-zebra»'), []);
  });

  it('has nothing for grammar words and unknown ones', () => {
    for (const word of ['in', 'does', 'a', 'zarnish']) assert.deepEqual(synonyms(`«${word}»`), []);
  });

  it('says what is wrong with its file', async () => {
    const bytes = readFileSync(THESAURUS_PATH);
    const folder = folderWith({
      cut: bytes.subarray(0, 5000),
      flipped: bytes.map((byte, at) => (at === 5000 ? byte ^ 1 : byte)),
      other: gzipSync('Spellsense thesaurus 0'),
    });
    const reasons = { missing: /no such file/, cut: /damaged/, flipped: /damaged/, other: /this version/ };
    for (const [name, reason] of Object.entries(reasons))
      await assert.rejects(readThesaurus(join(folder, name)), reason);
  });
});
