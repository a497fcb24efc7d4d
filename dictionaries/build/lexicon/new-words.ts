import { type Attestation, AttestedWords, BITS_PER_ENTRY } from '../../../server/engine/model/attested.ts';
import { LETTER_TRIGRAMS, letterTrigrams } from '../../../server/engine/model/letter-model.ts';
import type { ModelData } from '../../../server/engine/model/model.ts';
import { toCost } from '../tables.ts';
import type { Vocabulary } from './vocabulary.ts';

/** How many observations the shorter context is worth. */
const SMOOTHING = 20;

function learnLetters(keys: Iterable<string>): Uint8Array {
  const trigrams = new Float64Array(LETTER_TRIGRAMS);
  const bigrams = new Float64Array(1024).fill(0.5);
  for (const key of keys) {
    for (const trigram of letterTrigrams(key)) {
      trigrams[trigram]++;
      bigrams[trigram & 1023]++;
    }
  }
  const contextCount = (counts: Float64Array, cell: number): number =>
    counts.subarray(cell & ~31, (cell | 31) + 1).reduce((sum, count) => sum + count);
  return Uint8Array.from(trigrams, (count, cell) => {
    const shorter = bigrams[cell & 1023] / contextCount(bigrams, cell & 1023);
    return toCost(Math.log((count + SMOOTHING * shorter) / (contextCount(trigrams, cell) + SMOOTHING)));
  });
}

export function buildNewWords({ attested }: Vocabulary): ModelData['newWords'] {
  const count = Object.values(attested).reduce((sum, keys) => sum + keys.size, 0);
  const bits = new Uint8Array(Math.ceil((count * BITS_PER_ENTRY) / 8));
  const filter = new AttestedWords(bits);
  for (const [as, keys] of Object.entries(attested)) for (const key of keys) filter.add(key, as as Attestation);
  return { attested: bits, nameLetters: learnLetters(attested.name), jargonLetters: learnLetters(attested.jargon) };
}
