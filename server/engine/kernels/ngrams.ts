/** A word trigram model with back-off. `NgramData` in the engine describes its tables. */
import { logOf, scramble } from './maths';
import { Table, newRecord } from './memory';

/** One of `Mark` in server/engine/text/tokenizer.ts. */
const BOUNDARY = 1;
const NOT_FOUND = -1;

@unmanaged
export class Ngrams {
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
}

export function newNgrams(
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

export function findBigram(model: Ngrams, first: i32, second: i32): i32 {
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

/** log P(word | before, previous). */
export function logProbability(model: Ngrams, before: i32, previous: i32, word: i32): f64 {
  const history = previous == BOUNDARY ? NOT_FOUND : findBigram(model, before, previous);
  const bigram = findBigram(model, previous, word);
  let cost = 0;
  if (history != NOT_FOUND) {
    const trigram = bigram == NOT_FOUND ? NOT_FOUND : findTrigram(model, history, word);
    if (trigram != NOT_FOUND) return logOf(model.trigramCosts[trigram]);
    cost = model.bigramBackoffs[history];
  }
  if (bigram != NOT_FOUND) return logOf(cost + model.bigramCosts[bigram]);
  cost += model.unigramBackoffs[previous];
  return logOf(cost + model.unigramCosts[word]);
}
