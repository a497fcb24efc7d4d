import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Explainer, FEATURE_NAMES } from '../../server/engine/explanation.ts';
import { SentenceModel } from '../../server/engine/model/sentence-model.ts';
import { defaults, model } from '../support/marked.ts';

const { lexicon, sentence } = model;

describe('The sentence model', () => {
  it('gives the numbers that PyTorch gave', () => {
    const samples = JSON.parse(readFileSync(new URL('../../dictionaries/sentence-samples.json', import.meta.url)));
    assert.ok(samples.length >= 3);
    for (const { rows, gap, lift } of samples) {
      const ids = rows.map((row) => model.data.sentence.rows.indexOf(row));
      sentence.moveTo(ids, gap);
      // The engine rounds its activations to 1,024ths.
      assert.ok(Math.abs(sentence.lift(ids[gap]) - lift) < 0.05, `${sentence.lift(ids[gap])} is not ${lift}`);
    }
  });

  it('gives a gap the same numbers whatever it read before', () => {
    const liftAt = (network, text, reach) => {
      const { ids } = defaults.speller.read({ kind: 'prose', text });
      network.moveTo(ids, 3, reach);
      return network.lift(ids[3]);
    };
    const used = new SentenceModel(model.data.sentence);
    for (const text of ['It came from the bank.', 'It is in the box', 'The box is it.', 'It came from the bank.']) {
      for (const reach of [1, 2, undefined])
        assert.equal(liftAt(used, text, reach), liftAt(new SentenceModel(model.data.sentence), text, reach));
    }
  });

  it('reads further than the n-grams, on both sides', () => {
    const likelier = (text, ...words) => {
      const { ids, words: tokens } = defaults.speller.read({ kind: 'prose', text });
      sentence.moveTo(
        ids,
        tokens.findIndex((word) => word?.key === 'blank'),
      );
      const chance = (word) => sentence.logProbability(lexicon.trie.find(word));
      return words.toSorted((a, b) => chance(b) - chance(a))[0];
    };
    assert.equal(likelier('This one is faster in most cases blank the other.', 'then', 'than'), 'than');
    assert.equal(likelier('If it fails in most cases blank the other is used.', 'then', 'than'), 'then');
    assert.equal(likelier('blank all of the other options are empty, nothing is done.', 'if', 'is'), 'if');
  });
});

describe('The classifiers', () => {
  it('were trained on the features that the engine measures', () => {
    assert.deepEqual(model.unknownWordClassifier.featureNames, FEATURE_NAMES.unknown);
    assert.deepEqual(model.realWordClassifier.featureNames, FEATURE_NAMES.confused);
  });
});

describe('An explanation', () => {
  const explain = (text, word) =>
    new Explainer(defaults.speller, [{ kind: 'prose', text }]).explain(0, text.indexOf(word));

  it('names every feature, with terms that add up to the odds', () => {
    for (const [word, names] of [
      ['form', FEATURE_NAMES.confused],
      ['bnak', FEATURE_NAMES.unknown],
    ]) {
      const { summary, reasons } = explain('The letter came form my old bnak.', word);
      const [, odds] = /^Flagged as a slip for “(?:from|bank)”: the log odds are (\S+),/.exec(summary);
      const terms = reasons.filter(({ value }) => value === undefined);
      assert.equal(terms.reduce((sum, { effect }) => sum + effect, 0).toFixed(1), odds);
      const features = reasons.filter(({ value }) => value !== undefined).map(({ name }) => name);
      assert.deepEqual(features.toSorted(), names.toSorted());
    }
  });

  it('says why a word was never weighed', () => {
    const text = 'Run the XQZ plan on main.c in chapter xiv.';
    assert.equal(explain(text, 'XQZ').summary, 'Not flagged: it is a short acronym.');
    assert.equal(explain(text, 'main.c').summary, 'Not flagged: it is read as code, a number or a symbol.');
    assert.match(explain(text, 'plan').summary, /^Not flagged: it is a known word, and none of these .* play/);
  });
});
