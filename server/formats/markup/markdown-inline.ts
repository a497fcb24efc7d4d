import { parser, Strikethrough, type Element, type InlineContext, type MarkdownParser } from '@lezer/markdown';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import { CommentReader, readMarkupComment } from '../code/comments.ts';
import { cutLongRange } from '../core/cuts.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import {
  addEntity,
  CODE_ELEMENTS,
  INLINE_ELEMENTS,
  OPTED_OUT,
  readTextAttributes,
  tagName,
  VERBATIM_ELEMENTS,
} from './html-text.ts';

/** The parser's elements have children, though its types do not say so. */
type InlineElement = Element & { readonly children: readonly InlineElement[] };

const MARKUP = /[\\&`<*_~[\]${]|!\[|:[a-z:]|https?:\/\//g;
const DELIMITERS = /[[\]*_~<`$]/g;

/** The parser is quadratic in the delimiters of a paragraph. With this many it needs under a millisecond; real ones have fewer. */
const MAX_DELIMITERS = 300;

/** Balanced braces, five deep at most. */
const BRACES = '\\{(?:[^{}]|'.repeat(4) + '\\{[^{}]*\\}' + ')*\\}'.repeat(4);

/** Syntax from common extensions that is not words, by its first character. */
const OPAQUE: Readonly<Record<string, RegExp>> = {
  $: /\$\$[^$]+\$\$|\$(?![\s$])[^$]{1,500}(?<![\s\\])\$(?!\d)/y,
  '\\': /\\\((?:[^\\]|\\[^()]){1,500}\\\)/y,
  '{': /\{\{[^{}]{0,500}\}\}|\{%[^{}]{0,500}%\}|\{[#.:@][^{}]{0,200}\}|\{[\w:-]{1,40}\}(?=`)/y,
  '[': /\[\^[^\s[\]]{1,100}\]:?|\[[!@][^[\]]{1,100}\](?!\()|\[\[[^[\]]{1,200}\]\]/y,
  ':': /(?<!\w):[a-z][\w+-]{1,40}:(?!\w)|:::+[\w-]*/y,
  '<': new RegExp(`<%[^%]{0,500}%>|</?[A-Z][^<>{}]*(?:${BRACES}[^<>{}]*)+>`, 'y'),
};
const MDX_EXPRESSION = new RegExp(BRACES, 'y');
/** No real link target opens this many brackets in a row, and the parser would search to the paragraph's end for each. */
const ENDLESS_TARGET = /\](?:\([^\s()]{0,100}){4}/y;
const BARE_URL = /https?:\/\/[^\s<>[\]()`*]+/y;

function matchEnd(pattern: RegExp | undefined, context: InlineContext, position: number): number {
  if (!pattern) return -1;
  pattern.lastIndex = position - context.offset;
  return pattern.test(context.text) ? pattern.lastIndex + context.offset : -1;
}

function inlineParser(opaque: Readonly<Record<string, RegExp>>): MarkdownParser {
  const parse = (context: InlineContext, next: number, position: number): number => {
    const end = matchEnd(opaque[String.fromCharCode(next)], context, position);
    if (end >= 0) return context.addElement(context.elt('Opaque', position, end));
    // A bare URL stays in the text whole, so its underscores are not emphasis.
    const urlEnd = next === 104 ? matchEnd(BARE_URL, context, position) : -1;
    if (urlEnd >= 0) return urlEnd;
    if (next === 93 && matchEnd(ENDLESS_TARGET, context, position) >= 0) return position + 1;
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

const COMMON_PARSER = inlineParser(OPAQUE);
const MDX_PARSER = inlineParser({ ...OPAQUE, '{': MDX_EXPRESSION });
const NODE_NAMES = COMMON_PARSER.nodeSet.types.map((type) => type.name);

/** How far past its block the reader may look for a closing tag. */
export const CLOSING_TAG_REACH = 200;

const encode: Encoder = (fix) => fix.replace(/[\\`*_[\]<|]/g, '\\$&');

/** Reads the inline content of one block. `wraps` are its line breaks that carry quote marks. */
export function* readInline(
  sink: Sink,
  source: string,
  block: Range,
  wraps: readonly Range[],
  isMdx: boolean,
): Task<void> {
  if (block.end - block.start < 2) return;
  if (
    block.end - block.start <= MAX_DELIMITERS &&
    wraps.length === 0 &&
    source.slice(block.start, block.end).search(MARKUP) < 0
  ) {
    // Most headings and cells are short and plain.
    const builder = new SpanBuilder(sink, source, 'prose', encode);
    builder.copy(block.start, block.end);
    return builder.flush();
  }
  const reader = new InlineReader(sink, source, wraps);
  const parts = cutLongRange(source, block).flatMap((part) => cutDenseRange(source, part));
  for (const { start, end } of parts) {
    const text = source.slice(start, end);
    const elements = text.search(MARKUP) < 0 ? [] : (isMdx ? MDX_PARSER : COMMON_PARSER).parseInline(text, start);
    reader.read(elements as InlineElement[], start, end);
    reader.flush();
    if (parts.length > 1) yield;
  }
}

function cutDenseRange(source: string, range: Range): Range[] {
  const length = range.end - range.start;
  if (
    length <= MAX_DELIMITERS ||
    (source.slice(range.start, range.end).match(DELIMITERS)?.length ?? 0) <= MAX_DELIMITERS
  )
    return [range];
  return cutLongRange(source, range, Math.max(MAX_DELIMITERS, length >> 1)).flatMap((part) =>
    cutDenseRange(source, part),
  );
}

class InlineReader {
  readonly #sink: Sink;
  readonly #source: string;
  readonly #builder: SpanBuilder;
  /** The HTML element, such as `code`, whose content is being left out. */
  #hiddenBy: string | undefined;

  constructor(sink: Sink, source: string, wraps: readonly Range[]) {
    this.#sink = sink;
    this.#source = source;
    this.#builder = new SpanBuilder(sink, source, 'prose', encode, wraps);
  }

  flush(): void {
    this.#builder.flush();
  }

  read(elements: readonly InlineElement[], start: number, end: number): void {
    for (const element of elements) {
      if (!this.#hiddenBy) this.#builder.copy(start, element.from);
      if (NODE_NAMES[element.type] === 'HTMLTag') this.#readTag(element);
      else if (!this.#hiddenBy) this.#readElement(element);
      start = element.to;
    }
    if (!this.#hiddenBy) this.#builder.copy(start, end);
  }

  #readElement(element: InlineElement): void {
    const { from, to, children } = element;
    switch (NODE_NAMES[element.type]) {
      case 'Emphasis':
      case 'StrongEmphasis':
      case 'Strikethrough':
        return this.read(children.slice(1, -1), children[0].to, children[children.length - 1].from);
      case 'Link':
        return this.#readLink(element);
      case 'Image':
        this.#builder.maskApart(from, from);
        this.#readLink(element);
        return this.#builder.maskApart(to, to);
      case 'Escape':
        return this.#builder.decode(from, to, this.#source[from + 1]);
      case 'Entity':
        return addEntity(this.#builder, from, to);
      case 'HardBreak':
        return this.#builder.space(from, to);
      case 'Comment':
        return readMarkupComment(this.#sink, this.#source, from, to);
      default:
        return this.#readOpaque(from, to);
    }
  }

  #readOpaque(from: number, to: number): void {
    const text = this.#source.slice(from, to);
    if (text.startsWith('{/*') && text.endsWith('*/}'))
      new CommentReader(this.#sink, this.#source).add(from + 1, to - 1);
    else if (/^<[A-Z]/.test(text)) readTextAttributes(this.#sink, this.#source, from, to);
    // A component, a template tag or a footnote mark stands between words.
    if (/^(?:<\/?[A-Z]|\{%|\[\^)/.test(text)) this.#builder.maskApart(from, to);
    else this.#builder.mask(from, to);
  }

  #readLink({ children, from, to }: InlineElement): void {
    const closer = children.findIndex((child, index) => index > 0 && NODE_NAMES[child.type] === 'LinkMark');
    // Brackets with no target may be plain brackets, as in `item[index]`, so they stay.
    if (closer === children.length - 1) return this.read(children.slice(1, -1), from, to);
    this.read(children.slice(1, closer), children[0].to, children[closer].from);
    const title = children.find((child) => NODE_NAMES[child.type] === 'LinkTitle');
    if (title) readLinkTitle(this.#sink, this.#source, title.from, title.to);
  }

  #readTag({ from, to }: InlineElement): void {
    const tag = this.#source.slice(from, to);
    const name = tagName(tag);
    if (this.#hiddenBy) {
      if (tag[1] === '/' && name === this.#hiddenBy) this.#hiddenBy = undefined;
      return;
    }
    readTextAttributes(this.#sink, this.#source, from, to);
    if (
      (CODE_ELEMENTS.has(name) || VERBATIM_ELEMENTS.has(name) || OPTED_OUT.test(tag)) &&
      this.#isClosedSoon(tag, name, to)
    ) {
      this.#hiddenBy = name;
      this.#builder.mask(from, to);
    } else if (name === 'br') this.#builder.space(from, to);
    else if (!INLINE_ELEMENTS.has(name)) this.#builder.maskApart(from, to);
  }

  /** `<command>` in a sentence is more often a placeholder than an element. */
  #isClosedSoon(tag: string, name: string, position: number): boolean {
    if (tag[1] === '/' || tag.endsWith('/>')) return false;
    return (
      name === 'code' ||
      VERBATIM_ELEMENTS.has(name) ||
      this.#source.slice(position, position + CLOSING_TAG_REACH).includes(`</${name}`)
    );
  }
}

const encodeInTitle: Encoder = (fix) => fix.replace(/["'()\\]/g, '\\$&');
const encodeInDoubleQuotedTitle: Encoder = (fix) => fix.replace(/["\\]/g, '\\$&');

/** The range includes the quotes. */
export function readLinkTitle(sink: Sink, source: string, start: number, end: number): void {
  const title = new SpanBuilder(
    sink,
    source,
    'prose',
    source[start] === '"' ? encodeInDoubleQuotedTitle : encodeInTitle,
  );
  title.copyAround(start + 1, end - 1, /\\[^\w\s]|&#?\w{1,32};/g, (from, to, [found]) => {
    if (found[0] === '&') addEntity(title, from, to);
    else title.decode(from, to, found[1]);
  });
  title.flush();
}
