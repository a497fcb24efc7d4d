// Shortcodes and template tags that take more than one line.
import type { BlockContext, Line } from '@lezer/markdown';
import { pattern } from '../../../engine/common/patterns.ts';
import { endsLongParagraph } from '../../core/cuts.ts';
import { inputOf } from '../markdown-input.ts';
import { nextLineInside, restOf } from './lines.ts';
import { WORDLESS_TAG_NAME } from './names.ts';

const TAG_START = /\{(?:\{[<%]|%)-? ?/;
const TAG_END = /[>%]\}\}?/;
const OPENING_TAG = pattern`^${TAG_START}`;
const WORDLESS_TAG = pattern`^${TAG_START}(?<name>${WORDLESS_TAG_NAME})(?![\w-])`;

/** Where the tag's partner ends, counted as the parser does. Some themes use the same names with no partner. */
function closerEnd(context: BlockContext, line: Line, name: string): number | undefined {
  const input = inputOf(context);
  const namesake = new RegExp(
    `${TAG_START.source}(?<closes>/ ?|end_?)?${name}(?![\\w-])(?: ?-?${TAG_END.source})?`,
    'g',
  );
  namesake.lastIndex = input.origin + context.lineStart + line.pos + '{{'.length;
  const match = namesake.exec(input.source);
  input.reach = Math.max(input.reach, match ? namesake.lastIndex : input.source.length);
  return match?.groups?.closes ? namesake.lastIndex - input.origin : undefined;
}

/** Where the diagram or formula that begins on this line ends. A pair on one line is left to the inline parser. */
function wordlessEnd(context: BlockContext, line: Line): number | undefined {
  const name = WORDLESS_TAG.exec(restOf(line))?.groups?.name;
  const end = name === undefined ? undefined : closerEnd(context, line, name);
  return end !== undefined && end > context.lineStart + line.text.length ? end : undefined;
}

/** Leaves the parser after the closing tag, since text may follow it. */
function skipWordless(context: BlockContext, line: Line, end: number): null {
  const start = context.lineStart + line.pos;
  context.addElement(context.elt('Attributes', start, context.lineStart + line.text.length));
  while (context.lineStart + line.text.length < end && context.nextLine());
  line.moveBase(Math.min(line.text.length, end - context.lineStart));
  return null;
}

/** Hugo's `>}}` on a line of its own would begin a quotation. */
function parseLongTag(context: BlockContext, line: Line): true {
  const { source, origin } = inputOf(context);
  const start = context.lineStart + line.pos;
  let end: number;
  let isClosed: boolean;
  do {
    end = context.lineStart + line.text.length;
    isClosed = TAG_END.test(line.text) || endsLongParagraph(source, origin + start, origin + end);
  } while (nextLineInside(context, line) && !isClosed && line.next >= 0);
  context.addElement(context.elt('Title', start, end));
  return true;
}

function isLongTag(text: string): boolean {
  return OPENING_TAG.test(text) && !TAG_END.test(text);
}

export function opensTag(context: BlockContext, line: Line): boolean {
  return isLongTag(restOf(line)) || wordlessEnd(context, line) !== undefined;
}

export function parseTag(context: BlockContext, line: Line): boolean | null {
  const end = wordlessEnd(context, line);
  if (end !== undefined) return skipWordless(context, line, end);
  return isLongTag(restOf(line)) && parseLongTag(context, line);
}
