import type { Address } from './kernels.ts';
import type { NgramModel } from './ngrams.ts';
import { Mark } from '../text/tokenizer.ts';

/** The token at a position, or `Mark.none` outside the passage. */
export function idAt(ids: ArrayLike<number>, at: number): number {
  return at >= 0 && at < ids.length ? ids[at] : Mark.none;
}

/** How one word fits a gap under one n-gram model. */
export interface SlotFit {
  /** log P(word | left), and the log probability of the two words that follow it. */
  readonly left: number;
  readonly right: number;
  /** How many words each of those three probabilities was looked up with. */
  readonly matched: readonly [number, number, number];
}

/** The cells of `Result` in kernels/slot.ts. */
const RESULTS = 5;

/** A gap in a sentence, in which words are tried under one n-gram model. What they share is looked up once. */
export class Slot {
  readonly address: Address;
  private readonly results: Float64Array;

  /** `frequencyCosts` is the lexicon's, for a word that the model lacks. */
  constructor(
    private readonly model: NgramModel,
    frequencyCosts: Uint8Array,
  ) {
    const { kernels } = model;
    this.results = kernels.newTable(Float64Array, RESULTS);
    this.address = kernels.run.newSlot(model.address, kernels.addressOf(frequencyCosts), this.results.byteOffset);
  }

  moveTo(ids: ArrayLike<number>, at: number): void {
    const { run } = this.model.kernels;
    run.moveSlot(this.address, idAt(ids, at - 2), idAt(ids, at - 1), idAt(ids, at + 1), idAt(ids, at + 2));
  }

  /** The log probability of a word in the gap, and of the two after it. */
  fit(word: number): number {
    return this.model.kernels.run.fitInSlot(this.address, word);
  }

  fitInDetail(word: number): SlotFit {
    const { results } = this;
    this.fit(word);
    return { left: results[0], right: results[1], matched: [results[2], results[3], results[4]] };
  }
}
