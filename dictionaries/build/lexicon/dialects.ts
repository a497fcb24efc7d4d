const AMERICAN_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/our/g, 'or'],
  [/([iy])s(?=[aei])/g, '$1z'],
  [/([tbhgc])re(?=s?$|[a-z]{3})/g, '$1er'],
  [/([tb])r(?=ed$|ing$)/g, '$1er'],
  [/ll/g, 'l'],
  [/l(?=ful|ment|s?$)/g, 'll'],
  [/ence/g, 'ense'],
  [/[ao]e/g, 'e'],
  [/ogue/g, 'og'],
  [/mme/g, 'm'],
  [/oul/g, 'ol'],
  [/grey/g, 'gray'],
  [/^sce/g, 'ske'],
  [/ough/g, 'ow'],
  [/que/g, 'ck'],
  [/^tyr/g, 'tir'],
  [/tis(?=[ei])/g, 'tic'],
  [/ium$/g, 'um'],
  [/^py/g, 'pa'],
  [/e(?=ment|able|ing)/g, ''],
  [/^enq/g, 'inq'],
  [/^cos/g, 'coz'],
  [/^arte/g, 'arti'],
  [/ller/g, 'l'],
  [/vr(?:e|(?=ed|ing|ab))/g, 'ver'],
  [/^kerb/g, 'curb'],
  [/^mou/g, 'mu'],
  [/lph/g, 'lf'],
  [/([ps])\1(?=e|i)/g, '$1'],
  [/ality$/g, 'alty'],
  [/ey$/g, 'y'],
  [/llery$/g, 'lry'],
  [/([mn])t$/g, '$1ed'],
  [/lt$/g, 'lled'],
];

function respellings(key: string): string[] {
  return AMERICAN_SPELLINGS.flatMap(([pattern, replacement]) =>
    [...key.matchAll(pattern)].map(
      (match) =>
        key.slice(0, match.index) +
        replacement.replace('$1', match[1] ?? '') +
        key.slice(match.index + match[0].length),
    ),
  );
}

/** The American spelling of a word that America spells otherwise, if one or two of the regular changes give it. */
export function americanSpelling(key: string, isAmerican: (key: string) => boolean): string | undefined {
  const once = respellings(key);
  return once.find(isAmerican) ?? once.flatMap(respellings).find(isAmerican);
}
