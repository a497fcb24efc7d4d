/** What a Hunspell `.aff` file says that helps to find fixes. */

/** Writers put `typed` for `intended`. */
export interface Replacement {
  readonly typed: string;
  readonly intended: string;
  /** Whether it holds only at a word's start, and only at its end. */
  readonly isAtStart: boolean;
  readonly isAtEnd: boolean;
}

export interface AffixFile {
  readonly replacements: readonly Replacement[];
  /** The letters that its prefixes and suffixes add. */
  readonly affixes: readonly string[];
  /** Whether an entry with these flags is kept out of suggestions, as insults are. */
  isUnsuggested(flags: string): boolean;
}

function splitFlags(flags: string, form: string | undefined): string[] {
  if (form === 'num') return flags.split(',');
  return form === 'long' ? (flags.match(/../g) ?? []) : [...flags];
}

/** `^` and `$` tie a rule to a word's edges. `_` is a space, which at a rule's edge does the same. */
function replacementOf(typed: string, intended: string): Replacement {
  const wordsOf = (text: string): string => text.replace(/^\^|\$$/g, '').replaceAll('_', ' ');
  const [isAtStart, isAtEnd] = [/^[\^_]/.test(typed), /[$_]$/.test(typed)];
  // A space that parts the word in two stays.
  const meant = wordsOf(intended)
    .replace(isAtStart ? /^ +/ : /^/, '')
    .replace(isAtEnd ? / +$/ : /$/, '');
  return { typed: wordsOf(typed).trim(), intended: meant, isAtStart, isAtEnd };
}

export function appliesAt({ typed, isAtStart, isAtEnd }: Replacement, word: string, at: number): boolean {
  return word.startsWith(typed, at) && (!isAtStart || at === 0) && (!isAtEnd || at + typed.length === word.length);
}

const linesOf = (text: string, keyword: string): string[][] =>
  [...text.matchAll(new RegExp(`^${keyword}[ \\t]+(.*)`, 'gm'))].map(([, rest]) => rest.trim().split(/\s+/));

/** The marks that `WORDCHARS` allows inside a word. */
export function marksInWords(text: string): string {
  return (linesOf(text, 'WORDCHARS')[0]?.[0] ?? '').replace(/[\p{L}\d]/gu, '');
}

/** From a dictionary's own letters to those that people write, by its `OCONV` table: Dutch "ĳ" is "ij". */
export function outputConversion(text: string): (word: string) => string {
  // Hangul's tables only compose its syllables, as normalising does.
  const pairs = linesOf(text, 'OCONV').filter(
    ([from, to]) => to !== undefined && from.normalize() !== to && to !== '’',
  );
  return (word) => pairs.reduce((result, [from, to]) => result.replaceAll(from, to), word);
}

export function readAffixFile(text: string): AffixFile {
  const lines = (keyword: string): string[][] => linesOf(text, keyword);
  const form = lines('FLAG')[0]?.[0];
  const unsuggested = lines('NOSUGGEST')[0]?.[0];
  // A table's first line is its length, so an alias's number is its position.
  const aliases = lines('AF').map(([flags]) => flags);
  const replacements = lines('REP')
    .filter((fields) => fields.length >= 2)
    .map(([typed, intended]) => replacementOf(typed, intended));
  return {
    replacements: replacements.filter(({ typed }) => typed !== ''),
    affixes: [...new Set(lines('[PS]FX').map(([, , added = '']) => added.split('/')[0]))],
    isUnsuggested: (flags) =>
      unsuggested !== undefined && splitFlags(aliases[Number(flags)] ?? flags, form).includes(unsuggested),
  };
}
