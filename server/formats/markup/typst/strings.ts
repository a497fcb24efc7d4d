import type { SpanKind } from '../../../engine/text/span.ts';
import { readsLikePhrase, readsLikeSentence } from '../../code/comment-lines.ts';
import { SpanBuilder } from '../../core/span-builder.ts';
import type { Encoder } from '../../core/span-content.ts';
import { languageTag } from '../declared-language.ts';
import type { Frame } from './frames.ts';
import { NAMING_KEY, SHOWN_KEY, SHOWS_STRINGS } from './names.ts';
import type { Scanner } from './scanner.ts';

const QUOTE_OR_ESCAPE = /"|\\[^]/g;
const ESCAPE = /\\(?:u\{[\da-fA-F]{1,6}\}|[^])/g;
const REGION = /^[a-z]{2}$/i;
const CODE_SIGN = /[{}<>=;]\s*$|[{}]|->|<\/?\w+>/m;
const LAST_CODE_POINT = 0x10ffff;

const encode: Encoder = (fix) => fix.replace(/["\\]/g, '\\$&');

/** What `\#` or `\u{e9}` stands for. */
export function unescaped(escape: string): string {
  if (!escape.startsWith('\\u{')) return escape.slice(1);
  return String.fromCodePoint(Math.min(LAST_CODE_POINT, parseInt(escape.slice(3), 16)));
}

/** Most strings are names of fonts, files and keys. */
function kindOf({ mode, callee, key, isWordless }: Frame, text: string): SpanKind | undefined {
  if (isWordless || NAMING_KEY.test(key)) return undefined;
  if (SHOWN_KEY.test(key)) return 'prose';
  // A lone word in a formula is an operator or an index.
  if (mode === 'maths') return readsLikePhrase(text.trim()) ? 'string' : undefined;
  const isShown = key === '' && SHOWS_STRINGS.has(callee) && /^\p{Lu}|\s/u.test(text);
  return isShown || (readsLikeSentence(text) && !CODE_SIGN.test(text)) ? 'string' : undefined;
}

/** Takes `lang` and `region` from the arguments of `text`, and of a template that is applied to the whole document. */
function noteLanguage({ frame, frames }: Scanner, value: string): void {
  const caller = frames.at(-2);
  if (!caller || frame.mode !== 'parentheses' || (frame.callee !== 'text' && caller.keyword !== 'show:')) return;
  if (frame.key === 'lang' || frame.key === 'language') caller.callLanguage = languageTag(value);
  else if (frame.key === 'region' && REGION.test(value) && caller.callLanguage)
    caller.callLanguage = languageTag(`${caller.callLanguage}-${value.toUpperCase()}`);
  frame.language = caller.callLanguage ?? frame.language;
}

/** The opening quote has been taken. */
export function readString(scanner: Scanner): void {
  const { source, frame, position: start } = scanner;
  let mark = scanner.take(QUOTE_OR_ESCAPE);
  while (mark && mark[0] !== '"') mark = scanner.take(QUOTE_OR_ESCAPE);
  if (!mark) return scanner.skipUnclosed(start - 1, 'A string');

  const text = source.slice(start, mark.index);
  noteLanguage(scanner, text);
  const kind = kindOf(frame, text);
  if (!kind) return;
  const builder = new SpanBuilder(scanner.sink, source, kind, encode).inLanguage(frame.language);
  builder.copyAround(start, mark.index, ESCAPE, (from, to, [escape]) => {
    if ('nrt'.includes(escape[1])) builder.space(from, to);
    else if ('"\\'.includes(escape[1]) || escape.length > 2) builder.decode(from, to, unescaped(escape));
    else builder.mask(from, to);
  });
  builder.flush();
}
