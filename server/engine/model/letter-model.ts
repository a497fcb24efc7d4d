import { COST_STEPS } from '../common/maths.ts';
import { APOSTROPHE, letterCode } from '../text/keys.ts';

/** The edge of a word, the letters, and one symbol for anything else. */
export const LETTER_SYMBOLS = APOSTROPHE + 1;
const EDGE = 0;

/** Where a key's letter n-grams, the closing edge included, lie in a table with a cell for every n-gram. */
export function letterNgrams(key: string, cells: number): number[] {
  const ngrams: number[] = [];
  let ngram = EDGE;
  for (let at = 0; at <= key.length; at++) {
    const symbol = at < key.length ? Math.min(letterCode(key, at), APOSTROPHE) : EDGE;
    ngram = (ngram * LETTER_SYMBOLS + symbol) % cells;
    ngrams.push(ngram);
  }
  return ngrams;
}

/** How likely a word that is new to the lexicon is to be spelled this way. */
export class LetterModel {
  constructor(private readonly costs: Uint8Array) {}

  logProbability(key: string): number {
    return letterNgrams(key, this.costs.length).reduce((sum, ngram) => sum - this.costs[ngram] / COST_STEPS, 0);
  }

  /** The log probability of the key's least likely letter. A slip makes one such letter; a new word seldom does. */
  oddestLetter(key: string): number {
    return letterNgrams(key, this.costs.length).reduce((least, at) => Math.min(least, -this.costs[at] / COST_STEPS), 0);
  }
}
