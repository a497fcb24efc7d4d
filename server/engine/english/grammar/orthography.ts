/** How English is written, as far as cutting it into tokens needs to know. */
import { wordsIn } from '../../common/patterns.ts';

export const VOWELS = 'aeiouy';
/** No English word is longer, so a longer key has no candidates. */
export const LONGEST_WORD = 45;

/** The letters that may follow a number: "2nd", "1990's", "20bn". */
export const NUMBER_ENDING = /st|nd|rd|th|['’]?s|[kmb]n?/;
/** "the ith row". */
export const ORDINAL_OF_VARIABLE = /^[ijkmn]th$/;

const ABBREVIATIONS = new Set(wordsIn('Mr Mrs Ms Dr Prof St Jr Sr vs cf approx Fig Mt'));
/** "e.g", or an initial other than the word "I". */
const INITIALS = /^(?:[a-z]\.[a-z]|[A-HJ-Z])$/;

export const LONGEST_ABBREVIATION = 6;

/** Whether a full stop after this text ends no sentence. */
export function isAbbreviation(text: string): boolean {
  return ABBREVIATIONS.has(text) || INITIALS.test(text);
}

/** Words that often open a sentence, and seldom name a member in code, as "Is", "Do", "With" and "Once" would. */
export const SENTENCE_OPENERS: readonly string[] = wordsIn(`
  The This These That Those There Then They Their It Its We Our You Your He She His Her I My A An If In On At As But So
  However Also Although Because Since Therefore Thus Otherwise Instead Please Thanks What Why How Here Each Some`);

/** `[sic]` or `(sic!)`, perhaps after a closing quotation mark or a comma. Sticky. */
const SIC = /[\s"'’”.,]{0,4}[[(]\s?sic[.!]?\s?[\])]/iy;

/** Whether the writer says that the word which ends here is quoted as it was, mistake and all. */
export function isMarkedAsQuoted(text: string, end: number): boolean {
  SIC.lastIndex = end;
  return SIC.test(text);
}
