import { basename } from 'node:path';
import { ALL_DIALECTS, Flag } from '../../../server/engine/model/lexicon.ts';
import type { Dialect } from '../../../server/engine/english/dialects.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { americanSpelling } from './dialects.ts';

export interface ScowlWord {
  readonly spelling: string;
  /** SCOWL's size: 10 for the commonest words, 60 for a spell checker's usual list, 80 for a word game's. */
  readonly level: number;
  readonly dialects: number;
  readonly isAbbreviation: boolean;
  /** A spelling that the dialect allows but does not prefer. */
  readonly isVariant: boolean;
}

const DIALECTS: Readonly<Record<string, number>> = {
  english: ALL_DIALECTS,
  special: ALL_DIALECTS,
  american: Flag['en-US'],
  british: Flag['en-GB'],
  british_z: Flag['en-GB'],
  canadian: Flag['en-CA'],
  australian: Flag['en-AU'],
};
const LARGEST_LEVEL = 80;
/** Seldom-used variant spellings are treated as rare words, whatever their level. */
const RARE_VARIANT_LEVEL = 70;

/** SCOWL lets American English have "theatre" as a variant, and Australian "color". Whoever asks for one dialect wants those flagged. */
function withoutForeignVariants(words: readonly ScowlWord[]): ScowlWord[] {
  const preferredIn = (dialect: Dialect): Set<string> =>
    new Set(
      words
        .filter((word) => !word.isVariant && word.dialects & Flag[dialect] && word.level <= 60)
        .map(({ spelling }) => spelling),
    );
  const [american, british] = [preferredIn('en-US'), preferredIn('en-GB')];
  const isBritish = (spelling: string): boolean =>
    british.has(spelling) &&
    !american.has(spelling) &&
    americanSpelling(spelling, (other) => american.has(other)) !== undefined;
  const isForeign = ({ spelling, dialects }: ScowlWord): boolean =>
    (dialects === Flag['en-US'] && isBritish(spelling)) ||
    (dialects === Flag['en-AU'] && american.has(spelling) && !british.has(spelling));
  return words.filter((word) => !(word.isVariant && isForeign(word)));
}

export function readScowl(): ScowlWord[] {
  return withoutForeignVariants(
    filesOf(DATA.scowl, /\/dict\/scowl\/(?!variant_3|special-roman)/).flatMap((path) => {
      const [, dialect = 'american', variant, kind, size] =
        /^(?:(?!variant)([a-z]+(?:_z)?)_?)?(?:variant_(\d))?-([a-z-]+)\.(\d+)$/.exec(basename(path)) ?? [];
      const level = Math.max(Number(size), variant === '2' || kind === 'hacker' ? RARE_VARIANT_LEVEL : 0);
      if (level > LARGEST_LEVEL) return [];
      return readText(path)
        .split('\n')
        .filter(Boolean)
        .map((spelling) => ({
          spelling,
          level,
          dialects: DIALECTS[dialect],
          isAbbreviation: kind === 'abbreviations',
          isVariant: variant !== undefined,
        }));
    }),
  );
}
