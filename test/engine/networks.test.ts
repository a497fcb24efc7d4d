import assert from 'node:assert/strict';
import { Explainer, UNKNOWN_WORD_FEATURE_NAMES } from '../../server/engine/english/explanation.ts';
import { networkTokens, withNgramFits } from '../../server/engine/lookup/network-tokens.ts';
import { Kernels } from '../../server/engine/model/kernels.ts';
import { Network, SAMPLE, SCREEN_SIZES, SENTENCE_SIZES } from '../../server/engine/model/network.ts';
import { Mark } from '../../server/engine/text/tokenizer.ts';
import { defaults, model } from '../support/marked.ts';

const { lexicon, sentence, screen } = model;
const passageOf = (text) => defaults.speller.english.read({ kind: 'prose', text });

describe('The networks', () => {
  it('give the numbers that PyTorch gave', () => {
    for (const [data, sizes] of [
      [model.data.sentence, SENTENCE_SIZES],
      [model.data.screen, SCREEN_SIZES],
    ]) {
      const network = new Network(data, sizes, new Kernels());
      network.readAround(SAMPLE.tokens.slice(0, SAMPLE.before + 1), SAMPLE.tokens.slice(SAMPLE.after));
      assert.equal(data.sampleOutput.length, sizes.output);
      // The kernels round their activations to 1,024ths.
      data.sampleOutput.forEach((value, at) => assert.ok(Math.abs(network.answer[at] - value) < 0.05, `output ${at}`));
    }
  });
});

describe('The sentence model', () => {
  /** Which of the words fills the blank best. The empty one stands for no word. */
  function likeliest(text, ...words) {
    const passage = passageOf(text);
    const at = passage.words.findIndex((word) => word?.key === 'blank');
    sentence.moveBetween(networkTokens(sentence, passage), at - 1, at + 1);
    const chance = (word) => sentence.logProbability(word === '' ? Mark.none : lexicon.trie.find(word));
    return words.toSorted((a, b) => chance(b) - chance(a))[0];
  }

  it('reads further than the n-grams, on both sides', () => {
    assert.equal(likeliest('This one is faster in most cases blank the other.', 'then', 'than'), 'than');
    assert.equal(likeliest('If it fails in most cases blank the other is used.', 'then', 'than'), 'then');
    assert.equal(likeliest('blank all of the other options are empty, nothing is done.', 'if', 'is'), 'if');
  });

  it('knows where no word belongs, however much it has read', () => {
    for (const [before, after] of [
      ['', '.'],
      ['When all of the other work has been done and checked, ', ' before the next stage of the build can be started.'],
    ]) {
      assert.equal(likeliest(`${before}you must blank open the file${after}`, '', 'to'), '');
      assert.equal(likeliest(`${before}you need blank open the file${after}`, '', 'to'), 'to');
    }
  });
});

describe('The screen', () => {
  it('doubts a slip wherever it stands in a passage that is read in pieces', () => {
    const passage = passageOf('The letter came form my bank. '.repeat(300));
    const doubts = screen.doubtsIn(withNgramFits(model, networkTokens(sentence, passage), passage.ids), -3);
    assert.equal(doubts.filter(({ at, isOfSpace }) => !isOfSpace && passage.words[at]?.key === 'form').length, 300);
  });
});

describe('The classifier', () => {
  it('was trained on the features that the engine measures', () =>
    assert.deepEqual(model.unknownWordClassifier.featureNames, UNKNOWN_WORD_FEATURE_NAMES));
});

describe('An explanation', () => {
  const explain = (text, word) =>
    new Explainer(defaults.speller, [{ kind: 'prose', text }]).explain(0, text.indexOf(word));

  it('has terms that add up to the odds, for each kind of finding', () => {
    for (const [text, word, question] of [
      ['The letter came from my old bnak.', 'bnak', 'as a slip for “bank”'],
      ['The letter came form my bank.', 'form', 'as a slip of “form” for “from”'],
      ['You will need install it first.', 'need', 'for a missing “to” after “need”'],
      ['We can to change the name.', 'to', 'for an extra “to”'],
    ]) {
      const { summary, reasons } = explain(text, word);
      const [, odds] =
        new RegExp(`^Flagged ${question}: the log odds are (\\S+),`).exec(summary) ?? assert.fail(summary);
      const terms = reasons.filter(({ value }) => value === undefined);
      assert.ok(Math.abs(terms.reduce((sum, { effect }) => sum + effect, 0) - odds) < 0.06, summary);
    }
  });

  it('names every feature of the classifier', () => {
    const features = explain('It is my old bnak.', 'bnak').reasons.filter(({ value }) => value !== undefined);
    assert.deepEqual(features.map(({ name }) => name).sort(), UNKNOWN_WORD_FEATURE_NAMES.toSorted());
  });

  it('says why a word was never weighed', () => {
    const text = 'Run the XQZ plan on main.c in chapter xiv.';
    assert.equal(explain(text, 'XQZ').summary, 'Not flagged: it is a short acronym.');
    assert.equal(explain(text, 'main.c').summary, 'Not flagged: it is read as code, a number or a symbol.');
    assert.match(explain(text, 'plan').summary, /^Not flagged: it is a known word, and none of these .* play/);
  });
});
