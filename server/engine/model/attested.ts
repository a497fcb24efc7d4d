import { BloomFilter } from './bloom-filter.ts';
import type { Trie } from './trie.ts';

export type Attestation =
  /** Listed, and too far from any common word to hide its typos. */
  | 'rare'
  /** Listed, but also a likely typo of a common word. */
  | 'doubtful'
  /** Listed as a name, or used in news or an encyclopaedia in some case or other. */
  | 'name'
  /** Used there often. */
  | 'widespread'
  /** Listed or used by programmers. */
  | 'jargon'
  /** Two keys with a space between, of which one is no word alone: "ad hoc". */
  | 'phrase';

/** An attested word may be accepted outright, so the filter must hardly ever err. */
export const ATTESTED_BITS = 20;
/** The scientific word lists are long and hold mistakes, so they are only evidence, and a rougher filter will do. */
export const SCIENCE_BITS = 9;

export const attestedEntry = (key: string, as: Attestation): string => `${as} ${key}`;

/** Words that the lexicon lacks, and that some list or text has. They are never suggested. */
export class AttestedWords {
  private readonly filter: BloomFilter;

  /** Lists take in `misspellings` too, and are not believed there. */
  constructor(
    bits: Uint8Array,
    private readonly misspellings: Trie,
  ) {
    this.filter = new BloomFilter(bits, ATTESTED_BITS);
  }

  has(key: string, as: Attestation): boolean {
    return this.filter.has(attestedEntry(key, as)) && !this.misspellings.has(key);
  }
}
