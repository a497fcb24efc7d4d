/** What a Hunspell `.aff` file says that helps to find fixes. */

/** Writers put `typed` for `intended`. */
export interface Replacement {
  readonly typed: string;
  readonly intended: string;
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

export function readAffixFile(text: string): AffixFile {
  const lines = (keyword: string): string[][] =>
    [...text.matchAll(new RegExp(`^${keyword}[ \\t]+(.*)`, 'gm'))].map(([, rest]) => rest.trim().split(/\s+/));
  const form = lines('FLAG')[0]?.[0];
  const unsuggested = lines('NOSUGGEST')[0]?.[0];
  // A table's first line is its length, so an alias's number is its position.
  const aliases = lines('AF').map(([flags]) => flags);
  const replacements = lines('REP')
    .filter((fields) => fields.length >= 2)
    .map(([typed, intended]) => ({ typed: typed.replace(/^\^|\$$/g, ''), intended: intended.replaceAll('_', ' ') }));
  return {
    replacements: replacements.filter(({ typed }) => typed !== ''),
    affixes: [...new Set(lines('[PS]FX').map(([, , added = '']) => added.split('/')[0]))],
    isUnsuggested: (flags) =>
      unsuggested !== undefined && splitFlags(aliases[Number(flags)] ?? flags, form).includes(unsuggested),
  };
}
