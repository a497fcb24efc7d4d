import { withoutPossessive } from '../english/grammar/clitics.ts';

export type Casing = 'lower' | 'capitalised' | 'upper' | 'mixed';

export function casingOf(word: string): Casing {
  const lower = word.toLowerCase();
  if (word === lower) return 'lower';
  if (word.slice(1) === lower.slice(1)) return 'capitalised';
  const stem = withoutPossessive(word);
  return stem === stem.toUpperCase() ? 'upper' : 'mixed';
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Writes a fix in the case of the word it replaces. A name keeps its own capitals. */
export function inCaseOf(typed: string, fix: string): string {
  if (casingOf(typed) === 'upper' && typed.length > 1) return fix.toUpperCase();
  const [firstWord] = fix.split(' ');
  return /^\p{Lu}/u.test(typed) && casingOf(firstWord) === 'lower' ? capitalise(fix) : fix;
}
