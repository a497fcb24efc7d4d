import type { SyntaxNode, Tree } from '@lezer/common';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import { readMarkupComment } from '../code/comments.ts';
import { linesOf, prefixLength, wrapsBetween } from '../core/lines.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { isSafeInMarkdown } from '../safety/markup.ts';
import { readFrontMatter } from './front-matter.ts';
import { parseBlocks } from './markdown-blocks.ts';
import { CLOSING_TAG_REACH, readInline, readLinkTitle } from './markdown-inline.ts';

const TASK_MARKER = /^\[[ xX]\](?=\s)/;
const QUOTE_MARKS = /^[ \t>]*/;

export const markdown: Format = markdownFormat(false);
export const mdx: Format = markdownFormat(true);

function markdownFormat(isMdx: boolean): Format {
  return segmentedFormat<'top' | 'body'>({
    initial: 'top',
    *read(sink, source, start, state) {
      const frontMatter = state === 'top' ? readFrontMatter(sink, source, start) : { end: start, reach: start };
      if (frontMatter.end > start) return { ...frontMatter, state: 'body' };
      if (state === 'top' && source[start] === '\uFEFF') start++;
      const { tree, end, reach } = yield* parseBlocks(source, start, sink.limits.maxNesting, isMdx);
      yield* readBlocks(sink.from(start), source.slice(start, end + CLOSING_TAG_REACH), tree, isMdx);
      return { end, reach: Math.max(reach, end + CLOSING_TAG_REACH, frontMatter.reach), state: 'body' };
    },
  });
}

function* readBlocks(sink: Sink, text: string, tree: Tree, isMdx: boolean): Task<void> {
  let quotedUntil = 0;
  let steps = 0;
  for (const cursor = tree.cursor(); cursor.next();) {
    const { name, from, to } = cursor;
    if (name === 'Blockquote') quotedUntil = Math.max(quotedUntil, to);
    else if (name === 'TooDeep') sink.skipTooDeep(from);
    else if (name === 'LinkTitle') readLinkTitle(sink, text, from, to);
    else if (name === 'CommentBlock') readMarkupComment(sink, text, from, to);
    const content = inlineContent(text, name, cursor);
    if (content) {
      const wraps = from < quotedUntil ? quoteWraps(text, content) : [];
      const safety = name === 'Paragraph' ? isSafeInMarkdown : undefined;
      yield* readInline(sink, text, { start: content.start, end: content.end, wraps, safety }, isMdx);
    }
    steps++;
    if (steps % 256 === 0) yield;
  }
}

function inlineContent(
  text: string,
  name: string,
  block: { from: number; to: number; node: SyntaxNode },
): Range | undefined {
  const { from, to } = block;
  if (name === 'Paragraph') return { start: from + prefixLength(TASK_MARKER, text.slice(from, from + 4)), end: to };
  if (name === 'TableCell' || name === 'HTMLBlock') return { start: from, end: to };
  // A footnote of one word parses as a link reference, and is left with them.
  if (!name.includes('Heading')) return undefined;
  // Finding the marks in the tree is slow, and most headings have only the first.
  if (name.startsWith('ATX') && !text.slice(from, to).trimEnd().endsWith('#'))
    return { start: from + Number(name.at(-1)), end: to };
  const marks = block.node.getChildren('HeaderMark');
  return name.startsWith('ATX')
    ? { start: marks[0].to, end: marks[1]?.from ?? to }
    : { start: from, end: marks[0].from };
}

function quoteWraps(text: string, { start, end }: Range): Range[] {
  const lines = linesOf(text, start, end);
  const unquoted = lines.map((line) => ({
    start: line.start + prefixLength(QUOTE_MARKS, text.slice(line.start, line.end)),
    end: line.end,
  }));
  return wrapsBetween(unquoted);
}
