import { wordsIn } from '../../common/patterns.ts';

/** Often confused, and no name even with a capital inside a sentence. */
export const NEVER_NAMES: ReadonlySet<string> = new Set(
  wordsIn(`
  its it's your you're their there they're whose who's then than wont cant`),
);

/** The one word that has a capital wherever it stands and is no name. */
export const CAPITAL_PRONOUN = { text: 'I', key: 'i' } as const;

/** "I", "I'm", "I am". */
export function startsWithCapitalPronoun(spelling: string): boolean {
  return /^I\b/.test(spelling);
}

/** "i'm", "i'll". */
export function isContractedCapitalPronoun(key: string): boolean {
  return key.startsWith("i'");
}

/** Right in either case, though the lexicon has only "OK". */
export const CASELESS_WORD = 'ok';
