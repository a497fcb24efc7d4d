import type { Range } from '../engine/text/span.ts';
import type { Edit, Span } from '../formats/format.ts';

export type { Edit, Range };
export { changeBetween } from '../formats/core/change.ts';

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
