import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { type Estimates, Ngrams, lastTwoOf, ngramKey, wordOf } from './estimates.ts';

/** The lexicon's share in the unigram, so that everyday words are not lost among technical ones. */
const LEXICON_SHARE = 0.1;

/** Chen and Goodman's three discounts, for counts of one, two and more. */
function discounts(counts: Float64Array): number[] {
  const n = [0, 0, 0, 0, 0];
  for (const count of counts) if (count <= 4) n[count]++;
  const y = n[1] / (n[1] + 2 * n[2]);
  return [0, ...[1, 2, 3].map((count) => count - ((count + 1) * y * n[count + 1]) / n[count])];
}

function interpolate(counts: Ngrams, lower: (key: number) => number): Ngrams {
  const discount = discounts(counts.values);
  const probabilities = new Float64Array(counts.keys.length);
  counts.forEachHistory((_, start, end) => {
    let total = 0;
    let spare = 0;
    for (let at = start; at < end; at++) {
      total += counts.values[at];
      spare += discount[Math.min(3, counts.values[at])];
    }
    for (let at = start; at < end; at++) {
      probabilities[at] =
        (counts.values[at] - discount[Math.min(3, counts.values[at])] + spare * lower(counts.keys[at])) / total;
    }
  });
  return new Ngrams(counts.keys, probabilities);
}

/** Interpolated, modified Kneser-Ney over a stream of token ids. */
export function estimate(stream: Uint16Array, lexicon: Lexicon): Estimates {
  const triples = new Float64Array(stream.length);
  const openings: number[] = [];
  const frequencies = new Float64Array(CONTEXT_VOCABULARY);
  let count = 0;
  for (let at = 2; at < stream.length; at++) {
    const previous = stream[at - 1];
    const word = stream[at];
    if (word === Mark.none || previous === Mark.none) continue;
    frequencies[word] += 1 / stream.length;
    // Nothing precedes the start of a sentence, so its bigram keeps its plain count.
    if (previous === Mark.boundary) openings.push(ngramKey(previous, word));
    else triples[count++] = ngramKey(ngramKey(stream[at - 2], previous), word);
  }
  const trigramCounts = Ngrams.count(triples.subarray(0, count));
  const continuations = new Float64Array(trigramCounts.keys.length + openings.length);
  continuations.set(trigramCounts.keys.map(lastTwoOf));
  continuations.set(openings, trigramCounts.keys.length);
  const bigramCounts = Ngrams.count(continuations);

  const unigrams = Float64Array.from(frequencies, (_, id) => LEXICON_SHARE * Math.exp(lexicon.logFrequency(id)));
  for (const key of bigramCounts.keys) unigrams[wordOf(key)] += (1 - LEXICON_SHARE) / bigramCounts.keys.length;
  unigrams[Mark.none] = 0;
  const bigrams = interpolate(bigramCounts, (key) => unigrams[wordOf(key)]);
  const trigrams = interpolate(trigramCounts, (key) => bigrams.values[bigrams.indexOf(lastTwoOf(key))]);
  return { unigrams, frequencies, bigrams, trigrams: trigrams.filter((at) => trigramCounts.values[at] > 1) };
}
