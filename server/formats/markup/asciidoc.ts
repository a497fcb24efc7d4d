import { readListingIn } from './listings.ts';
import type { Range } from '../../engine/text/span.ts';
import { blockFormat, type Line } from '../core/blocks.ts';
import { prefixLength } from '../core/lines.ts';
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';
import { detach, type Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { isSafeInAsciiDoc } from '../safety/markup.ts';
import { addEntity } from './html-text.ts';

interface State {
  /** The line that will close the open block of verbatim text, or '' outside one. */
  readonly closer: string;
  /** That of the listing which is open or comes next. */
  readonly language: string;
}

/** `[source,ruby]`, or a fence with a language. */
const LISTING_LANGUAGE = /^(?:\[(?:source)?, ?|```)([\w+#-]+)/;
const LISTING_DELIMITER = /^[-`.]/;
const VERBATIM_DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,})$|^```/;
const VERBATIM_STYLE = /^\[(?:source|listing|literal|stem|latexmath|asciimath|pass|plantuml|mermaid|ditaa|graphviz|,)/;
const STRUCTURE = anyOf({
  attributeList: /^\[.*\]$/, // [source,js], [[anchor]]
  attributeEntry: /^:!?[\w-]+!?:(?:\s|$)/, // :toc: left
  blockMacro: /^[a-z]+::\S*\[.*\]$/, // include::a.adoc[]
  delimiter: /^[|,:!]?[-=*_+'<]+$/, // |===, or the + that continues a list
});
const HUMAN_ATTRIBUTE = /^:(?:description|doctitle|navtitle|title|summary):\s+/;
const TITLE = /^(?:[=#]{1,6}\s+|\.(?=[^\s.]))/;
const ITEM = anyOf({
  listMarker: /^(?:[*.]{1,5}|-|\d{1,3}\.|<(?:\d+|\.)>)\s+(?:\[[ x*]\]\s+)?/, // ** [x]
  admonition: /^(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):\s+/, // TIP:
  cell: /^[\d.+*<>^]{0,8}[a-z]?\|/, // 2+a|
});

const MACRO_NAME = anyWord(`
  https? link xref mailto footnote image kbd btn menu pass stem latexmath asciimath icon anchor indexterm2?
`);
/** A macro up to its label: `link:a.html[`, `{url}/a[`. */
const MACRO_OPENER = pattern`(?:\b${MACRO_NAME}:|\{[\w-]{1,60}\})[^\s[\]]{0,300}\[`;
const MACRO_WITH_PROSE = /^(?:http|link|xref|mailto|footnote|image|\{)/;

const INLINE = anyOf(
  {
    curvedQuote: /(?<quote>"`|`"|'`|`'(?!\w))/, // the ends of "`word`"
    code: /``[^`]{1,500}``|`[^`]{1,500}`/, // `a`
    passthrough: /\+\+\+?[^+]{1,500}\+\+\+?|(?<!\w)\+[^\s+][^+]{0,200}\+(?!\w)|\$\$[^$]{1,500}\$\$/, // +a+, $$a$$
    attribute: /\{[\w:-]{1,60}\}(?![\w/.#-]{0,200}\[)/, // {version}
    macro: pattern`(?<macro>${MACRO_OPENER})(?<label>[^[\]]{0,1000})\]`, // link:a.html[label]
    titledReference: /(?<reference><<[^<>,]{1,200},\s?)(?<title>[^<>]{1,500})>>/, // <<id,title>>
    reference: /<<[^<>]{1,200}>>/, // <<id>>
    anchor: /\[\[[^[\]]{1,200}\]\]\]?/, // [[id]]
    mark: /(?<mark>\[[.#]?[\w.-]{1,60}\](?=[#*_`])|\*\*|__|##|(?<![\w/])[*_#](?=\S)|(?<=\S)[*_#](?!\w))/, // [.role]#a#
    entity: /(?<entity>&#?\w{1,32};)/, // &amp;
    cell: /(?<cell>(?:(?<=\s)[\d.+*<>^]{0,8}[a-z]?)?\||::(?=\s))/, // 2+|, or the :: after a term
  },
  'g',
);

const encode: Encoder = (fix) => (/[`*_|[\]{}]/.test(fix) ? undefined : fix);

/** A label holds no brackets, so this recurses only into a reference within a macro, or the reverse. */
function addInline(builder: SpanBuilder, start: number, end: number): void {
  builder.copyAround(start, end, INLINE, (from, to, { groups = {} }) => {
    const { quote, macro, label, reference, title, mark, entity, cell } = groups;
    if (mark) return;
    if (cell) builder.flush();
    else if (quote) builder.decode(from, to, '"');
    else if (entity) addEntity(builder, from, to);
    else if (reference) addInline(builder, from + reference.length, from + reference.length + title.length);
    else if (macro && MACRO_WITH_PROSE.test(macro) && /^[^=]+$/.test(label)) {
      if (/^(?:footnote|image)/.test(macro)) builder.maskApart(from, from + macro.length);
      addInline(builder, from + macro.length, to - 1);
    } else builder.mask(from, to);
  });
}

function readBlock(sink: Sink, source: string, lines: readonly Line[], { closer, language }: State): State {
  /** The lines of a listing in this block. */
  let listing: Range | undefined;
  const flushListing = (): void => {
    if (listing) readListingIn(sink, source, listing, language);
    listing = undefined;
  };
  let paragraph: Range | undefined;
  let isLiteral = false;
  const flush = (kind: 'prose' | 'comment' = 'prose'): void => {
    if (!paragraph) return;
    const builder = new SpanBuilder(sink, source, kind, encode).safeWhere(isSafeInAsciiDoc);
    addInline(builder, paragraph.start, paragraph.end);
    builder.flush();
    paragraph = undefined;
  };

  for (const { start, end, indent, text } of lines) {
    if (closer) {
      if (text === closer) {
        flushListing();
        closer = language = '';
      } else if (LISTING_DELIMITER.test(closer)) listing = { start: listing?.start ?? start, end };
      continue;
    }
    language = detach(LISTING_LANGUAGE.exec(text)?.[1] ?? (paragraph ? '' : language));
    const alone = prefixLength(TITLE, text) || prefixLength(HUMAN_ATTRIBUTE, text) || prefixLength(/^\/\/(?!\/)/, text);
    const item = prefixLength(ITEM, text);
    if (VERBATIM_DELIMITER.test(text) || (isLiteral && text === '--')) {
      // Dashes as long as the line above underline a title, in the older syntax.
      const isUnderline =
        paragraph !== undefined &&
        text[0] === '-' &&
        Math.abs(paragraph.end - paragraph.start - text.length) <= 1 &&
        text.length > 4;
      flush();
      if (!isUnderline) closer = text.startsWith('```') ? '```' : detach(text);
      isLiteral = false;
    } else if (alone > 0 && !(paragraph && text[0] === '.')) {
      flush();
      if (!/^\/\/\s*(?:tag|end)::/.test(text)) paragraph = { start: start + alone, end };
      flush(text[0] === '/' ? 'comment' : 'prose');
    } else if (STRUCTURE.test(text)) {
      flush();
      isLiteral = VERBATIM_STYLE.test(text) || (isLiteral && text[0] === '[');
    } else if (!isLiteral && (paragraph || indent === 0 || item > 0)) {
      if (item > 0) flush();
      paragraph = { start: paragraph?.start ?? start + item, end };
    }
  }
  flush();
  flushListing();
  return { closer, language };
}

export const format: Format = blockFormat<State>({ closer: '', language: '' }, readBlock);
