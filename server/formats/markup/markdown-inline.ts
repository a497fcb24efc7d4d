import { anyOf } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import { CommentReader, readMarkupComment } from '../code/comments.ts';
import { readCommentLines } from '../code/comment-paragraphs.ts';
import { MAX_SPAN_LENGTH, cutLongRange } from '../core/cuts.ts';
import { linesOf } from '../core/lines.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import type { SafetyTest } from '../safety/place.ts';
import {
  addEntity,
  CODE_ELEMENTS,
  INLINE_ELEMENTS,
  opensEmptyElement,
  OPTED_OUT,
  readTextAttributes,
  tagName,
  VERBATIM_ELEMENTS,
} from './html-text.ts';
import { COMMON_PARSER, MARKUP, MDX_PARSER, NODE_NAMES, type InlineElement } from './markdown-inline-parser.ts';
import { readShownArguments } from './markdown-sites/arguments.ts';
import { shownPartOf } from './markdown-sites/shown-text.ts';

const DELIMITERS = /[[\]*_~<`$]|==/g;
const CODE_SPAN = /`[^`]*`/g;
const PLAIN_CODE_SPAN = /(?<!`)`[^`]+`(?!`)/g;
const BETWEEN_WORDS = anyOf({
  component: /^<\/?[A-Z]/,
  templateTag: /^\{%|^\{\{[<%]/,
  attributes: /^\{ ?(?:[#.]|[\w-]+=)/,
  footnote: /^\[?\^/,
  comment: /^%%/,
});

/**
 * The parser is quadratic in the delimiters of a paragraph. With this many it needs under a millisecond; real ones have
 * fewer.
 */
const MAX_DELIMITERS = 300;

/** How far past its block the reader may look for a closing tag. */
export const CLOSING_TAG_REACH = 200;

const encode: Encoder = (fix) => fix.replace(/[\\`*_[\]<|]/g, '\\$&');

export interface InlineBlock extends Range {
  /** Its line breaks that carry quote marks. */
  readonly wraps: readonly Range[];
  readonly safety: SafetyTest | undefined;
}

/** Reads the inline content of one block. */
export function* readInline(sink: Sink, source: string, block: InlineBlock, isMdx: boolean): Task<void> {
  if (block.end - block.start < 2) return;
  if (block.wraps.length === 0 && isPlain(source.slice(block.start, block.end))) {
    const builder = new SpanBuilder(sink, source, 'prose', encode).safeWhere(block.safety);
    builder.copyAround(block.start, block.end, CODE_SPAN, (start, end) => builder.mask(start, end));
    return builder.flush();
  }
  const parser = isMdx ? MDX_PARSER : COMMON_PARSER;
  const reader = new InlineReader(sink, source, block);
  const parts = cutLongRange(source, block).flatMap((part) => cutDenseRange(source, part));
  for (const { start, end } of parts) {
    const text = source.slice(start, end);
    const elements = hasMarkup(text) ? parser.parseInline(text, start) : [];
    reader.read(elements as InlineElement[], start, end);
    reader.flush();
    if (parts.length > 1) yield;
  }
}

/** Most blocks have no markup but code spans, and need no parser. */
function isPlain(text: string): boolean {
  return text.length <= MAX_SPAN_LENGTH && !hasMarkup(text.replace(PLAIN_CODE_SPAN, ' '));
}

function hasMarkup(text: string): boolean {
  return text.search(MARKUP) >= 0;
}

function cutDenseRange(source: string, range: Range): Range[] {
  const length = range.end - range.start;
  if (length <= MAX_DELIMITERS) return [range];
  const delimiters = source.slice(range.start, range.end).match(DELIMITERS)?.length ?? 0;
  if (delimiters <= MAX_DELIMITERS) return [range];
  const parts = cutLongRange(source, range, Math.max(MAX_DELIMITERS, length >> 1));
  return parts.flatMap((part) => cutDenseRange(source, part));
}

class InlineReader {
  readonly #sink: Sink;
  readonly #source: string;
  readonly #builder: SpanBuilder;
  /** The HTML element, such as `code`, whose content is being left out. */
  #hiddenBy: string | undefined;

  constructor(sink: Sink, source: string, { wraps, safety }: InlineBlock) {
    this.#sink = sink;
    this.#source = source;
    this.#builder = new SpanBuilder(sink, source, 'prose', encode, wraps).safeWhere(safety);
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
    const shown = shownPartOf(text);
    if (shown) {
      const builder = this.#builder;
      return builder.copyAround(from + shown.start, from + shown.end, CODE_SPAN, (start, end) =>
        builder.mask(start, end),
      );
    }
    if (text.startsWith('%%'))
      readCommentLines(this.#sink, this.#source, linesOf(this.#source, from + 2, to - 2), encode);
    else if (text.startsWith('{/*') && text.endsWith('*/}'))
      new CommentReader(this.#sink, this.#source).add(from + 1, to - 1);
    else if (/^<[A-Z]/.test(text)) readTextAttributes(this.#sink, this.#source, from, to);
    else if (text[0] === '{') readShownArguments(this.#sink, this.#source, from, to);
    if (BETWEEN_WORDS.test(text)) this.#builder.maskApart(from, to);
    else this.#builder.mask(from, to);
  }

  #readLink({ children, from, to }: InlineElement): void {
    const closer = children.findIndex((child, index) => index > 0 && NODE_NAMES[child.type] === 'LinkMark');
    // Brackets with no target may be plain brackets, as in `item[index]`, so they stay.
    if (closer === children.length - 1) return this.read(children.slice(1, -1), from, to);
    // A site's generator gives an empty link its target's title.
    if (children[0].to === children[closer].from) this.#builder.maskApart(from, from);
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
    const hidesContent = CODE_ELEMENTS.has(name) || VERBATIM_ELEMENTS.has(name) || OPTED_OUT.test(tag);
    if (hidesContent && this.#isClosedSoon(tag, name, to)) {
      this.#hiddenBy = name;
      this.#builder.mask(from, to);
    } else if (!INLINE_ELEMENTS.has(name) || (tag[1] !== '/' && opensEmptyElement(this.#source, name, to)))
      this.#builder.maskApart(from, to);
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
