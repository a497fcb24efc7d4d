// Where to cut is decided by the text at the cut, not by its offset, so the cuts after an edit fall where they fell
// before.
import type { Range } from '../../engine/text/span.ts';

/** How far past a position `hashAt` looks: enough to tell most lines apart. */
export const HASH_REACH = 32;

/** Several times the longest paragraph people write, and about a millisecond of checking. */
export const MAX_SPAN_LENGTH = 4000;

// A segment is about a millisecond of parsing: short enough for a keystroke, long enough to hide the cost of starting a
// parser.
const MIN_SEGMENT = 1024;
const MAX_SEGMENT = 8192;

export function hashAt(text: string, position: number): number {
  let hash = 0;
  const end = Math.min(text.length, position + HASH_REACH);
  for (let index = position; index < end; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x9e3779b1);
  return hash >>> 16;
}

/** Whether a segment that began at `start` should end at `position`, where its format allows a cut. */
export function endsSegment(source: string, start: number, position: number): boolean {
  const length = position - start;
  return length >= MAX_SEGMENT || (length >= MIN_SEGMENT && hashAt(source, position) % 8 === 0);
}

/** Whether a paragraph that began at `start` is so long that it should end before the line at `position`. */
export function endsLongParagraph(source: string, start: number, position: number): boolean {
  const length = position - start;
  return length >= 2 * MAX_SPAN_LENGTH || (length >= MAX_SPAN_LENGTH && hashAt(source, position) % 8 === 0);
}

/** Cuts a range into parts of at most `longest`: after a sentence if possible, else after a line, else after a word. */
export function cutLongRange(text: string, range: Range, longest: number = MAX_SPAN_LENGTH): Range[] {
  const parts: Range[] = [];
  let start = range.start;
  while (range.end - start > longest) {
    const end = bestCut(text, start + (longest >> 1), start + longest);
    parts.push({ start, end });
    start = end;
  }
  parts.push({ start, end: range.end });
  return parts;
}

/** How good a cut the white space at `position` is: 2 after a sentence, 1 after a line, 0 after a word. */
function cutRank(text: string, position: number): number {
  if ('.!?'.includes(text[position - 1])) return 2;
  return text[position] === ' ' ? 0 : 1;
}

function bestCut(text: string, from: number, to: number): number {
  const splitsSurrogates = (text.charCodeAt(to) & 0xfc00) === 0xdc00;
  let best = splitsSurrogates ? to - 1 : to;
  let bestScore = -1;
  for (let position = from; position < to; position++) {
    const code = text.charCodeAt(position);
    if (code > 32 || code === 0) continue;
    const rank = cutRank(text, position);
    if (rank < bestScore >> 16) continue;
    // The rank decides, and the hash breaks ties.
    const score = (rank << 16) | hashAt(text, position + 1);
    if (score > bestScore) [best, bestScore] = [position + 1, score];
  }
  return best;
}
