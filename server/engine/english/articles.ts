import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import type { Casing } from '../text/casing.ts';

export const DEFINITE_ARTICLE = 'the';

interface Neighbour {
  readonly key: string;
  readonly entry: number;
  readonly casing: Casing;
}

/** A sound is 1 for a vowel, -1 for a consonant, and 0 where it is unknown or varies. */
const SOUND_AFTER: ReadonlyMap<string, number> = new Map([
  ['a', -1],
  ['an', 1],
]);
/** Long enough, and with a vowel early enough, to be read as a word and not as letters. */
const READ_AS_WORD = /^(?=[a-z]{6})(?:[^aeiou]|[bcfgp][lr]|[dt]r|s[cklmnptw]r?|[cstw]h)?[aeiouy]/;
/** "user", "unpaid", "euro", "once", "xenon", "hour", "heir", "honest", "historic". */
const UNCLEAR_START = /^(?:[ux]|eu|on|h(?:our|eir|on|erb|istor))/;

/** Any other letter on its own is a symbol, or the pronoun. */
export function isOneLetterArticle(key: string): boolean {
  return key === 'a';
}

function listedSound(lexicon: Lexicon, entry: number): number {
  return Number(lexicon.has(entry, Flag.vowelSound)) - Number(lexicon.has(entry, Flag.consonantSound));
}

function firstSound(lexicon: Lexicon, word: Neighbour | undefined): number {
  if (!word) return 0;
  if (word.entry !== NO_WORD) return listedSound(lexicon, word.entry);
  if (word.casing !== 'lower' || !READ_AS_WORD.test(word.key) || UNCLEAR_START.test(word.key)) return 0;
  return /^[aeio]/.test(word.key) ? 1 : -1;
}

function soundAfterEntry(lexicon: Lexicon, entry: number): number {
  return lexicon.length(entry) <= 2 ? (SOUND_AFTER.get(lexicon.spelling(entry)) ?? 0) : 0;
}

/** 1 where an entry, put at `at`, makes "a" or "an" agree with the sound after it; -1 where they clash; else 0. */
export function articleAgreement(
  lexicon: Lexicon,
  words: readonly (Neighbour | undefined)[],
  at: number,
  entry: number,
): number {
  const wanted = soundAfterEntry(lexicon, entry);
  if (wanted !== 0) return wanted * firstSound(lexicon, words[at + 1]);
  const previous = words[at - 1]?.entry ?? NO_WORD;
  return previous === NO_WORD ? 0 : soundAfterEntry(lexicon, previous) * listedSound(lexicon, entry);
}

/** Whether this is "a" against "an" before a number, an acronym or code, whose sound nothing here knows. */
export function isUndecidableArticle(
  lexicon: Lexicon,
  words: readonly (Neighbour | undefined)[],
  at: number,
  candidate: number,
): boolean {
  const areArticles = [candidate, words[at]?.entry ?? NO_WORD].every((entry) => soundAfterEntry(lexicon, entry) !== 0);
  return areArticles && articleAgreement(lexicon, words, at, candidate) <= 0;
}
