import { LANGUAGES, type Settings } from '../../shared/settings.ts';

type Language = Settings['language'];

function languageOf(english: ReadonlySet<string>): Language | undefined {
  if (english.size === 0) return undefined;
  if (english.size > 1) return 'en';
  return LANGUAGES.find((known) => english.has(known.toLowerCase())) ?? 'en';
}

/** cspell takes a list of locales. One English dialect is strict; several, or plain "en", accept all. */
export function languageOfLocales(locales: string): { language: Language | undefined; others: string[] } {
  const names = locales
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((name) => name.toLowerCase().replace('_', '-'));
  const english = new Set(names.filter((name) => /^en\b/.test(name)));
  return { language: languageOf(english), others: names.filter((name) => !english.has(name)) };
}
