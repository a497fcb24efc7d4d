import type { Candidate } from './candidate.ts';
import { startsWithCapitalPronoun } from '../grammar/capitals.ts';
import type { Word } from '../../lookup/words.ts';
import { Flag, type Lexicon } from '../../model/lexicon.ts';
import { NO_WORD } from '../../model/trie.ts';
import { casingOf } from '../../text/casing.ts';

// These weights were each tuned for first-fix accuracy on misspellings with and without context.
const NAME_IN_LOWER_CASE = 1.5;
const ACRONYM_IN_LOWER_CASE = 3.5;
const CAPITAL_INSIDE_SENTENCE = 2;

export function mayBeLowerCase(lexicon: Lexicon, { entry, spelling }: Candidate): boolean {
  return entry === NO_WORD ? casingOf(spelling) === 'lower' : lexicon.has(entry, Flag.lower);
}

/** The cost of a candidate's capitals, given those that were typed. */
export function caseCost(word: Word, candidate: Candidate, startsSentence: boolean, isLowerCaseWord: boolean): number {
  const casing = casingOf(candidate.spelling);
  if (word.casing === 'upper') return 0;
  if (casing === 'upper' && candidate.spelling.length > 1 && !isLowerCaseWord) return ACRONYM_IN_LOWER_CASE;
  if (word.casing === 'lower')
    return isLowerCaseWord || startsWithCapitalPronoun(candidate.spelling) ? 0 : NAME_IN_LOWER_CASE;
  return casing === 'lower' && !startsSentence ? CAPITAL_INSIDE_SENTENCE : 0;
}
