// Lezer's inline parser, taught the common extensions of Markdown that are not words.
import { parser, Strikethrough, type Element, type InlineContext, type MarkdownParser } from '@lezer/markdown';
import { anyOf, pattern } from '../../engine/common/patterns.ts';

/** The parser's elements have children, though its types do not say so. */
export type InlineElement = Element & { readonly children: readonly InlineElement[] };

/** Where markup may start. */
export const MARKUP = /[\\&`<*_~[\]${]|!\[|:[a-z:]|https?:\/\//g;

const URL_START = 'h'.charCodeAt(0);
const CLOSE_BRACKET = ']'.charCodeAt(0);

/** Balanced braces, five deep at most. */
const BRACES = new RegExp('\\{(?:[^{}]|'.repeat(4) + '\\{[^{}]*\\}' + ')*\\}'.repeat(4));

/** Syntax from common extensions that is not words, by its first character. */
const OPAQUE: Readonly<Record<string, RegExp>> = {
  $: anyOf(
    {
      displayMaths: /\$\$[^$]+\$\$/, // $$x$$
      inlineMaths: /\$(?![\s$])[^$]{1,500}(?<![\s\\])\$(?!\d)/, // $x$, but not $5 or $6
    },
    'y',
  ),
  '\\': /\\\((?:[^\\]|\\[^()]){1,500}\\\)/y, // \(x\)
  '{': anyOf(
    {
      doubleBraces: /\{\{[^{}]{0,500}\}\}/, // {{ name }}
      templateTag: /\{%[^{}]{0,500}%\}/, // {% if a %}
      attributes: /\{[#.:@][^{}]{0,200}\}/, // {#id}
      role: /\{[\w:-]{1,40}\}(?=`)/, // {ref}`a`
    },
    'y',
  ),
  '[': anyOf(
    {
      footnote: /\[\^[^\s[\]]{1,100}\]:?/, // [^1]
      alertOrCitation: /\[[!@][^[\]]{1,100}\](?!\()/, // [!NOTE], [@knuth]
      wikiLink: /\[\[[^[\]]{1,200}\]\]/, // [[Page]]
    },
    'y',
  ),
  ':': anyOf(
    {
      emoji: /(?<!\w):[a-z][\w+-]{1,40}:(?!\w)/, // :smile:
      container: /:::+[\w-]*/, // :::tip
    },
    'y',
  ),
  '<': anyOf(
    {
      embeddedCode: /<%[^%]{0,500}%>/, // <%= name %>
      component: pattern`<\/?[A-Z][^<>{}]*(?:${BRACES}[^<>{}]*)+>`, // <Chart size={2} />
    },
    'y',
  ),
};
const MDX_EXPRESSION = new RegExp(BRACES, 'y');
/**
 * No real link target opens this many brackets in a row, and the parser would search to the paragraph's end for each.
 */
const ENDLESS_TARGET = /\](?:\([^\s()]{0,100}){4}/y;
const BARE_URL = /https?:\/\/[^\s<>[\]()`*]+/y;

function matchEnd(sticky: RegExp | undefined, context: InlineContext, position: number): number {
  if (!sticky) return -1;
  sticky.lastIndex = position - context.offset;
  return sticky.test(context.text) ? sticky.lastIndex + context.offset : -1;
}

function inlineParser(opaque: Readonly<Record<string, RegExp>>): MarkdownParser {
  const parse = (context: InlineContext, next: number, position: number): number => {
    const end = matchEnd(opaque[String.fromCharCode(next)], context, position);
    if (end >= 0) return context.addElement(context.elt('Opaque', position, end));
    // A bare URL stays in the text whole, so its underscores are not emphasis.
    const urlEnd = next === URL_START ? matchEnd(BARE_URL, context, position) : -1;
    if (urlEnd >= 0) return urlEnd;
    if (next === CLOSE_BRACKET && matchEnd(ENDLESS_TARGET, context, position) >= 0) return position + 1;
    // Jumping over plain text saves trying every inline parser at every character.
    MARKUP.lastIndex = position - context.offset;
    const markup = MARKUP.exec(context.text);
    const plainEnd = markup ? markup.index + context.offset : context.end;
    return plainEnd > position ? plainEnd : -1;
  };
  return parser.configure([
    Strikethrough,
    { defineNodes: ['Opaque'], parseInline: [{ name: 'Opaque', parse, before: 'Escape' }] },
  ]);
}

export const COMMON_PARSER = inlineParser(OPAQUE);
export const MDX_PARSER = inlineParser({ ...OPAQUE, '{': MDX_EXPRESSION });
export const NODE_NAMES = COMMON_PARSER.nodeSet.types.map((type) => type.name);
