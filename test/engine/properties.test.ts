import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { ModelFormatError } from '../../server/engine/model/container.ts';
import { Flag } from '../../server/engine/model/lexicon.ts';
import { readModelData } from '../../server/engine/model/model.ts';
import { CONTEXT_VOCABULARY } from '../../server/engine/model/ngrams.ts';
import { soundex } from '../../server/engine/english/grammar/sounds.ts';
import { editDistance } from '../../server/engine/text/edit-distance.ts';
import { matchingEntries } from '../../server/engine/english/fixes/word-finder.ts';
import { FIRST_WORD_ID, tokenize } from '../../server/engine/text/tokenizer.ts';
import { defaults, model, reportOn, runs } from '../support/marked.ts';

const { lexicon } = model;
const keys = Array.from({ length: lexicon.size }, (_, id) => lexicon.key(id));
const idsWhere = (test) => [...keys.keys()].filter((id) => id >= FIRST_WORD_ID && test(keys[id]));
const sorted = (ids) => [...ids].sort((a, b) => a - b);
const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        'the',
        'teh',
        'form',
        ' ',
        ' ',
        '\r\n',
        "'",
        '’',
        '-',
        '.',
        '/',
        '_',
        '(',
        '@',
        '\0',
        '\uD83D',
        '😀',
        'e\u0301',
        '\u00AD',
        'ﬁ',
        'İ',
        '\uFFFC',
        '://',
        '你',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    { maxLength: 40 },
  )
  .map((parts) => parts.join(''));

describe('The shipped model', () => {
  const file = readFileSync(new URL('../../dictionaries/english.model', import.meta.url));
  const networks = readFileSync(new URL('../../dictionaries/english.network', import.meta.url));
  const read = (words) => readModelData([words, networks]);

  it('is at most 40 MB, and holds millions of n-grams', () => {
    assert.ok(file.length + networks.length <= 40e6);
    for (const { bigramWords, trigramCosts } of [model.data.general, model.data.written])
      assert.ok(bigramWords.length + trigramCosts.length > 1.9e6);
  });

  it('finds every word by its own key', () =>
    assert.deepEqual(
      idsWhere((key) => keys[lexicon.trie.find(key)] !== key),
      [],
    ));

  it('has probabilities that sum to one', () => {
    for (const ngrams of [model.general, model.written]) {
      for (const history of [
        ['in', 'front'],
        ['zebra', 'the'],
      ]) {
        const [before, previous] = history.map((word) => lexicon.trie.find(word));
        let sum = 0;
        for (let id = 0; id < CONTEXT_VOCABULARY; id++)
          if (ngrams.knows(id)) sum += Math.exp(ngrams.logProbability(before, previous, id));
        assert.ok(Math.abs(sum - 1) < 0.08, `P(· | ${history}) sums to ${sum}`);
      }
    }
  });

  it('is refused by name when it is cut short or of another version', () => {
    assert.throws(() => read(file.subarray(0, 1000)), /truncated/);
    assert.throws(() => read(Buffer.from('Not a model at all.')), /not a Spellsense model/);
    assert.throws(() => read(Buffer.concat([file.subarray(0, 4), Buffer.of(9), file.subarray(5)])), /format version 9/);
  });

  it('is refused with the networks of another lexicon', () => {
    const copy = new Uint8Array(networks);
    readModelData([file, copy]).rows.lexiconPrint[0]++;
    assert.throws(() => readModelData([file, copy]), /different builds/);
  });

  it('is read or refused, whatever befalls its header', () => {
    const copy = new Uint8Array(file);
    fc.assert(
      fc.property(fc.nat(3000), fc.nat(255), (at, byte) => {
        copy[at] = byte;
        try {
          assert.ok(read(copy).lexicon.trie);
        } catch (error) {
          assert.ok(error instanceof ModelFormatError, error);
        }
        copy[at] = file[at];
      }),
      runs(200),
    );
  });
});

describe('The indexes', () => {
  it('find by edit distance what a scan finds', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[aeinrst]{2,7}$/), (key) => {
        assert.deepEqual(
          sorted(lexicon.trie.near(key, 2)),
          idsWhere((other) => Math.abs(other.length - key.length) <= 2 && editDistance(key, other) <= 2),
        );
      }),
      runs(4),
    );
  });

  it('find by pattern only what matches, commonest first', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[aerst]{0,3}\*[aeinrt]{0,3}\*?[edns]{1,2}$/), (pattern) => {
        const found = matchingEntries(defaults.speller.english, pattern);
        const expression = new RegExp(`^${pattern.replaceAll('*', '.*')}$`);
        const matching = idsWhere((key) => expression.test(key) && !key.endsWith("'s")).filter(
          (id) => !lexicon.has(id, Flag.unsuggested),
        );
        assert.deepEqual(sorted(found), matching);
        assert.ok(found.every((id, at) => at === 0 || lexicon.logFrequency(found[at - 1]) >= lexicon.logFrequency(id)));
      }),
      runs(15),
    );
  });

  it('give the standard Soundex codes', () =>
    assert.deepEqual(['robert', 'ashcraft', 'tymczak', 'pfister', 'lee'].map(soundex), [
      'r163',
      'a261',
      't522',
      'p236',
      'l000',
    ]));
});

describe('Any text', () => {
  it('is cut into tokens that are in order and within it', () => {
    fc.assert(
      fc.property(hostileText, (text) => {
        tokenize(text).reduce(
          (from, { start, end }) => (assert.ok(from <= start && start < end && end <= text.length), end),
          0,
        );
      }),
      runs(2000),
    );
  });

  it('gets findings that do not overlap, with confidences that are probabilities', () =>
    fc.assert(
      fc.asyncProperty(hostileText, async (text) => {
        const { problems } = await reportOn(text);
        problems.reduce((from, { start, end }) => (assert.ok(from <= start && start < end), end), 0);
        for (const problem of problems)
          assert.ok(problem.fixes().reduce((sum, { confidence }) => sum + confidence, 0) <= 1.000001);
      }),
      runs(300),
    ));
});
