/** Languages as settings, documents and dictionaries name them: `de`, `pt_BR`, `sr-Latn-RS`. */
import { DIALECTS, type Dialect } from '../../engine/english/grammar/dialects.ts';

export type { Dialect };

export interface LanguageTag {
  /** In lower case, such as `de`. */
  readonly code: string;
  readonly script: string | undefined;
  readonly region: string | undefined;
  /** Whatever else it has, such as `frami` or `valencia`. */
  readonly variant: string;
}

/** What a list of languages asks for. */
export interface NamedLanguages {
  /** `en` accepts every dialect. Undefined if English is not among them. */
  readonly english: Dialect | 'en' | undefined;
  /** All of them in order, with English as `en`. */
  readonly tags: readonly string[];
}

export const ENGLISH = 'en';

/** There are no spaces to find their words by. `und` is a language that is not known, and `zxx` is none. */
const UNCHECKED = new Set(['bo', 'ja', 'km', 'lo', 'my', 'th', 'yue', 'zh', 'und', 'zxx', 'mul']);
/** Dictionaries go by the newer codes. */
const RENAMED: Readonly<Record<string, string>> = { in: 'id', iw: 'he', no: 'nb' };

export function parseTag(name: string): LanguageTag {
  // cspell also takes "enGB".
  const [code, ...rest] = name
    .toLowerCase()
    .replace(/^en(?=us$|gb$|ca$|au$)/, 'en-')
    .split(/[-_@]/);
  const script = rest.find((part) => /^[a-z]{4}$/.test(part));
  const region = rest.find((part) => /^(?:[a-z]{2}|\d{3})$/.test(part));
  return {
    code: Object.hasOwn(RENAMED, code) ? RENAMED[code] : code,
    script: script && script[0].toUpperCase() + script.slice(1),
    region: region?.toUpperCase(),
    variant: rest.filter((part) => part !== script && part !== region).join('-'),
  };
}

/** "PT_br" is "pt-BR". */
export function usualTag(name: string): string {
  const { code, script, region, variant } = parseTag(name);
  return [code, script, region, variant].filter(Boolean).join('-');
}

export const isEnglish = (name: string): boolean => /^en(?:[-_@]|us$|gb$|ca$|au$|$)/i.test(name);
export const isNeverChecked = (name: string): boolean => UNCHECKED.has(parseTag(name).code);

const dialectOf = (tag: string): Dialect | undefined => DIALECTS.find((dialect) => dialect === tag);

/** Takes a list, or names with commas between. One English dialect is strict; several, or plain "en", accept all. */
export function languagesNamed(setting: string | readonly string[]): NamedLanguages {
  const names = (
    [setting]
      .flat()
      .join()
      .match(/[a-z]+(?:[-_][a-z\d]+)*/gi) ?? []
  ).map(usualTag);
  const [dialect, ...others] = new Set(names.filter(isEnglish).map((tag) => dialectOf(tag) ?? ENGLISH));
  return {
    english: others.length > 0 ? ENGLISH : dialect,
    tags: [...new Set(names.map((tag) => (isEnglish(tag) ? ENGLISH : tag)))],
  };
}

/** The dialect that one of cspell's dictionaries holds, as `en_us` and `en-gb-mit` do. */
export function dialectOfDictionary(name: string): Dialect | undefined {
  return dialectOf(usualTag(name.replace(/-(?:mit|ise|legacy)$/, '')));
}
