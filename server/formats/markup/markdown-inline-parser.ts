// Lezer's inline parser, taught the common extensions of Markdown that are not words.
import {
  parser,
  Strikethrough,
  type DelimiterType,
  type Element,
  type InlineContext,
  type MarkdownParser,
} from '@lezer/markdown';
import { anyOf, pattern } from '../../engine/common/patterns.ts';
import { WORDLESS_TAG_NAME } from './markdown-sites/names.ts';

/** The parser's elements have children, though its types do not say so. */
export type InlineElement = Element & { readonly children: readonly InlineElement[] };

/** Where markup may start. */
export const MARKUP = /[\\&`<*_~[\]${^]|!\[|:[a-z:]|https?:\/\/|%%|==|\+\+/g;

const URL_START = 'h'.charCodeAt(0);
const EQUALS = '='.charCodeAt(0);
const CLOSE_BRACKET = ']'.charCodeAt(0);

/** Balanced braces, five deep at most. */
const BRACES = new RegExp('\\{(?:[^{}]|'.repeat(4) + '\\{[^{}]*\\}' + ')*\\}'.repeat(4));

/** What stands in a shortcode or a template tag. Braces may be quoted, or hold a variable. */
const TAG_CONTENT = /(?:[^{}"]|\{\{[^{}<%]{0,200}\}\}|"(?:[^"\\]|\\.){0,2000}"){0,2000}?/;
const ATTRIBUTE = /[#.][\w:.-]{1,80}|[\w:-]{1,40}=(?:"[^"]{0,1000}"|'[^']{0,1000}'|[^\s"'{}]{1,200})/;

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
      // {{< katex >}}x{{< /katex >}}
      wordlessPair: pattern`\{(?:\{[<%]|%) ?(?<name>${WORDLESS_TAG_NAME})\b[^]{1,500}?\{(?:\{[<%] ?\/|% ?end) ?\k<name> ?[>%]\}\}?`,
      shortcode: pattern`\{\{[<%]${TAG_CONTENT}[>%]\}\}`, // {{< figure src="a" >}}
      liquid: pattern`\{%${TAG_CONTENT}%\}`, // {% include a.html b="{{ c }}" %}
      doubleBraces: /\{\{[^{}]{0,500}\}\}/, // {{ name }}
      templateTag: /\{%[^{}]{0,500}%\}/, // {% if a %}
      attributes: /\{[#.:@][^{}]{0,200}\}/, // {#id}
      attributeList: pattern`\{ ?${ATTRIBUTE}(?:\s+${ATTRIBUTE}){0,20} ?\}`, // { width="50%" .wide }
      role: /\{[\w:+.-]{1,60}\}(?:`[^`]{1,500}`(?!`)|(?=`))/, // {ref}`a`
    },
    'y',
  ),
  '[': anyOf(
    {
      footnote: /\[\^[^\s[\]]{1,100}\]:?/, // [^1]
      foldedCallout: /\[![\w|-]{1,40}\][+-]/, // [!faq]-
      alertOrCitation: /\[[!@][^[\]]{1,100}\](?!\()/, // [!NOTE], [@knuth]
      wikiLink: /\[\[[^[\]]{1,500}\]\]/, // [[Page]]
    },
    'y',
  ),
  '!': /!\[\[[^[\]]{1,500}\]\]/y, // ![[Page]]
  '^': anyOf(
    {
      blockId: /(?<!\S)\^[A-Za-z\d-]{1,100}(?=[ \t]*$)/, // ^a1b2
      inlineFootnote: /\^(?=\[)/, // ^[A note]
    },
    'my',
  ),
  '%': /%%(?:[^%]|%(?!%)){1,2000}%%/y, // %%A comment%%
  '+': /(?<![\w+])\+\+[\w-]{1,20}(?:\+[\w-]{1,20}){0,5}\+\+/y, // ++ctrl+del++
  ':': anyOf(
    {
      emoji: /(?<!\w):[a-z][\w+-]{1,60}:(?!\w)/, // :smile:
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
/** `==marked==`, but not `a==b`. */
const HIGHLIGHT_MARK = /(?<![\w=])==(?=[\p{L}*_[])|(?<=[\p{L}*_).!?])==(?![\w=])/uy;
const HIGHLIGHT: DelimiterType = { resolve: 'Emphasis', mark: 'EmphasisMark' };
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
    if (next === EQUALS && matchEnd(HIGHLIGHT_MARK, context, position) >= 0) {
      const opens = /[\p{L}*_[]/u.test(context.slice(position + 2, position + 3));
      return context.addDelimiter(HIGHLIGHT, position, position + 2, opens, !opens);
    }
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
