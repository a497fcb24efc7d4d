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

/** Finds words by the letter trigrams they hold. */
export class KgramIndex {
  private shared: Uint8Array | undefined;

  constructor(private readonly data: KgramData, private readonly lexicon: Lexicon) {}

  /** In id order, and so commonest first. */
  wordsWith(kgram: number): number[] {
    const { starts, postings } = this.data, ids: number[] = [];
    for (let at = starts[kgram], id = 0, shift = 0; at < starts[kgram + 1]; at++) {
      id += (postings[at] & 127) << shift;
      shift = postings[at] & 128 ? shift + 7 : 0;
      if (shift === 0) ids.push(id);
    }
    return ids;
  }

  count(kgram: number): number {
    return this.data.starts[kgram + 1] - this.data.starts[kgram];
  }

  /** The words whose trigrams overlap the key's most, by Jaccard's measure, with a lean towards common words. */
  mostAlike(key: string, limit: number): number[] {
    const { lexicon } = this;
    const shared = (this.shared ??= new Uint8Array(lexicon.size)).fill(0);
    const kgrams = kgramsOf(edgedCodes(key)), enough = Math.max(2, Math.round(kgrams.length * 0.3));
    const ids: number[] = [];
    for (const kgram of kgrams) {
      for (const id of this.wordsWith(kgram)) if (++shared[id] === enough) ids.push(id);
    }
    const likeness = (id: number): number => shared[id] / (kgrams.length + lexicon.length(id) - shared[id]) + 0.015 * lexicon.logFrequency(id);
    return ids.map((id) => ({ id, score: likeness(id) })).sort((a, b) => b.score - a.score).slice(0, limit).map(({ id }) => id);
  }
}
