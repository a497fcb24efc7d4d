/** How well each candidate fits where a word stands, under the n-grams and the sentence model together. */
import type { Candidate } from '../candidates/candidate.ts';
import { logAdd } from '../../common/maths.ts';
import { networkTokens } from '../../lookup/network-tokens.ts';
import type { Passage } from '../../lookup/passage.ts';
import { NO_SURROUNDINGS, contextFit, surroundingsOf } from '../../model/context-fit.ts';
import type { Model } from '../../model/model.ts';

/** The token to be replaced, among its passage's. */
export interface Slot {
  readonly passage: Passage;
  readonly ids: readonly number[];
  readonly at: number;
}

/** Tuned for first-fix accuracy. */
const SENTENCE_SHARE = 0.65;

/** Moves the sentence model to a slot. */
export function readAround({ sentence }: Model, { passage, ids, at }: Slot): void {
  sentence.moveBetween(networkTokens(sentence, passage, ids), at - 1, at + 1);
}

/** Log probabilities, less a constant that all share. */
export function contextScores(model: Model, slot: Slot, candidates: readonly Candidate[]): number[] {
  const { ids, at } = slot;
  const surroundings = surroundingsOf(ids, at, at);
  const byNgrams = candidates.map((candidate) => contextFit(model, surroundings, candidate.ids) + candidate.logShare);
  if (surroundings === NO_SURROUNDINGS) return byNgrams;

  // The sentence model fills a slot with one token. So it only shares out anew what the n-grams give to those.
  readAround(model, slot);
  const bySentence = new Map<number, number>();
  let ngramTotal = -Infinity;
  let sentenceTotal = -Infinity;
  candidates.forEach((candidate, number) => {
    if (candidate.ids.length > 1) return;
    const score = model.sentence.logProbability(candidate.ids[0]) + candidate.logShare;
    bySentence.set(number, score);
    sentenceTotal = logAdd(sentenceTotal, score);
    ngramTotal = logAdd(ngramTotal, byNgrams[number]);
  });
  return byNgrams.map((score, number) => {
    const other = bySentence.get(number);
    if (other === undefined) return score;
    return (1 - SENTENCE_SHARE) * score + SENTENCE_SHARE * (other - sentenceTotal + ngramTotal);
  });
}
