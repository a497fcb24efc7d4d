import type { Range } from '../engine/text/span.ts';
import type { Change, Edit, Span } from '../formats/format.ts';

export type { Edit, Range };

/** The edits must be in order and must not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}

/** Where a span stands in its source. */
export function extentOf(span: Span): Range {
  return { start: span.start, end: span.start + span.sourceRange({ start: 0, end: span.text.length }).end };
}

/** A test of whether a range overlaps any of these. */
export function overlapTest(ranges: readonly Range[]): (range: Range) => boolean {
  const sorted = ranges.toSorted((a, b) => a.start - b.start);
  // The furthest end among the ranges up to each one.
  const reach: number[] = [];
  for (const { end } of sorted) reach.push(Math.max(reach.at(-1) ?? 0, end));
  return ({ start, end }) => {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (sorted[middle].start < end) low = middle + 1;
      else high = middle;
    }
    return low > 0 && reach[low - 1] > start;
  };
}

/** How many characters are alike, by halving steps: comparing slices is far quicker than comparing characters. */
function commonLength(limit: number, isAlike: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 1 << 16; step > 0; step >>= 2) {
    while (length + step <= limit && isAlike(length, length + step)) length += step;
  }
  return length;
}

export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  const start = commonLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = commonLength(
    shorter - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from),
  );
  return { start, oldEnd: before.length - tail, newEnd: after.length - tail };
}
