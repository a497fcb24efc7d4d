/** Reads any markup whose commands start a line or stand inside one, from a table of patterns. */
import type { Range, SpanKind } from '../../engine/text/span.ts';
import { readCommentLines } from '../code/comment-paragraphs.ts';
import { type Line, blockReader } from '../core/blocks.ts';
import { prefixLength } from '../core/lines.ts';
import type { SegmentReader } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';
import type { SafetyTest } from '../safety/place.ts';

interface Block {
  readonly opener: RegExp;
  /** Without one, it holds the lines that are indented further. */
  readonly closer?: RegExp;
  readonly holds: 'listing' | 'text' | 'no words';
}

/** A line is tested without its indentation, and in this order. */
export interface LineMarkup {
  readonly blocks?: readonly Block[];
  /** Each of these matches up to the line's words. A title ends with its line, and an item runs on. */
  readonly comment?: RegExp;
  readonly title?: RegExp;
  readonly item?: RegExp;
  /** A line without words, which ends a paragraph. */
  readonly command: RegExp;
  /** Whether an indented paragraph is a listing. */
  readonly indentsListings?: boolean;
  /**
   * Global. What it matches is masked, but for these groups: a sentence runs through `dropped` and ends at `parting`,
   * and `escaped` is the character that is meant.
   */
  readonly inline: RegExp;
  /** What a fix cannot hold. */
  readonly special: RegExp;
  readonly kind?: SpanKind;
  readonly safety?: SafetyTest;
}

/** The block that is open, by its position among the markup's, and its indentation. */
type State = { readonly block: number; readonly indent: number } | null;

function readText(sink: Sink, source: string, { start, end }: Range, markup: LineMarkup, encode: Encoder): void {
  const builder = new SpanBuilder(sink, source, markup.kind ?? 'prose', encode).safeWhere(markup.safety);
  builder.copyAround(start, end, markup.inline, (from, to, { groups: { dropped, parting, escaped } = {} }) => {
    if (parting) builder.flush();
    else if (escaped) builder.decode(from, to, escaped);
    else if (!dropped) builder.mask(from, to);
  });
  builder.flush();
}

export function lineMarkupReader(markup: LineMarkup): SegmentReader<State> {
  const { blocks = [], comment, title, item, command, indentsListings, special } = markup;
  const encode: Encoder = (fix) => (special.test(fix) ? undefined : fix);
  const lengthOf = (prefix: RegExp | undefined, text: string): number => (prefix ? prefixLength(prefix, text) : 0);

  return blockReader<State>(null, (sink, source, lines, before) => {
    let state = before;
    let paragraph: Range | undefined;
    let comments: Range[] = [];
    const flush = (): void => {
      if (paragraph) readText(sink, source, paragraph, markup, encode);
      if (comments.length > 0) readCommentLines(sink, source, comments, encode);
      paragraph = undefined;
      comments = [];
    };
    const addText = (start: number, end: number): void => {
      if (comments.length > 0) flush();
      paragraph = { start: paragraph?.start ?? start, end };
    };
    /** Says whether the line belongs to the open block. */
    const isTaken = ({ start, end, indent, text }: Line): boolean => {
      if (!state) return false;
      const { closer, holds } = blocks[state.block];
      if (closer ? closer.test(text) : indent <= state.indent) {
        flush();
        state = null;
        return closer !== undefined;
      }
      if (holds === 'text') addText(start, end);
      else if (holds === 'listing') sink.addListing(start, end);
      return true;
    };
    for (const line of lines) {
      const { start, end, indent, text } = line;
      if (isTaken(line)) continue;
      if (indentsListings && lines[0].indent > 0) {
        sink.addListing(start, end);
        continue;
      }
      const block = blocks.findIndex(({ opener }) => opener.test(text));
      const [commentStart, titleStart, itemStart] = [comment, title, item].map((prefix) => lengthOf(prefix, text));
      if (block >= 0) {
        flush();
        state = { block, indent };
      } else if (commentStart > 0) {
        if (paragraph) flush();
        comments.push({ start: start + commentStart, end });
      } else if (titleStart > 0 || itemStart > 0) {
        flush();
        addText(start + (titleStart || itemStart), end);
        if (titleStart > 0) flush();
      } else if (command.test(text)) flush();
      else addText(start, end);
    }
    flush();
    return state;
  });
}
