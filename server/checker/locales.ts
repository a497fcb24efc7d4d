import { LANGUAGES, type Settings } from '../../shared/settings.ts';
import type { Dialect } from '../engine/english/dialects.ts';

export type { Dialect };

type Language = Settings['language'];

/** "en-GB", "en_gb" and "enGB" are one. */
const bare = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
const knownAs = (name: string): Language | undefined => LANGUAGES.find((known) => bare(known) === bare(name));
const isEnglish = (name: string): boolean => /^en(?:[-_]|$)/i.test(name) || knownAs(name) !== undefined;

function languageOf(english: readonly string[]): Language | undefined {
  const [first, ...others] = new Set(english.map((name) => knownAs(name) ?? 'en'));
  return others.length > 0 ? 'en' : first;
}

/** cspell takes a list of locales. One English dialect is strict; several, or plain "en", accept all. */
export function languageOfLocales(locales: string): { language: Language | undefined; others: string[] } {
  const names = locales.toLowerCase().match(/[a-z]+(?:[-_][a-z\d]+)*/g) ?? [];
  return { language: languageOf(names.filter(isEnglish)), others: names.filter((name) => !isEnglish(name)) };
}

/** The dialect that one of cspell's dictionaries holds, as `en_us` and `en-gb-mit` do. */
export function dialectOfDictionary(name: string): Dialect | undefined {
  const language = knownAs(name.replace(/-(?:mit|ise|legacy)$/, ''));
  return language === 'en' ? undefined : language;
}
