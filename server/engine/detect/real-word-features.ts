/**
 * What its passage tells the classifier about a known word and one candidate for it.
 * decide/document-features.ts has the rest. The rate of the slip is added afterwards, and is no feature.
 */
import { articleAgreement } from '../english/articles.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Features } from '../model/classifier.ts';
import type { Model } from '../model/model.ts';
import { idAt } from '../model/slot.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';

/** How one word fits the gap under one n-gram model. */
export interface NgramFit {
  /** How much likelier the words before make it, and it makes the words after, as logs. */
  readonly left: number;
  readonly right: number;
  /** How many of its two bigrams, and of its three trigrams, the model has seen. */
  readonly bigrams: number;
  readonly trigrams: number;
}

/** The typed word or the candidate, in the gap. */
export interface Reading {
  readonly entry: number;
  readonly id: number;
  readonly general: NgramFit;
  readonly written: NgramFit;
  /** Under the sentence model. */
  readonly logProbability: number;
  readonly lift: number;
}

export interface RealWordCase {
  readonly model: Model;
  readonly passage: Passage;
  /** The passage's ids, with the surer slips put right. */
  readonly ids: readonly number[];
  readonly at: number;
  readonly typed: Reading;
  readonly candidate: Reading;
  /** The log of how much likelier the candidate is here: by all the language models, and by the n-grams alone. */
  readonly ratio: number;
  readonly ngramRatio: number;
}

const PAUSES: readonly number[] = [Mark.comma, Mark.colon, Mark.semicolon, Mark.dash];
const BRACKETS: readonly number[] = [Mark.open, Mark.close, Mark.quote];
const NEW_WORDS: readonly number[] = [Mark.unknown, Mark.name, Mark.possessive];
/** The frequency that a neighbour counts as having if it is not a known word. */
const USUAL_FREQUENCY = -9;
const NEAR = 4;

/** The same features for the typed word and for the candidate. */
function ofReading(name: 'typed' | 'candidate'): Features<RealWordCase> {
  const features: Record<string, (reading: Reading, subject: RealWordCase) => number | boolean> = {
    Frequency: ({ entry }, { model }) => model.lexicon.logFrequency(entry),
    FrequencyInCorpus: ({ logProbability, lift }) => logProbability - lift,
    SentenceProbability: ({ logProbability }) => logProbability,
    SentenceLift: ({ lift }) => lift,
    GeneralLeft: ({ general }) => general.left,
    GeneralRight: ({ general }) => general.right,
    GeneralBigrams: ({ general }) => general.bigrams,
    GeneralTrigrams: ({ general }) => general.trigrams,
    WrittenLeft: ({ written }) => written.left,
    WrittenRight: ({ written }) => written.right,
    WrittenBigrams: ({ written }) => written.bigrams,
    WrittenTrigrams: ({ written }) => written.trigrams,
    AgreesWithArticle: ({ entry }, { model, passage, at }) => articleAgreement(model.lexicon, passage.words, at, entry),
    HasApostrophe: ({ entry }, { model }) => model.lexicon.spelling(entry).includes("'"),
  };
  const named = Object.entries(features).map(([feature, measure]) => [
    name + feature,
    (subject: RealWordCase) => measure(subject[name], subject),
  ]);
  return Object.fromEntries(named);
}

/** The same features for the token before the gap and for the one after it. */
function ofNeighbour(name: 'previous' | 'next', side: 1 | -1): Features<RealWordCase> {
  const id = ({ ids, at }: RealWordCase): number => idAt(ids, at + side);
  return {
    [`${name}IsEdge`]: (subject) => id(subject) <= Mark.boundary,
    [`${name}IsPause`]: (subject) => PAUSES.includes(id(subject)),
    [`${name}IsBracket`]: (subject) => BRACKETS.includes(id(subject)),
    [`${name}IsJoiner`]: (subject) => id(subject) === Mark.hyphen || id(subject) === Mark.slash,
    [`${name}IsCode`]: (subject) => id(subject) === Mark.code,
    [`${name}IsNumberOrSymbol`]: (subject) => id(subject) === Mark.number || id(subject) === Mark.symbol,
    [`${name}IsNewWord`]: (subject) => NEW_WORDS.includes(id(subject)),
    [`${name}HasCapital`]: ({ passage, at }) => (passage.words[at + side]?.casing ?? 'lower') !== 'lower',
    [`${name}Frequency`]: (subject) =>
      id(subject) < FIRST_WORD_ID ? USUAL_FREQUENCY : subject.model.lexicon.logFrequency(id(subject)),
    [`${name}KnownWords`]: ({ ids, at }) => {
      let count = 0;
      while (count < NEAR && idAt(ids, at + side * (count + 1)) >= FIRST_WORD_ID) count++;
      return count;
    },
  };
}

export const REAL_WORD_FEATURES: Features<RealWordCase> = {
  modelRatio: ({ ratio }) => ratio,
  ngramRatio: ({ ngramRatio }) => ngramRatio,
  sentenceRatio: ({ typed, candidate }) => candidate.logProbability - typed.logProbability,
  similarity: ({ model, typed, candidate }) => model.sentence.similarity(typed.id, candidate.id),
  typedIsTooRareForModels: ({ typed }) => typed.id < FIRST_WORD_ID,
  typedHasCapital: ({ passage, at }) => passage.words[at]?.casing !== 'lower',
  ...ofReading('typed'),
  ...ofReading('candidate'),
  ...ofNeighbour('previous', -1),
  ...ofNeighbour('next', 1),
  passageEndsSentence: ({ ids }) => ids.at(-1) === Mark.boundary,
  isInComment: ({ passage }) => passage.kind === 'comment',
  isInString: ({ passage }) => passage.kind === 'string',
};
