// What HTML means for text, wherever it stands: in a page, in Markdown or in JSX.
import { decodeHTMLStrict } from 'entities/decode';
import { anyOf, wordSet } from '../../engine/common/patterns.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import { readMessage } from '../messages/message.ts';
import { Unescaped } from '../messages/unescaped.ts';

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

/** Text marked as not to be checked. */
export const NOT_CHECKED = /\s(?:spellcheck=["']?false|translate=["']?no)/;
/** The same or another language, for a format that does not follow `lang`. */
export const OPTED_OUT = anyOf({ NOT_CHECKED, foreign: /\s(?:xml:)?lang=["']?(?!en\b)[a-z]/ });

export const TEXT_ATTRIBUTES = wordSet(
  'alt title placeholder label summary aria-label aria-description aria-placeholder',
);
/** The same in XAML and Android layouts, where case tells them from HTML's. */
const LAYOUT_ATTRIBUTES = wordSet('Content Text Header ToolTip android:text android:hint android:contentDescription');
/** Where XAML marks an access key with an underscore. */
const KEYED_ATTRIBUTES = wordSet('Content Header');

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
    masked: /\uFFFC+/, // an expression that was read before
    escape: /\\[nt']/, // \n
  },
  'g',
);
const EMPTY_ELEMENT_REACH = 20;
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
  language?: string,
): void {
  const value = new SpanBuilder(
    sink,
    source,
    kind,
    source[start] === "'" ? encodeInSingleQuotes : encodeInDoubleQuotes,
  ).inLanguage(language);
  addHtmlText(value, start + 1, source[end - 1] === source[start] ? end - 1 : end);
  value.flush();
}

/** The range includes the quotes. */
function readKeyedLabel(sink: Sink, source: string, start: number, end: number, language: string | undefined): void {
  const label = new Unescaped(source);
  label.copy(start + 1, end - 1);
  const encode = source[start] === "'" ? encodeInSingleQuotes : encodeInDoubleQuotes;
  readMessage(sink, label, { encode, language, kind: 'prose' });
}

/** Reads the attributes of an opening tag that are shown to people. */
export function readTextAttributes(sink: Sink, source: string, start: number, end: number, language?: string): void {
  const tag = source.slice(start, end);
  if (!tag.includes('=')) return;
  const isDescription = /^<meta\s/i.test(tag) && /["':](?:description|title)["']/i.test(tag);
  for (const match of tag.matchAll(ATTRIBUTE)) {
    const name = match[1].toLowerCase();
    const valueEnd = start + match.index + match[0].length;
    const valueStart = valueEnd - match[2].length;
    const isShown =
      TEXT_ATTRIBUTES.has(name) || LAYOUT_ATTRIBUTES.has(match[1]) || (isDescription && name === 'content');
    if (KEYED_ATTRIBUTES.has(match[1]) && match[2].includes('_'))
      readKeyedLabel(sink, source, valueStart, valueEnd, language);
    else if (isShown) readAttributeValue(sink, source, valueStart, valueEnd, 'prose', language);
  }
}

/** For the opening tag of an inline element. A script or a site's generator fills an empty one with words. */
export function opensEmptyElement(source: string, name: string, tagEnd: number): boolean {
  if (name === 'wbr') return false;
  return source[tagEnd - 2] === '/' || /^\s*<\//.test(source.slice(tagEnd, tagEnd + EMPTY_ELEMENT_REACH));
}

export function tagName(tag: string): string {
  return /^<\/?([\w:.-]*)/.exec(tag)?.[1].toLowerCase() ?? '';
}
