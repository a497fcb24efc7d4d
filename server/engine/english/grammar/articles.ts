import { Flag, type Lexicon } from '../../model/lexicon.ts';
import { NO_WORD } from '../../model/trie.ts';
import type { Casing } from '../../text/casing.ts';

export const DEFINITE_ARTICLE = 'the';

/** A word's first sound. It is `unsure` where it is unknown, or varies. */
export const Sound = { consonant: -1, unsure: 0, vowel: 1 } as const;

const SOUND_AFTER: ReadonlyMap<string, number> = new Map([
  ['a', Sound.consonant],
  ['an', Sound.vowel],
]);
/** With a vowel early enough to be read as a word, and not as letters. */
const PRONOUNCEABLE = /^(?:[^aeiou]|[bcfgp][lr]|[dt]r|s[cklmnptw]r?|[cstw]h)?[aeiouy]/;
/** A shorter one may be read as letters all the same. */
const SURELY_A_WORD = 6;
/** "user", "unpaid", "euro", "once", "xenon", "yttrium", "hour", "heir", "honest", "historic". */
const UNCLEAR_START = /^(?:[ux]|y[^aeiou]|eu|on|h(?:our|eir|on|erb|istor))/;
/** "eff", "aitch", "ell". */
const LETTER_WITH_VOWEL_SOUND = /^[aefhilmnorsx]/;
/** Few English words open with "u" and two more consonants, as "URL" and "USB" do, unless they are listed. */
const SPELLED_OUT = /^(?:[^aeiouy]+|u[^aeiouy]{2})s?$/;
/** Has no vowel, and yet many say "sequel" and "scuzzy". */
const ALSO_SAID_AS_WORD = /^(?:sql|scsi)/;

/** Any other letter on its own is a symbol, or the pronoun. */
export function isOneLetterArticle(key: string): boolean {
  return key === 'a';
}

export function listedSound(lexicon: Lexicon, entry: number): number {
  return Number(lexicon.has(entry, Flag.vowelSound)) - Number(lexicon.has(entry, Flag.consonantSound));
}

function soundAsWord(key: string): number {
  if (UNCLEAR_START.test(key)) return Sound.unsure;
  return /^[aeio]/.test(key) ? Sound.vowel : Sound.consonant;
}

function soundAsLetters(key: string): number {
  return LETTER_WITH_VOWEL_SOUND.test(key) ? Sound.vowel : Sound.consonant;
}

/** A word in capitals, or one that the lexicon lacks, may be read as a word or letter by letter: "an LED", "a led". */
export function firstSound(lexicon: Lexicon, key: string, entry: number, casing: Casing): number {
  const isListed = entry !== NO_WORD;
  const isInCapitals = casing === 'upper';
  if (ALSO_SAID_AS_WORD.test(key)) return Sound.unsure;
  if (isInCapitals && SPELLED_OUT.test(key)) return soundAsLetters(key);
  const asWord = isListed ? listedSound(lexicon, entry) : soundAsWord(key);
  const looksLikeWord = casing !== 'mixed' && key.length >= SURELY_A_WORD && PRONOUNCEABLE.test(key);
  // "FFmpeg" opens with letters, and "GitHub" with a word.
  const mayOpenWithLetters = isInCapitals || (casing === 'mixed' && !PRONOUNCEABLE.test(key));
  if (looksLikeWord || (isListed && !mayOpenWithLetters)) return asWord;
  return asWord === soundAsLetters(key) ? asWord : Sound.unsure;
}

/** The sound that a key must be followed by: `unsure` for all but "a" and "an". */
export function soundAfter(key: string): number {
  return SOUND_AFTER.get(key) ?? Sound.unsure;
}
