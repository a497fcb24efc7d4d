/** Rules out nearly all of a known word's confusion set by the n-grams. kernels/screen.ts does the work. */
import type { ConfusionData } from './confusion-sets.ts';
import type { Address, Kernels } from './kernels.ts';
import type { Slot } from './slot.ts';

/** A word that may have been meant in place of the one typed. */
export interface ScreenedCandidate {
  readonly id: number;
  /** log P(typed | candidate). */
  readonly logSlip: number;
  /** The log of how much likelier it is here than the typed word, by the n-grams. */
  readonly ngramRatio: number;
}

/** A passage as the screen reads it, with a cell for each token. */
export interface ScreenedTokens {
  readonly ids: Int32Array;
  /** `NO_WORD` for a token that is to be passed over. */
  readonly entries: Int32Array;
  /** The log of a word's share of its id. */
  readonly logShares: Float64Array;
}

/** No set has more, since each word is in it once. */
const ROOM_FOR_CANDIDATES = 1 << 16;
const NUMBERS_PER_CANDIDATE = 3;
/** Enough for any span that a format makes. */
const USUAL_TOKENS = 4096;

export class Screen {
  /** The log odds that a candidate needs under the n-grams. */
  readonly leastOdds: number;
  private readonly address: Address;
  private readonly passed: Float64Array;
  private tokens: ScreenedTokens;

  constructor(
    readonly general: Slot,
    readonly written: Slot,
    { starts, words, costs }: ConfusionData,
    private readonly kernels: Kernels,
  ) {
    const sets = [starts, words, costs].map((table) => kernels.addressOf(table));
    this.leastOdds = kernels.run.leastScreenOdds();
    this.passed = kernels.newTable(Float64Array, NUMBERS_PER_CANDIDATE * ROOM_FOR_CANDIDATES);
    this.address = kernels.run.newScreen(general.address, written.address, ...sets, this.passed.byteOffset);
    this.tokens = this.newTokens(USUAL_TOKENS);
  }

  /** Starts on a passage. The caller fills in its tokens. */
  begin(length: number): ScreenedTokens {
    if (length > this.tokens.ids.length) this.tokens = this.newTokens(2 * length);
    const { ids, entries, logShares } = this.tokens;
    this.kernels.run.showPassage(this.address, length, ids.byteOffset, entries.byteOffset, logShares.byteOffset);
    return this.tokens;
  }

  /** The first position from `from` where any candidate passes under a bar, or else `end`. It moves the slots. */
  nextPassed(from: number, end: number, bar: number): number {
    return this.kernels.run.screenUntilPassed(this.address, from, end, bar);
  }

  /** Those that passed there. */
  candidates(): ScreenedCandidate[] {
    const { passed } = this;
    const end = NUMBERS_PER_CANDIDATE * this.kernels.run.passedCount(this.address);
    const candidates: ScreenedCandidate[] = [];
    // `| 0` keeps V8 from storing ids as floats.
    for (let at = 0; at < end; at += NUMBERS_PER_CANDIDATE)
      candidates.push({ id: passed[at] | 0, logSlip: passed[at + 1], ngramRatio: passed[at + 2] });
    return candidates;
  }

  private newTokens(length: number): ScreenedTokens {
    const { kernels } = this;
    return {
      ids: kernels.newTable(Int32Array, length),
      entries: kernels.newTable(Int32Array, length),
      logShares: kernels.newTable(Float64Array, length),
    };
  }
}
