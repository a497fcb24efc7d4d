import { COST_STEPS } from '../common/maths.ts';
import { CODE_BITS, WORD_START, edgedCodes } from '../text/keys.ts';

export const LETTER_TRIGRAMS = 1 << (3 * CODE_BITS);

/** The table positions of a key's letter trigrams, word edges included. */
export function letterTrigrams(key: string): number[] {
  let trigram = (WORD_START << CODE_BITS) | WORD_START;
  return edgedCodes(key)
    .slice(1)
    .map((code) => {
      trigram = ((trigram << CODE_BITS) | code) % LETTER_TRIGRAMS;
      return trigram;
    });
}

/** How likely a word that is new to the lexicon is to be spelled this way. */
export class LetterModel {
  constructor(private readonly costs: Uint8Array) {}

  logProbability(key: string): number {
    return letterTrigrams(key).reduce((sum, trigram) => sum - this.costs[trigram] / COST_STEPS, 0);
  }
}
