// The language that a document says it is in.
import { wordSet } from '../../engine/common/patterns.ts';
import type { Sink } from '../core/sink.ts';
import { PlacedSpan } from '../core/span-content.ts';

const TAG = /^(?<language>[a-z]{2,3})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3})){0,2}$/i;
/** Codes of languages, which under the key `lang` more often name a program's. */
const PROGRAMMING_LANGUAGES = wordSet('ts sh ps asm bas lua ada bat sas');

let languageNames: Intl.DisplayNames | undefined;

/** `de-CH` for `de_CH`, and `de` for `deu`. Undefined for what names no human language, as `js` does not. */
export function languageTag(written: string | undefined = ''): string | undefined {
  const language = TAG.exec(written)?.groups?.language.toLowerCase();
  if (!language || PROGRAMMING_LANGUAGES.has(language)) return undefined;
  const rest = written.split(/[-_]/).slice(1);
  // The names take some milliseconds to load, which English need not pay.
  if (language === 'en') return [language, ...rest].join('-');
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  if (!languageNames.of(language)) return undefined;
  return [language.length === 3 ? new Intl.Locale(language).language : language, ...rest].join('-');
}

/**
 * Gives a language to the sink's spans from the index `first` on, unless they have their own. Comments get none: they
 * are not published, and are often in another.
 */
export function declareLanguage(sink: Sink, first: number, language: string | undefined): void {
  if (language === undefined) return;
  const { spans } = sink.collected;
  for (let index = first; index < spans.length; index++) {
    const { start, content } = spans[index];
    if (content.kind !== 'comment' && !content.language) spans[index] = new PlacedSpan(start, { ...content, language });
  }
}
