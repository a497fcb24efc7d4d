import { logAdd } from '../common/maths.ts';
import type { Model } from './model.ts';
import { idAt } from './slot.ts';
import { Mark } from '../text/tokenizer.ts';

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

function logProbability({ general, written, lexicon }: Model, before: number, previous: number, word: number): number {
  if (previous === Mark.none) return lexicon.logFrequency(word);
  const inWritten = written.logProbability(before, previous, word);
  if (!general.knows(word)) return inWritten;
  // The general model's text had its hyphens taken out.
  const inGeneral =
    previous === Mark.hyphen
      ? general.logProbability(Mark.none, before, word)
      : general.logProbability(before, previous, word);
  return logAdd(LOG_GENERAL + inGeneral, LOG_WRITTEN + inWritten);
}

/** The log probability of some tokens and of the two after them, under both n-gram models. */
export function contextFit(model: Model, { before, after }: Surroundings, ids: readonly number[]): number {
  let beforePrevious = before[0];
  let previous = before[1];
  let sum = 0;
  for (let at = 0; at < ids.length + after.length; at++) {
    const word = at < ids.length ? ids[at] : after[at - ids.length];
    sum += logProbability(model, beforePrevious, previous, word);
    beforePrevious = previous;
    previous = word;
  }
  return sum;
}
