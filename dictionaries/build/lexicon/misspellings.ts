import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';

export interface Misspelling {
  readonly typed: string;
  readonly intended: string;
  readonly weight: number;
}

/** Wikipedia's list is of words that people cannot spell, codespell's mostly of slips of the finger. This evens out their sizes. */
const WIKIPEDIA_WEIGHT = 8;

export function readMisspellings(): Misspelling[] {
  const pairs = (entries: string[][], weight: number): Misspelling[] =>
    entries.flatMap(([typed, fixes = '']) => {
      const intended = fixes
        .toLowerCase()
        .split(',')
        .map((fix) => fix.trim())
        .filter((fix) => /^[a-z']+$/.test(fix));
      return /^[a-z']+$/i.test(typed)
        ? intended.map((fix) => ({ typed: typed.toLowerCase(), intended: fix, weight: weight / intended.length }))
        : [];
    });
  const [codespell] = filesOf(DATA.codespell, /\/dictionary\.txt$/);
  const [wikipedia] = filesOf(DATA.wikipediaMisspellings, /\/dictionary\.json$/);
  return [
    ...pairs(
      readText(codespell)
        .split('\n')
        .map((line) => line.split('->')),
      1,
    ),
    ...pairs(Object.entries(JSON.parse(readText(wikipedia)) as Record<string, string>), WIKIPEDIA_WEIGHT),
  ].filter(({ typed, intended }) => typed !== intended);
}
