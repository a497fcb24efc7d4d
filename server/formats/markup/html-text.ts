// What HTML means for text, wherever it stands: in a page, in Markdown or in JSX.
import { decodeHTMLStrict } from 'entities/decode';
import { anyOf } from '../../engine/common/patterns.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import { wordSet } from '../core/word-set.ts';

/** Elements that a sentence runs through. */
export const INLINE_ELEMENTS = wordSet(
  'a abbr b bdi bdo big cite del dfn em emphasis font i ins link mark q s small span strike strong time u ulink wbr',
);

/** Elements that stand in a sentence and whose content is not words. */
export const CODE_ELEMENTS = wordSet(
  'code command filename function kbd literal math option samp sub sup svg tt var varname',
);

/** Blocks whose content is not words. */
export const VERBATIM_ELEMENTS = wordSet('pre programlisting screen script style synopsis textarea xmp');

/** Another language, or text marked as not to be checked. */
export const OPTED_OUT = /\s(?:(?:xml:)?lang=["']?(?!en\b)[a-z]|spellcheck=["']?false|translate=["']?no)/;

export const TEXT_ATTRIBUTES = wordSet(
  'alt title placeholder label summary aria-label aria-description aria-placeholder',
);
/** The same in XAML and Android layouts, where case tells them from HTML's. */
const LAYOUT_ATTRIBUTES = wordSet('Content Text Header ToolTip android:text android:hint android:contentDescription');

/** An entity, or an expression in one of the common template languages. The parser takes the `<` off `<% %>`. */
const NOT_TEXT = anyOf(
  {
    entity: /&#?\w{1,32};/, // &amp;
    embeddedCode: /(?:<|^)%[^%]{0,500}%>/, // <%= name %>
    doubleBraces: /\{\{[^{}]{0,500}\}\}/, // {{ name }}
    templateTag: /\{%[^{}]{0,500}%\}/, // {% if a %}
    templateComment: /\{#[^{}]{0,500}#\}/, // {# note #}
    braces: /[$#]?\{[^{}]{0,500}\}/, // ${name}
    printf: /%(?:\d\$)?[sd]\b/, // %1$s
    escape: /\\[nt']/, // \n
  },
  'g',
);
const ATTRIBUTE = /\s([\w:.@-]{1,40})\s{0,9}=\s{0,9}("[^"]*"|'[^']*')/g;

export const encodeText: Encoder = (fix) => fix.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const encodeInSingleQuotes: Encoder = (fix, before, after) => encodeText(fix, before, after)?.replaceAll("'", '&#39;');
const encodeInDoubleQuotes: Encoder = (fix, before, after) => encodeText(fix, before, after)?.replaceAll('"', '&quot;');

export function addEntity(builder: SpanBuilder, start: number, end: number): void {
  const entity = builder.source.slice(start, end);
  const text = decodeHTMLStrict(entity);
  if (text === entity) builder.mask(start, end);
  else builder.decode(start, end, text);
}

export function addHtmlText(builder: SpanBuilder, start: number, end: number): void {
  builder.copyAround(start, end, NOT_TEXT, (from, to, [found]) => {
    if (found[0] === '&') addEntity(builder, from, to);
    else if (found === "\\'") builder.decode(from, to, "'");
    else if (found[0] === '\\') builder.space(from, to);
    else if (found.startsWith('{%')) builder.maskApart(from, to);
    else builder.mask(from, to);
  });
}

/** The range includes the quotes. */
export function readAttributeValue(
  sink: Sink,
  source: string,
  start: number,
  end: number,
  kind: 'prose' | 'string' = 'prose',
): void {
  const value = new SpanBuilder(
    sink,
    source,
    kind,
    source[start] === "'" ? encodeInSingleQuotes : encodeInDoubleQuotes,
  );
  addHtmlText(value, start + 1, source[end - 1] === source[start] ? end - 1 : end);
  value.flush();
}

/** Reads the attributes of an opening tag that are shown to people. */
export function readTextAttributes(sink: Sink, source: string, start: number, end: number): void {
  const tag = source.slice(start, end);
  if (!tag.includes('=')) return;
  const isDescription = /^<meta\s/i.test(tag) && /["':](?:description|title)["']/i.test(tag);
  for (const match of tag.matchAll(ATTRIBUTE)) {
    const name = match[1].toLowerCase();
    const valueEnd = start + match.index + match[0].length;
    if (TEXT_ATTRIBUTES.has(name) || LAYOUT_ATTRIBUTES.has(match[1]) || (isDescription && name === 'content'))
      readAttributeValue(sink, source, valueEnd - match[2].length, valueEnd);
  }
}

export function tagName(tag: string): string {
  return /^<\/?([\w:.-]*)/.exec(tag)?.[1].toLowerCase() ?? '';
}
