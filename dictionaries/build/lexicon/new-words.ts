/** What the model knows of words that the lexicon lacks. */
import { ATTESTED_BITS, type Attestation, SCIENCE_BITS, attestedEntry } from '../../../server/engine/model/attested.ts';
import { BloomFilter } from '../../../server/engine/model/bloom-filter.ts';
import { LETTER_SYMBOLS, letterNgrams } from '../../../server/engine/model/letter-model.ts';
import type { ModelData } from '../../../server/engine/model/model.ts';
import { toCost } from '../tables.ts';
import type { Vocabulary } from './vocabulary.ts';

/** How many observations the shorter context is worth. */
const SMOOTHING = 20;

/** Each letter's probability after the `order - 1` before it, smoothed with the order below. */
function letterProbabilities(keys: readonly string[], order: number): Float64Array {
  if (order === 0) return Float64Array.of(1 / LETTER_SYMBOLS);
  const shorter = letterProbabilities(keys, order - 1);
  const counts = new Float64Array(LETTER_SYMBOLS ** order);
  const contextCounts = new Float64Array(shorter.length);
  const contextOf = (cell: number): number => Math.floor(cell / LETTER_SYMBOLS);
  for (const key of keys) {
    for (const cell of letterNgrams(key, counts.length)) {
      counts[cell]++;
      contextCounts[contextOf(cell)]++;
    }
  }
  return counts.map(
    (count, cell) =>
      (count + SMOOTHING * shorter[cell % shorter.length]) / (contextCounts[contextOf(cell)] + SMOOTHING),
  );
}

function learnLetters(keys: readonly string[], order: number): Uint8Array {
  return Uint8Array.from(letterProbabilities(keys, order), (probability) => toCost(Math.log(probability)));
}

export function buildNewWords({ attested, science }: Vocabulary): ModelData['newWords'] {
  const entries = Object.entries(attested).flatMap(([as, keys]) =>
    [...keys].map((key) => attestedEntry(key, as as Attestation)),
  );
  return {
    attested: BloomFilter.of(entries, ATTESTED_BITS).bits,
    science: BloomFilter.of(science, SCIENCE_BITS).bits,
    nameLetters: learnLetters([...attested.name], 3),
    jargonLetters: learnLetters([...attested.jargon], 3),
    termLetters: learnLetters([...attested.rare, ...science], 4),
  };
}
