import { logAdd } from '../common/maths.ts';
import type { Model } from './model.ts';
import type { NgramModel } from './ngrams.ts';
import { Mark, idAt } from '../text/tokenizer.ts';

/** The general model's share of the mixture, tuned for first-fix accuracy. */
const GENERAL_SHARE = 0.55;
const LOG_GENERAL = Math.log(GENERAL_SHARE);
const LOG_WRITTEN = Math.log(1 - GENERAL_SHARE);

/** Up to two tokens on either side of some that are to be replaced. */
export interface Surroundings {
  readonly before: readonly number[];
  readonly after: readonly number[];
}

export const NO_SURROUNDINGS: Surroundings = { before: [Mark.none, Mark.none], after: [] };

export function surroundingsOf(ids: readonly number[], first: number, last: number): Surroundings {
  // A word on its own does not start a sentence.
  if (first <= 1 && last === ids.length - 1) return NO_SURROUNDINGS;
  const following = ids[last + 1] === Mark.boundary ? 1 : 2;
  return {
    before: [idAt(ids, first - 2), idAt(ids, first - 1)],
    after: ids.slice(last + 1, last + 1 + following),
  };
}

/** The log probability of a token after two others. */
type Predictor = (before: number, previous: number, word: number) => number;

function inGeneral({ general }: Model, before: number, previous: number, word: number): number {
  // The general model's text had its hyphens taken out.
  return previous === Mark.hyphen
    ? general.logProbability(Mark.none, before, word)
    : general.logProbability(before, previous, word);
}

function fitBy(
  { lexicon }: Model,
  { before, after }: Surroundings,
  ids: readonly number[],
  predict: Predictor,
): number {
  let beforePrevious = before[0];
  let previous = before[1];
  let sum = 0;
  for (let at = 0; at < ids.length + after.length; at++) {
    const word = at < ids.length ? ids[at] : after[at - ids.length];
    sum += previous === Mark.none ? lexicon.logFrequency(word) : predict(beforePrevious, previous, word);
    beforePrevious = previous;
    previous = word;
  }
  return sum;
}

/** The log probability of some tokens and of the two after them, under both n-gram models. */
export function contextFit(model: Model, surroundings: Surroundings, ids: readonly number[]): number {
  return fitBy(model, surroundings, ids, (before, previous, word) => {
    const inWritten = model.written.logProbability(before, previous, word);
    if (!model.general.knows(word)) return inWritten;
    return logAdd(LOG_GENERAL + inGeneral(model, before, previous, word), LOG_WRITTEN + inWritten);
  });
}

/** The same under one of them. The written model stands in for a token that the general one lacks. */
export function fitUnder(model: Model, ngrams: NgramModel, surroundings: Surroundings, ids: readonly number[]): number {
  return fitBy(model, surroundings, ids, (before, previous, word) =>
    ngrams === model.general && ngrams.knows(word)
      ? inGeneral(model, before, previous, word)
      : model.written.logProbability(before, previous, word),
  );
}
