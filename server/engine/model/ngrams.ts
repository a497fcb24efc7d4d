import { COST_STEPS, scramble } from '../common/maths.ts';
import { Mark } from '../text/tokenizer.ts';

export const NOT_FOUND = -1;
/** The unigram cost of a token that a model has never seen. */
export const ABSENT = 255;
export const CONTEXT_VOCABULARY = 1 << 16;
export type Order = 1 | 2 | 3;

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

export function trigramBucket(bigram: number, word: number, buckets: number): number {
  return (scramble(Math.imul(bigram, 0x9e3779b1) ^ word) >>> 1) % buckets;
}

export function trigramPrint(bigram: number, word: number): number {
  return scramble(Math.imul(word, 0x7feb352d) + bigram) & 0xffff;
}

/** A word trigram model with back-off. `Mark.none` stands for no context. */
export class NgramModel {
  /** How many words the last probability was looked up with. */
  matched = 0;

  constructor(
    private readonly data: NgramData,
    private readonly order: Order,
  ) {}

  knows(word: number): boolean {
    return this.data.unigramCosts[word] !== ABSENT;
  }

  bigram(first: number, second: number): number {
    if (this.order < 2) return NOT_FOUND;
    const { bigramStarts, bigramWords } = this.data;
    let low = bigramStarts[first];
    // The ids differ and ascend, so a common word, whose id is low, lies near the start.
    let high = Math.min(bigramStarts[first + 1] - 1, low + second);
    while (low <= high) {
      const middle = (low + high) >>> 1;
      const word = bigramWords[middle];
      if (word === second) return middle;
      if (word < second) low = middle + 1;
      else high = middle - 1;
    }
    return NOT_FOUND;
  }

  /** How much likelier one token makes the next, as a log. */
  affinity(first: number, second: number): number {
    if (first === Mark.none || second === Mark.none || this.order < 2) return 0;
    const { unigramCosts, unigramBackoffs, bigramCosts } = this.data;
    const bigram = this.bigram(first, second);
    const saving = bigram === NOT_FOUND ? -unigramBackoffs[first] : unigramCosts[second] - bigramCosts[bigram];
    return saving / COST_STEPS;
  }

  /** log P(word | before, previous). */
  logProbability(before: number, previous: number, word: number): number {
    const history = previous === Mark.boundary ? NOT_FOUND : this.bigram(before, previous);
    return this.logProbabilityOf(history, this.bigram(previous, word), previous, word);
  }

  /** The same, for a caller that has already found the bigrams (before, previous) and (previous, word). */
  logProbabilityOf(history: number, bigram: number, previous: number, word: number): number {
    const { data } = this;
    let cost = 0;
    if (history !== NOT_FOUND && this.order > 2) {
      const trigram = bigram === NOT_FOUND ? NOT_FOUND : this.trigram(history, word);
      if (trigram !== NOT_FOUND) {
        this.matched = 3;
        return -data.trigramCosts[trigram] / COST_STEPS;
      }
      cost = data.bigramBackoffs[history];
    }
    this.matched = bigram === NOT_FOUND ? 1 : 2;
    if (bigram !== NOT_FOUND) return -(cost + data.bigramCosts[bigram]) / COST_STEPS;
    if (this.order > 1) cost += data.unigramBackoffs[previous];
    return -(cost + data.unigramCosts[word]) / COST_STEPS;
  }

  private trigram(history: number, word: number): number {
    const { bucketStarts, trigramPrints } = this.data;
    const bucket = trigramBucket(history, word, bucketStarts.length - 1);
    const print = trigramPrint(history, word);
    for (let at = bucketStarts[bucket], end = bucketStarts[bucket + 1]; at < end; at++) {
      if (trigramPrints[at] === print) return at;
    }
    return NOT_FOUND;
  }
}
