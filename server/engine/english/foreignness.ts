/** How far a word speaks for English, or for another language of which nothing more is known. */
import type { Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import { FOREIGN_WORDS } from './grammar/foreign-words.ts';

/** Rough log likelihood ratios, foreign to English. Set so that three foreign words outvote English, and two typos do not. */
const VOTE = {
  foreignWord: 2.5,
  eitherWord: 0.3,
  unknown: 1.5,
  unknownName: 0.5,
  accented: 1,
  rareEnglish: -0.3,
  english: -1.5,
  commonEnglish: -3,
};
/** Log frequencies in English: of a common word, of a foreign word that is English too, of a rare word and of the rarest. */
const FREQUENCY = { common: -7, alsoEnglish: -10.5, rare: -11.5, rarest: -13 };
/** The lexicon has many rare words, abbreviations and names that are everyday words elsewhere. */
const WEAK_CLAIM = 0.5;
const PLAIN_LETTERS = /^[a-z'’]*$/i;

export function foreignness(lexicon: Lexicon, word: Word): number {
  const frequency = word.isListed ? lexicon.logFrequency(word.entry) : -Infinity;
  if (FOREIGN_WORDS.has(word.key)) return frequency > FREQUENCY.alsoEnglish ? VOTE.eitherWord : VOTE.foreignWord;
  if (!word.isListed) {
    const asUnknown = word.casing === 'lower' ? VOTE.unknown : VOTE.unknownName;
    return asUnknown + (word.hasAccent ? VOTE.accented : 0);
  }
  const isCommon = frequency > FREQUENCY.common;
  if (word.key.length < 3) return word.key.length === 2 && isCommon ? VOTE.english : 0;
  if (isCommon) return VOTE.commonEnglish;
  return frequency > FREQUENCY.rare ? VOTE.english : VOTE.rareEnglish;
}

/** Whether it is evidence of another language, which a typo is not. */
export function isSignOfForeign(lexicon: Lexicon, word: Word): boolean {
  return word.hasAccent || (FOREIGN_WORDS.has(word.key) && foreignness(lexicon, word) === VOTE.foreignWord);
}

/** Whether a passage has a word that is common in English alone, or its words lean to English, typos and all. */
export function showsEnglish(lexicon: Lexicon, { words }: Passage): boolean {
  const votes = words.flatMap((word) => (word ? foreignness(lexicon, word) : []));
  return votes.includes(VOTE.commonEnglish) || votes.reduce((sum, one) => sum + one, 0) < VOTE.english / 2;
}

/** From 0 to 1. */
export function englishClaimOn(lexicon: Lexicon, { text, key, entry, isListed }: Word): number {
  // The lexicon is searched without accents, and would take "für" for "fur".
  if (!isListed || !PLAIN_LETTERS.test(text)) return 0;
  const least = FOREIGN_WORDS.has(key) ? FREQUENCY.alsoEnglish : FREQUENCY.rarest;
  return lexicon.logFrequency(entry) > least ? 1 : WEAK_CLAIM;
}
