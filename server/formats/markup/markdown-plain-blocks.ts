// Shortcuts for the commonest blocks. Lezer would ask a dozen rules about each line, and build a tree of each block.
import { Tree } from '@lezer/common';
import type { BlockContext, LeafBlockParser, Line, MarkdownConfig } from '@lezer/markdown';
import { pattern } from '../../engine/common/patterns.ts';
import { MAX_SPAN_LENGTH } from '../core/cuts.ts';
import { inputOf } from './markdown-input.ts';

const HASH = '#'.charCodeAt(0);

/** A line that can neither open a block nor be a row of a table. */
const PLAIN_LINE = /(?:[A-Za-z"“]|[`_]\w|\*\*?\w)[^|\r\n]*/;
/** Up to a blank line. */
const PLAIN_PARAGRAPH = pattern`^${PLAIN_LINE}(?:\r?\n${PLAIN_LINE})*(?=\r?\n[ \t]*\r?\n)`;
/** Without closing marks. */
const PLAIN_HEADING = /^#{1,6}(?=[ \t]+[^\s#][^#]*$)/;

/** A node without content, which is parsed later. */
function addBare(context: BlockContext, name: string, start: number, length: number): void {
  const type = context.parser.nodeSet.types[context.elt(name, start, start).type];
  context.addElement(context.elt(new Tree(type, [], [], length), start));
}

function parseHeading(context: BlockContext, line: Line): boolean {
  const text = line.text.slice(line.pos);
  const marks = PLAIN_HEADING.exec(text)?.[0];
  if (!marks) return false;
  const start = context.lineStart + line.pos;
  context.nextLine();
  addBare(context, `ATXHeading${marks.length}`, start, text.length);
  return true;
}

function parseParagraph(context: BlockContext): boolean {
  const { source, origin } = inputOf(context);
  const start = context.lineStart;
  const text = PLAIN_PARAGRAPH.exec(source.slice(origin + start, origin + start + MAX_SPAN_LENGTH))?.[0];
  if (!text) return false;
  while (context.lineStart < start + text.length) context.nextLine();
  addBare(context, 'Paragraph', start, context.prevLineEnd() - start);
  return true;
}

function parsePlainBlock(context: BlockContext, line: Line): boolean {
  if (context.depth > 1 || line.pos > 0) return false;
  // MDX's statements start with a letter too.
  return line.next === HASH ? parseHeading(context, line) : !inputOf(context).isMdx && parseParagraph(context);
}

/** Lezer's own way to end a paragraph builds a tree of its content, which is slow even when there is none. */
const BARE_PARAGRAPH: LeafBlockParser = {
  nextLine: () => false,
  finish(context, { start, content }) {
    addBare(context, 'Paragraph', start, content.length);
    return true;
  },
};

export const PLAIN_BLOCKS: MarkdownConfig = {
  parseBlock: [
    { name: 'PlainBlock', parse: parsePlainBlock, before: 'LinkReference' },
    { name: 'BareParagraph', leaf: () => BARE_PARAGRAPH },
  ],
};
