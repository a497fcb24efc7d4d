/** What the checker needs of dictionaries, and what users are told when one is lacking. */
import { wordSet } from '../../engine/common/patterns.ts';
import { languageName } from '../../engine/common/language-name.ts';
import type { LanguageFactory } from '../../engine/speller.ts';
import { parseTag } from './tags.ts';

export interface DictionaryFault {
  readonly tag: string;
  /** Why the one that was found cannot be used. Undefined if none was found. */
  readonly reason?: string;
  /** Whether the settings name the language, and not only a document's text or its path. */
  readonly isAskedFor?: boolean;
}

export interface FoundDictionary {
  readonly tag: string;
  /** Of its `.dic` file. The `.aff` file lies beside it. */
  readonly path: string;
}

/** `path` is a document's, near which its project's packages lie. */
export interface Dictionaries {
  open(tag: string, path: string | undefined): Promise<LanguageFactory | DictionaryFault>;
  /** In the order that they are tried. */
  list(path: string | undefined): Promise<FoundDictionary[]>;
}

export const isFault = (opened: LanguageFactory | DictionaryFault): opened is DictionaryFault => 'tag' in opened;

/** "Italian (it)". */
const inWords = (tag: string): string => (isKnownLanguage(tag) ? `${languageName(parseTag(tag).code)} (${tag})` : tag);

export function isKnownLanguage(tag: string): boolean {
  const { code } = parseTag(tag);
  return languageName(code) !== code;
}

/** The `dictionary-*` packages on npm. One without a region is for the language's main region. */
const NPM_DICTIONARIES = wordSet(`
  bg br ca ca-valencia cs cy da de de-at de-ch el el-polyton eo es es-ar es-cl es-co es-mx es-us et eu fa fo fr fur fy ga
  gd gl he hr hu hy hyw ia ie is it ka ko la lb lt ltg lv mk mn nb nds ne nl nn pl pt pt-pt ro ru rw sk sl sr sr-latn sv
  sv-fi tk tlh tr uk vi
`);

export function howToInstall(tag: string): string {
  const { code, script, region, variant } = parseTag(tag);
  const names = [variant, script, region].flatMap((part) => (part ? `${code}-${part.toLowerCase()}` : []));
  const name = [...names, code].find((other) => NPM_DICTIONARIES.has(other));
  const fromNpm = name === undefined ? '' : `with "npm install --save-dev dictionary-${name}" or `;
  return `Install a Hunspell dictionary, ${fromNpm}from your system's packages, or name its folder in dictionaryPaths.`;
}

/** One message for all that are missing, and one for each that is broken. */
export function faultMessages(faults: readonly DictionaryFault[]): string[] {
  const missing = [...new Set(faults.filter(({ reason }) => !reason).map(({ tag }) => tag))].sort();
  const broken = faults
    .filter(({ reason }) => reason)
    .map(
      ({ tag, reason }) =>
        `Text in ${inWords(tag)} is not checked, because its dictionary ${reason}. ${howToInstall(tag)}`,
    );
  if (missing.length === 0) return [...new Set(broken)];
  const lack = `Text in ${missing.map(inWords).join(', ')} is not checked, because no dictionary was found.`;
  return [`${lack} ${howToInstall(missing[0])}`, ...new Set(broken)];
}
