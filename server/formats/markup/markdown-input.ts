import type { Input } from '@lezer/common';
import type { BlockContext } from '@lezer/markdown';
import { lineEnd } from '../core/lines.ts';

/**
 * The parser negates each block's position. Minus zero is no integer to V8, and one such value makes it store every
 * offset in the program as a float, which slows all formats. So no block may start at 0.
 */
export const FIRST_POSITION = 1;

const DELIMITER_ROW = /^[ \t>|:]*-[ \t|:-]*$/;

/** The source from a segment's start, a line at a time, with the three kinds of line break made alike. */
export class SegmentInput implements Input {
  readonly lineChunks = true;
  readonly length: number;
  readonly source: string;
  readonly start: number;
  /** Where the parser's position 0 lies in the source. */
  readonly origin: number;
  readonly maxNesting: number;
  readonly isMdx: boolean;
  reach: number;
  /** Where the next segment starts, once that is known. */
  end: number | undefined;
  /** Where the last footnote or definition began, whose mark the parser is shown twice. */
  lastDefinition = -1;

  constructor(source: string, start: number, maxNesting: number, isMdx: boolean) {
    this.origin = start - FIRST_POSITION;
    this.length = source.length - this.origin;
    this.source = source;
    this.start = start;
    this.reach = start;
    this.maxNesting = maxNesting;
    this.isMdx = isMdx;
  }

  chunk(from: number): string {
    const end = lineEnd(this.source, this.origin + from);
    this.reach = Math.max(this.reach, end);
    const line = this.source.slice(this.origin + from, end);
    // The parser steps over one character between lines, so the CR of a CRLF becomes a trailing space.
    const padded = this.source.startsWith('\r\n', end) ? line + ' ' : line;
    if (!padded.endsWith(' ') || !DELIMITER_ROW.test(padded) || !line.trimEnd().endsWith('|')) return padded;
    // The parser rejects a table whose delimiter row has spaces after its last bar, so they move before it.
    const withoutLastBar = line.trimEnd().slice(0, -1);
    return withoutLastBar.padEnd(padded.length - 1) + '|';
  }

  read(from: number, to: number): string {
    return this.source.slice(this.origin + from, this.origin + to);
  }
}

export function inputOf(context: BlockContext): SegmentInput {
  return (context as unknown as { input: SegmentInput }).input;
}
