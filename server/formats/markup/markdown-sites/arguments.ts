// The arguments of shortcodes, includes, chunks and attribute lists: `caption="A view"`.
import { anyOf, pattern } from '../../../engine/common/patterns.ts';
import type { Sink } from '../../core/sink.ts';
import { SpanBuilder } from '../../core/span-builder.ts';
import type { Encoder } from '../../core/span-content.ts';
import { addEntity } from '../html-text.ts';
import { NOT_WORDS } from '../markdown-scalar.ts';
import { SHOWN_KEY, SOMETIMES_SHOWN_KEY, TITLED_TAGS } from './names.ts';

const QUOTED = /"(?:[^"\\]|\\[^]){0,2000}"|(?<!\w)'(?:[^'\\]|\\[^]){0,2000}'|`[^`]{0,2000}`/;
const ARGUMENT = new RegExp(pattern`(?:(?<![\w.-])(?<key>[\w.-]{1,40}) ?[=:] ?)?(?<value>${QUOTED})`, 'g');
const TAG_NAME = /^\{(?:\{[<%]|%)-?\s*(?<name>[\w-]+)/;
/** A statement of a template, whose strings are compared and not shown. */
const NOT_A_CALL = /^\{%-?\s*(?:if|elsif|elif|unless|when|case|for)\b/;
const SPECIAL = anyOf(
  {
    escapedQuote: /\\(?<quote>["'])/,
    entity: /(?<entity>&#?\w{1,32};)/,
    lineBreak: /(?<lineBreak>\\n|<br ?\/?>)/,
    command: /\\+[A-Za-z]*(?:\{[^{}]{0,200}\})?/,
    tag: /(?<tag><\/?[A-Za-z][^<>]{0,500}>)/,
    notWords: NOT_WORDS,
  },
  'g',
);

/** The tools differ in their escapes, so a fix cannot bring the quote that it stands in. */
function encoderFor(quote: string): Encoder {
  return (fix) => (fix.includes(quote) || fix.includes('\\') ? undefined : fix);
}

function isShown(tagName: string, key: string | undefined, text: string): boolean {
  if (key !== undefined && SHOWN_KEY.test(key)) return true;
  const readsAsText = /^\p{Lu}|\p{L} \p{L}/u.test(text);
  return readsAsText && (key === undefined ? TITLED_TAGS.has(tagName) : SOMETIMES_SHOWN_KEY.test(key));
}

export function readShownArguments(sink: Sink, source: string, start: number, end: number): void {
  const tag = source.slice(start, end);
  if (NOT_A_CALL.test(tag)) return;
  const tagName = TAG_NAME.exec(tag)?.groups?.name ?? '';
  for (const { 0: argument, index, groups = {} } of tag.matchAll(ARGUMENT)) {
    const { key, value } = groups;
    if (!isShown(tagName, key, value.slice(1, -1))) continue;
    const valueEnd = start + index + argument.length;
    const builder = new SpanBuilder(sink, source, 'prose', encoderFor(value[0]));
    builder.copyAround(valueEnd - value.length + 1, valueEnd - 1, SPECIAL, (from, to, { groups: special = {} }) => {
      if (special.quote) builder.decode(from, to, special.quote);
      else if (special.entity) addEntity(builder, from, to);
      else if (special.lineBreak) builder.space(from, to);
      else if (!special.tag) builder.mask(from, to);
    });
    builder.flush();
  }
}
