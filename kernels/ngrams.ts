/** A word trigram model with back-off. `NgramData` in the engine describes its tables. `NONE` stands for no context. */
import { logOf, scramble } from './maths';
import { Table, newRecord } from './memory';
import { BOUNDARY, NONE } from './tokens';

export const NOT_FOUND = -1;
/** The unigram cost of a token that a model has never seen. */
const ABSENT = 255;

@unmanaged
export class Ngrams {
  order: i32;
  unigramCosts: Table<u8>;
  unigramBackoffs: Table<i8>;
  bigramStarts: Table<i32>;
  bigramWords: Table<u16>;
  bigramCosts: Table<u8>;
  bigramBackoffs: Table<i8>;
  buckets: i32;
  bucketStarts: Table<i32>;
  trigramPrints: Table<u16>;
  trigramCosts: Table<u8>;
  /** How many words the last probability was looked up with. */
  matched: i32;
}

export function newNgrams(
  order: i32,
  buckets: i32,
  unigramCosts: Table<u8>,
  unigramBackoffs: Table<i8>,
  bigramStarts: Table<i32>,
  bigramWords: Table<u16>,
  bigramCosts: Table<u8>,
  bigramBackoffs: Table<i8>,
  bucketStarts: Table<i32>,
  trigramPrints: Table<u16>,
  trigramCosts: Table<u8>,
): Ngrams {
  const model = newRecord<Ngrams>();
  model.order = order;
  model.unigramCosts = unigramCosts;
  model.unigramBackoffs = unigramBackoffs;
  model.bigramStarts = bigramStarts;
  model.bigramWords = bigramWords;
  model.bigramCosts = bigramCosts;
  model.bigramBackoffs = bigramBackoffs;
  model.buckets = buckets;
  model.bucketStarts = bucketStarts;
  model.trigramPrints = trigramPrints;
  model.trigramCosts = trigramCosts;
  return model;
}

export function trigramBucket(bigram: i32, word: i32, buckets: i32): i32 {
  return (scramble((bigram * 0x9e3779b1) ^ word) >>> 1) % buckets;
}

export function trigramPrint(bigram: i32, word: i32): i32 {
  return scramble(word * 0x7feb352d + bigram) & 0xffff;
}

export function knows(model: Ngrams, word: i32): bool {
  return model.unigramCosts[word] != ABSENT;
}

export function findBigram(model: Ngrams, first: i32, second: i32): i32 {
  if (model.order < 2) return NOT_FOUND;
  const words = model.bigramWords;
  let low = model.bigramStarts[first];
  // The ids differ and ascend, so a common word, whose id is low, lies near the start.
  let count = min(model.bigramStarts[first + 1] - low, second + 1);
  if (count == 0) return NOT_FOUND;
  // A binary search without a branch that the processor could guess wrong.
  while (count > 1) {
    const half = count >> 1;
    low = select(low + half, low, i32(words[low + half]) <= second);
    count -= half;
  }
  return i32(words[low]) == second ? low : NOT_FOUND;
}

function findTrigram(model: Ngrams, history: i32, word: i32): i32 {
  const bucket = trigramBucket(history, word, model.buckets);
  const print = trigramPrint(history, word);
  const end = model.bucketStarts[bucket + 1];
  for (let at = model.bucketStarts[bucket]; at < end; at++) {
    if (i32(model.trigramPrints[at]) == print) return at;
  }
  return NOT_FOUND;
}

/** How much likelier one token makes the next, as a log. */
export function affinity(model: Ngrams, first: i32, second: i32): f64 {
  if (first == NONE || second == NONE || model.order < 2) return 0;
  const bigram = findBigram(model, first, second);
  if (bigram == NOT_FOUND) return logOf(model.unigramBackoffs[first]);
  return logOf(i32(model.bigramCosts[bigram]) - i32(model.unigramCosts[second]));
}

/** log P(word | before, previous). */
export function logProbability(model: Ngrams, before: i32, previous: i32, word: i32): f64 {
  const history = previous == BOUNDARY ? NOT_FOUND : findBigram(model, before, previous);
  return logProbabilityOf(model, history, findBigram(model, previous, word), previous, word);
}

/** The same, for a caller that has already found the bigrams (before, previous) and (previous, word). */
export function logProbabilityOf(model: Ngrams, history: i32, bigram: i32, previous: i32, word: i32): f64 {
  let cost = 0;
  if (history != NOT_FOUND && model.order > 2) {
    const trigram = bigram == NOT_FOUND ? NOT_FOUND : findTrigram(model, history, word);
    if (trigram != NOT_FOUND) {
      model.matched = 3;
      return logOf(model.trigramCosts[trigram]);
    }
    cost = model.bigramBackoffs[history];
  }
  model.matched = bigram == NOT_FOUND ? 1 : 2;
  if (bigram != NOT_FOUND) return logOf(cost + model.bigramCosts[bigram]);
  if (model.order > 1) cost += model.unigramBackoffs[previous];
  return logOf(cost + model.unigramCosts[word]);
}
