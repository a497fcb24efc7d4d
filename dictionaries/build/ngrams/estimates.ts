import { CONTEXT_VOCABULARY, NOT_FOUND } from '../../../server/engine/model/ngrams.ts';

/** An n-gram is one number, with its words' ids as digits. */
export const ngramKey = (history: number, word: number): number => history * CONTEXT_VOCABULARY + word;
export const historyOf = (key: number): number => Math.floor(key / CONTEXT_VOCABULARY);
export const wordOf = (key: number): number => key - historyOf(key) * CONTEXT_VOCABULARY;
export const lastTwoOf = (trigram: number): number => ngramKey(wordOf(historyOf(trigram)), wordOf(trigram));

/** Sorted n-grams of one length, each with a value. */
export class Ngrams {
  constructor(
    readonly keys: Float64Array,
    readonly values: Float64Array,
  ) {}

  /** Counts the occurrences, which it sorts in place. */
  static count(occurrences: Float64Array): Ngrams {
    occurrences.sort();
    const counts = new Float64Array(occurrences.length);
    let distinct = 0;
    for (const key of occurrences) {
      if (distinct === 0 || occurrences[distinct - 1] !== key) occurrences[distinct++] = key;
      counts[distinct - 1]++;
    }
    return new Ngrams(occurrences.slice(0, distinct), counts.slice(0, distinct));
  }

  indexOf(key: number): number {
    for (let low = 0, high = this.keys.length - 1; low <= high;) {
      const middle = (low + high) >>> 1;
      if (this.keys[middle] === key) return middle;
      if (this.keys[middle] < key) low = middle + 1;
      else high = middle - 1;
    }
    return NOT_FOUND;
  }

  filter(keep: (at: number) => boolean): Ngrams {
    const kept = Uint8Array.from(this.keys, (_, at) => Number(keep(at)));
    return new Ngrams(
      this.keys.filter((_, at) => kept[at]),
      this.values.filter((_, at) => kept[at]),
    );
  }

  /** Visits each run of n-grams that share a history. */
  forEachHistory(visit: (history: number, start: number, end: number) => void): void {
    for (let start = 0, end = 0; start < this.keys.length; start = end) {
      const history = historyOf(this.keys[start]);
      while (end < this.keys.length && historyOf(this.keys[end]) === history) end++;
      visit(history, start, end);
    }
  }
}

/** Conditional probabilities, before pruning. Back-off weights follow from them. */
export interface Estimates {
  readonly unigrams: Float64Array;
  /** Each word's plain share of the text, which a Kneser-Ney unigram is not. */
  readonly frequencies: Float64Array;
  readonly bigrams: Ngrams;
  readonly trigrams: Ngrams;
}
