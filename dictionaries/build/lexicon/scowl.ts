import { basename } from 'node:path';
import { ALL_DIALECTS, Flag } from '../../../server/engine/model/lexicon.ts';
import type { Dialect } from '../../../server/engine/english/grammar/dialects.ts';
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

/** SCOWL's size for a spell checker's usual list. */
export const USUAL_LEVEL = 60;

const DIALECT_NAME = /(?!variant)(?<dialect>[a-z]+(?:_z)?)_?/;
const VARIANT = /variant_(?<variant>\d)/;
const KIND_AND_SIZE = /-(?<kind>[a-z-]+)\.(?<size>\d+)/;
/** "english-words.35", "british_variant_1-words.50", or for American English "variant_2-words.20". */
const FILE_NAME = new RegExp(`^(?:${DIALECT_NAME.source})?(?:${VARIANT.source})?${KIND_AND_SIZE.source}$`);

/**
 * SCOWL lets American English have "theatre" as a variant, and Australian "color".
 * Whoever asks for one dialect wants those flagged.
 */
function withoutForeignVariants(words: readonly ScowlWord[]): ScowlWord[] {
  const preferred = words.filter(({ isVariant, level }) => !isVariant && level <= USUAL_LEVEL);
  const preferredIn = (dialect: Dialect): Set<string> =>
    new Set(preferred.filter(({ dialects }) => dialects & Flag[dialect]).map(({ spelling }) => spelling));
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

function readList(path: string): ScowlWord[] {
  const { dialect = 'american', variant, kind, size } = FILE_NAME.exec(basename(path))?.groups ?? {};
  const isSeldomUsed = variant === '2' || kind === 'hacker';
  const level = Math.max(Number(size), isSeldomUsed ? RARE_VARIANT_LEVEL : 0);
  if (level > LARGEST_LEVEL) return [];
  const traits = {
    level,
    dialects: DIALECTS[dialect],
    isAbbreviation: kind === 'abbreviations',
    isVariant: variant !== undefined,
  };
  const spellings = readText(path).split('\n').filter(Boolean);
  return spellings.map((spelling) => ({ spelling, ...traits }));
}

export function readScowl(): ScowlWord[] {
  return withoutForeignVariants(filesOf(DATA.scowl, /\/dict\/scowl\/(?!variant_3|special-roman)/).flatMap(readList));
}
