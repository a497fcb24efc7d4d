import { wordsIn } from '../common/word-table.ts';

const ABBREVIATIONS = new Set(wordsIn('Mr Mrs Ms Dr Prof St Jr Sr vs cf approx Fig Mt'));
/** "e.g", or an initial other than the word "I". */
const INITIALS = /^(?:[a-z]\.[a-z]|[A-HJ-Z])$/;

export const LONGEST_ABBREVIATION = 6;

/** Whether a full stop after this text ends no sentence. */
export function isAbbreviation(text: string): boolean {
  return ABBREVIATIONS.has(text) || INITIALS.test(text);
}
