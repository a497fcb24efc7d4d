import { highest } from '../common/maths.ts';
import { edgedCodes } from '../text/keys.ts';
import type { Lexicon } from './lexicon.ts';

export type KgramData = {
  /** For each letter trigram, the ids of its words: gaps between ids, seven bits a byte. */
  starts: Uint32Array;
  postings: Uint8Array;
};

export function kgramsOf(codes: readonly number[]): number[] {
  return [...new Set(codes.slice(2).map((code, at) => (codes[at] << 10) | (codes[at + 1] << 5) | code))];
}

/** A rarer word than these would not outrank them from three edits away. */
const COMMON_WORDS = 50_000;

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
    for (let at = starts[kgram], end = starts[kgram + 1], id = 0, shift = 0; at < end; at++) {
      id += (postings[at] & 127) << shift;
      shift = postings[at] & 128 ? shift + 7 : 0;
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
    const shared = (this.shared ??= new Uint8Array(COMMON_WORDS)).fill(0);
    const kgrams = kgramsOf(edgedCodes(key));
    const enough = Math.max(2, Math.round(kgrams.length * 0.3));
    const ids: number[] = [];
    const tally = (id: number): void => void (++shared[id] === enough && ids.push(id));
    for (const kgram of kgrams) this.forEachWordWith(kgram, COMMON_WORDS, tally);
    const likeness = (id: number): number =>
      shared[id] / (kgrams.length + lexicon.length(id) - shared[id]) + 0.015 * lexicon.logFrequency(id);
    return highest(ids, limit, likeness);
  }
}
