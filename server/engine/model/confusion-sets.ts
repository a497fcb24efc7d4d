import { COST_STEPS } from '../common/maths.ts';

export type ConfusionData = {
  starts: Uint32Array;
  words: Uint16Array;
  costs: Uint8Array;
};

/**
 * For each entry of the lexicon, the other words that a writer may have meant by it, likeliest first.
 * They lie from `start(entry)` to `start(entry + 1)`.
 */
export class ConfusionSets {
  constructor(private readonly data: ConfusionData) {}

  start(typed: number): number {
    return this.data.starts[typed];
  }

  intended(position: number): number {
    return this.data.words[position];
  }

  /** log P(typed | intended), the chance of any slip included. */
  logSlip(position: number): number {
    return -this.data.costs[position] / COST_STEPS;
  }
}
