/** Prunes a model to a size and lays it out as the engine reads it. */
import { COST_STEPS, clamp } from '../../../server/engine/common/maths.ts';
import { Kernels } from '../../../server/engine/model/kernels.ts';
import { ABSENT, CONTEXT_VOCABULARY, NOT_FOUND, type NgramData } from '../../../server/engine/model/ngrams.ts';
import { startsOf, toCost } from '../tables.ts';
import { type Estimates, type Ngrams, historyOf, lastTwoOf, wordOf } from './estimates.ts';

export interface Budget {
  readonly bigrams: number;
  readonly trigrams: number;
}

/** Eight 16-bit fingerprints to a bucket pass one absent trigram in 8,000. */
const BUCKET_SIZE = 8;
/** Rounding in the source model can leave a history nothing to back off with. */
const LEAST_SPARE = 0.01;

type Probability = (key: number) => number;

/** Visits each history with the weight that makes its probabilities sum to one. */
function forEachBackoff(
  ngrams: Ngrams,
  lower: Probability,
  visit: (history: number, weight: number, start: number, end: number) => void,
): void {
  ngrams.forEachHistory((history, start, end) => {
    let spare = 1;
    let lowerSpare = 1;
    for (let at = start; at < end; at++) {
      spare -= ngrams.values[at];
      lowerSpare -= lower(ngrams.keys[at]);
    }
    visit(history, Math.max(LEAST_SPARE, spare) / Math.max(LEAST_SPARE, lowerSpare), start, end);
  });
}

/** Keeps the n-grams whose loss would change the model most (Seymore and Rosenfeld's weighted difference). */
function prune(ngrams: Ngrams, size: number, lower: Probability, historyShare: Probability): Ngrams {
  if (ngrams.keys.length <= size) return ngrams;
  const worth = new Float32Array(ngrams.keys.length);
  forEachBackoff(ngrams, lower, (history, weight, start, end) => {
    const share = historyShare(history);
    for (let at = start; at < end; at++)
      worth[at] = share * ngrams.values[at] * Math.abs(Math.log(ngrams.values[at] / (weight * lower(ngrams.keys[at]))));
  });
  const least = worth.toSorted()[worth.length - size];
  return ngrams.filter((at) => worth[at] > least);
}

const toBackoff = (weight: number): number => clamp(Math.round(-Math.log(weight) * COST_STEPS), -127, 127);

export function packNgrams(estimates: Estimates, budget: Budget): NgramData {
  const { unigrams, frequencies } = estimates;
  const unigram: Probability = (key) => unigrams[wordOf(key)];
  const bigrams = prune(estimates.bigrams, budget.bigrams, unigram, (word) => frequencies[word]);
  const bigram: Probability = (key) => bigrams.values[bigrams.indexOf(lastTwoOf(key))];
  // The engine looks for a trigram only when it has found both of its bigrams.
  const reachable = estimates.trigrams.filter((at) =>
    [historyOf, lastTwoOf].every((part) => bigrams.indexOf(part(estimates.trigrams.keys[at])) !== NOT_FOUND),
  );
  const trigrams = prune(
    reachable,
    budget.trigrams,
    bigram,
    (history) => frequencies[historyOf(history)] * bigram(history),
  );

  const unigramBackoffs = new Int8Array(CONTEXT_VOCABULARY);
  const followers = new Uint32Array(CONTEXT_VOCABULARY);
  forEachBackoff(bigrams, unigram, (word, weight, start, end) => {
    unigramBackoffs[word] = toBackoff(weight);
    followers[word] = end - start;
  });
  const bigramBackoffs = new Int8Array(bigrams.keys.length);
  const histories = new Uint32Array(trigrams.keys.length);
  forEachBackoff(trigrams, bigram, (history, weight, start, end) => {
    histories.fill(bigrams.indexOf(history), start, end);
    bigramBackoffs[histories[start]] = toBackoff(weight);
  });

  const { trigramBucket, trigramPrint } = new Kernels().run;
  const sizes = new Uint32Array(Math.ceil(trigrams.keys.length / BUCKET_SIZE));
  const buckets = histories.map((history, at) => trigramBucket(history, wordOf(trigrams.keys[at]), sizes.length));
  for (const bucket of buckets) sizes[bucket]++;
  const bucketStarts = startsOf(sizes);
  const trigramPrints = new Uint16Array(buckets.length);
  const trigramCosts = new Uint8Array(buckets.length);
  buckets.forEach((bucket, at) => {
    const cell = bucketStarts[bucket] + --sizes[bucket];
    trigramPrints[cell] = trigramPrint(histories[at], wordOf(trigrams.keys[at]));
    trigramCosts[cell] = toCost(Math.log(trigrams.values[at]));
  });
  return {
    unigramCosts: Uint8Array.from(unigrams, (probability) =>
      probability > 0 ? toCost(Math.log(probability)) : ABSENT,
    ),
    unigramBackoffs,
    bigramStarts: startsOf(followers),
    bigramWords: Uint16Array.from(bigrams.keys, wordOf),
    bigramCosts: Uint8Array.from(bigrams.values, (probability) => toCost(Math.log(probability))),
    bigramBackoffs,
    bucketStarts,
    trigramPrints,
    trigramCosts,
  };
}
