/** The published lists that the vocabulary is chosen from. */
import { keyOf } from '../../../server/engine/text/keys.ts';
import { JARGON, NAMES, SPECIALIST_TERMS, TECHNICAL_TERMS, readSpecialistTerms } from '../sources/catalogue.ts';
import { type Package, filesOf, readText } from '../sources/packages.ts';
import { type ScowlWord, USUAL_LEVEL, readScowl } from './scowl.ts';

/** All but SCOWL are spellings, capitals and all. */
export interface WordLists {
  readonly scowl: readonly ScowlWord[];
  readonly technical: readonly string[];
  readonly specialist: readonly string[];
  /** Far longer than the specialists' lists, but with mistakes in them. */
  readonly science: readonly string[];
  readonly names: readonly string[];
  readonly jargon: readonly string[];
}

const LATIN_1_WORD = /^[A-Za-zÀ-ÿ]+(?:'[A-Za-z]+)*$/;
const KEY = /^[a-z']{1,40}$/;
/** cspell's lists, but for those of fragments. */
const LIST_FILE = /^(?!.*(?:compound|legacy|cpp\.txt)).*\.txt(?:\.gz)?$/;
const COMMENT_OR_FORBIDDEN = /#.*|^[!~].*/gm;

export function isSpelling(text: string): boolean {
  return LATIN_1_WORD.test(text) && KEY.test(keyOf(text));
}

function listedIn(packages: readonly Package[]): string[] {
  return packages
    .flatMap((source) => filesOf(source, LIST_FILE))
    .map((path) => readText(path).replace(COMMENT_OR_FORBIDDEN, ''))
    .flatMap((text) => text.split(/[^\p{L}'\d]+/u))
    .filter(isSpelling);
}

export function readWordLists(): WordLists {
  return {
    scowl: readScowl().filter(({ spelling }) => isSpelling(spelling)),
    technical: listedIn(TECHNICAL_TERMS),
    specialist: readSpecialistTerms(SPECIALIST_TERMS.filter(({ isUnedited }) => !isUnedited)).filter(isSpelling),
    science: readSpecialistTerms(SPECIALIST_TERMS.filter(({ isUnedited }) => isUnedited)).filter(isSpelling),
    names: listedIn(NAMES),
    jargon: listedIn(JARGON),
  };
}

export function allKeysOf({ scowl, technical, specialist, names, jargon }: WordLists): Set<string> {
  return new Set([scowl.map(({ spelling }) => spelling), technical, specialist, names, jargon].flat().map(keyOf));
}

/** The lower-case words that any spell checker has. */
export function usualWordsOf({ scowl }: WordLists): Set<string> {
  const usual = scowl.filter(({ level, spelling }) => level <= USUAL_LEVEL && /^\p{Ll}/u.test(spelling));
  return new Set(usual.map(({ spelling }) => keyOf(spelling)));
}
