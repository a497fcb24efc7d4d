/**
 * What one file can show of a word or a pair of words. A fact is a hash, so an index of them holds none of the
 * project's text.
 */
import { hashText, scramble } from '../common/maths.ts';

/** A word's different neighbours are told apart by falling into one of this many classes. */
export const CLASSES = 12;

export const Sign = {
  /** The file has the word in some way, or in running text. Only the second is noted of words in the lexicon. */
  anywhere: 1,
  inText: 2,
  /** In code, as a whole name: once, and more than once. */
  name: 3,
  repeatedName: 4,
  /** In a manifest, or as a program in `bin` or `cmd`. */
  dependency: 5,
  /** As the name of the file, of a folder above it, or of a module that it imports. */
  path: 6,
  codeSpan: 7,
  /** These two are the first of `CLASSES` signs each: by the words beside it, and by the name that it is part of. */
  firstSentenceClass: 8,
  firstNameClass: 8 + CLASSES,
} as const;

/** 2³² over the golden ratio, which spreads small numbers evenly. */
const SPREAD = 0x9e3779b1;

export const wordHash = hashText;

/** Never 0, which marks an empty slot. */
export function factOf(sign: number, word: number): number {
  return scramble(word + Math.imul(sign, SPREAD)) | 0 || 1;
}

export function phraseFact(first: number, second: number): number {
  return factOf(first, scramble(second));
}

/** Two words with a hyphen between them. */
export function hyphenatedFact(first: number, second: number): number {
  return factOf(Sign.inText, phraseFact(first, second));
}
