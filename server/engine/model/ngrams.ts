import type { Address, Kernels } from './kernels.ts';

export const NOT_FOUND = -1;
/** The unigram cost of a token that a model has never seen. */
export const ABSENT = 255;
export const CONTEXT_VOCABULARY = 1 << 16;

export type NgramData = {
  unigramCosts: Uint8Array;
  unigramBackoffs: Int8Array;
  /** Bigrams are grouped by their first word, and sorted by their second. */
  bigramStarts: Uint32Array;
  bigramWords: Uint16Array;
  bigramCosts: Uint8Array;
  bigramBackoffs: Int8Array;
  /** Trigrams are hashed into buckets, and told apart by a fingerprint. */
  bucketStarts: Uint32Array;
  trigramPrints: Uint16Array;
  trigramCosts: Uint8Array;
};

/** Two token ids as one small integer. */
export const phraseKey = (first: number, second: number): number => (first << 16) | second;

/** In the order that the kernel takes them. */
export const NGRAM_TABLES = [
  'unigramCosts',
  'unigramBackoffs',
  'bigramStarts',
  'bigramWords',
  'bigramCosts',
  'bigramBackoffs',
  'bucketStarts',
  'trigramPrints',
  'trigramCosts',
] as const;

/** A word trigram model with back-off. `Mark.none` stands for no context. */
export class NgramModel {
  readonly address: Address;

  constructor(
    private readonly data: NgramData,
    readonly kernels: Kernels,
  ) {
    const tables = NGRAM_TABLES.map((name) => kernels.addressOf(data[name]));
    this.address = kernels.run.newNgrams(data.bucketStarts.length - 1, ...tables);
  }

  knows(word: number): boolean {
    return this.data.unigramCosts[word] !== ABSENT;
  }

  bigram(first: number, second: number): number {
    return this.kernels.run.findBigram(this.address, first, second);
  }

  /** log P(word | before, previous). */
  logProbability(before: number, previous: number, word: number): number {
    return this.kernels.run.logProbability(this.address, before, previous, word);
  }
}
