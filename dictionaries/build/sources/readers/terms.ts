/** Each reader gives the words of one file of terms. */
import { readText } from '../packages.ts';

const wordsOf = (term: string): string[] => term.split(/[^\p{L}\d]+/u);

function captures(path: string, pattern: RegExp): string[] {
  return [...readText(path).matchAll(pattern)].map(([, captured]) => captured);
}

/** A genus or a higher rank, or a genus and an epithet. Longer names are strains and samples. */
const TAXON = /\t([A-Z][a-z]+(?: [a-z]+)?)\t\|[^|\n]*\|\tscientific name\t/g;
/** Of the rest, most are known to a few taxonomists, and each would be one more typo to miss. */
const LEAST_NAMES_PER_WORD = 3;

export function speciesWords(path: string): string[] {
  const counts = new Map<string, number>();
  for (const word of captures(path, TAXON).flatMap(wordsOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].filter(([, count]) => count >= LEAST_NAMES_PER_WORD).map(([word]) => word);
}

export const allSpeciesWords = (path: string): string[] => captures(path, TAXON).flatMap(wordsOf);

export const ontologyWords = (path: string): string[] => captures(path, /^name: (.*)/gm).flatMap(wordsOf);

/** They include other languages and known misspellings. */
export const ontologySynonyms = (path: string): string[] => captures(path, /^synonym: "([^"]*)"/gm).flatMap(wordsOf);

const SYNSET_HEAD = /^\d{8} \d\d \w \w\w (.*?) \d{3} /gm;

/** WordNet's entries, which include anatomy, diseases, drugs, and legal and Latin phrases. */
export const wordNetWords = (path: string): string[] => captures(path, SYNSET_HEAD).flatMap(wordsOf);
