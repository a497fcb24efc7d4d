import { COST_STEPS } from '../common/maths.ts';
import { Mark } from '../text/tokenizer.ts';

/** The ways in which a sentence of known words goes wrong. The model's file holds their positions in this list. */
export const SLIP_KINDS = [
  'oneEdit',
  'twoEdits',
  'smallWord',
  'preposition',
  'derivation',
  'homophone',
  'commonlyConfused',
  'article',
  'lostApostrophe',
  'lostPossessive',
  'addedApostrophe',
  'joined',
  'lostS',
  'addedS',
  'lostEd',
  'addedEd',
  'otherForm',
  'agreement',
  'adverb',
  'missing',
  'extra',
] as const;
export type SlipKind = (typeof SLIP_KINDS)[number];

export type ConfusionData = {
  starts: Uint32Array;
  /** The one or two words that were meant. `Mark.none` stands for no word. */
  words: Uint16Array;
  secondWords: Uint16Array;
  kinds: Uint8Array;
  costs: Uint8Array;
};

/** What may have been meant in place of what was typed. */
export interface Confusion {
  /** No word, one or two. */
  readonly ids: readonly number[];
  readonly kind: SlipKind;
  /** log P(typed | meant), the chance of any slip included. */
  readonly logSlip: number;
}

/** For each entry of the lexicon, what a writer may have meant by it. `Mark.none` has the words that get left out. */
export class ConfusionSets {
  constructor(private readonly data: ConfusionData) {}

  /** Of any kind, or only of those `wanted`. */
  of(typed: number, wanted?: readonly SlipKind[]): Confusion[] {
    const { starts, words, secondWords, kinds, costs } = this.data;
    const set: Confusion[] = [];
    for (let at = starts[typed]; at < starts[typed + 1]; at++) {
      if (wanted && !wanted.includes(SLIP_KINDS[kinds[at]])) continue;
      const ids = [words[at], secondWords[at]].filter((id) => id !== Mark.none);
      set.push({ ids, kind: SLIP_KINDS[kinds[at]], logSlip: -costs[at] / COST_STEPS });
    }
    return set;
  }
}
