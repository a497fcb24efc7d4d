/** What the checker needs of dictionaries, and what users are told when one is lacking. */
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

export function howToInstall(tag: string): string {
  const { code, region } = parseTag(tag);
  const isUsualRegion = region === undefined || region.toLowerCase() === code;
  const npmPackage = `dictionary-${isUsualRegion ? code : tag.toLowerCase()}`;
  return (
    `Install a Hunspell dictionary, with "npm install --save-dev ${npmPackage}" or from your system's ` +
    `packages (hunspell-${code}…), or name its folder in dictionaryPaths.`
  );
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
