import { highest } from '../common/maths.ts';
import type { Lexicon } from './lexicon.ts';
import { CODE_BITS, edgedCodes } from '../text/keys.ts';

export type KgramData = {
  /** For each letter trigram, the ids of its words: gaps between ids, seven bits a byte. */
  starts: Uint32Array;
  postings: Uint8Array;
};

export function kgramsOf(codes: readonly number[]): number[] {
  const kgrams = codes.slice(2).map((code, at) => (codes[at] << (2 * CODE_BITS)) | (codes[at + 1] << CODE_BITS) | code);
  return [...new Set(kgrams)];
}

/** A rarer word than these would not outrank them from three edits away. */
const COMMON_WORDS = 50_000;
/** How many of a key's trigrams a word must have to be compared with it. */
const LEAST_SHARED = { count: 2, share: 0.3 };
const FREQUENCY_WEIGHT = 0.015;

const GAP_BITS = 7;
/** Set in each byte of a gap but its last. */
const CONTINUES = 1 << GAP_BITS;

/** Finds words by the letter trigrams they hold. */
export class KgramIndex {
  private shared: Uint8Array | undefined;

  constructor(
    private readonly data: KgramData,
    private readonly lexicon: Lexicon,
  ) {}

  /** Visits the words with a trigram in id order, and so commonest first, up to an id. */
  forEachWordWith(kgram: number, below: number, visit: (id: number) => void): void {
    const { starts, postings } = this.data;
    const end = starts[kgram + 1];
    let id = 0;
    let shift = 0;
    for (let at = starts[kgram]; at < end; at++) {
      id += (postings[at] & (CONTINUES - 1)) << shift;
      shift = postings[at] & CONTINUES ? shift + GAP_BITS : 0;
      if (shift !== 0) continue;
      if (id >= below) return;
      visit(id);
    }
  }

  count(kgram: number): number {
    return this.data.starts[kgram + 1] - this.data.starts[kgram];
  }

  /** The words whose trigrams overlap the key's most, by Jaccard's measure, with a lean towards common words. */
  mostAlike(key: string, limit: number): number[] {
    const { lexicon } = this;
    this.shared ??= new Uint8Array(COMMON_WORDS);
    const shared = this.shared.fill(0);
    const kgrams = kgramsOf(edgedCodes(key));
    const enough = Math.max(LEAST_SHARED.count, Math.round(kgrams.length * LEAST_SHARED.share));
    const ids: number[] = [];
    const tally = (id: number): void => {
      shared[id]++;
      if (shared[id] === enough) ids.push(id);
    };
    for (const kgram of kgrams) this.forEachWordWith(kgram, COMMON_WORDS, tally);
    const likeness = (id: number): number =>
      shared[id] / (kgrams.length + lexicon.length(id) - shared[id]) + FREQUENCY_WEIGHT * lexicon.logFrequency(id);
    return highest(ids, limit, likeness);
  }
}
