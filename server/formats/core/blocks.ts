import type { Range } from '../../engine/text/span.ts';
import type { Format } from '../format.ts';
import { endsLongParagraph, endsSegment } from './cuts.ts';
import { afterLineBreak, lineEnd, skipSpaces, skipSpacesBack } from './lines.ts';
import { type SegmentReader, segmentedFormat } from './segments.ts';
import type { Sink } from './sink.ts';

/** A line without the white space around it. */
export interface Line extends Range {
  readonly indent: number;
  readonly text: string;
}

/** Reads a run of lines that are not blank, and returns the state for the next run. */
export type BlockReader<State> = (sink: Sink, source: string, lines: readonly Line[], state: State) => State;

/** Is told the state at the document's last character, so that it can report what is still open. */
type Finisher<State> = (sink: Sink, position: number, state: State) => void;

/** A format whose structure is made of lines, with blank lines between its blocks. */
export function blockFormat<State>(initial: State, readBlock: BlockReader<State>, finish?: Finisher<State>): Format {
  return segmentedFormat(blockReader(initial, readBlock, finish));
}

export function blockReader<State>(
  initial: State,
  readBlock: BlockReader<State>,
  finish?: Finisher<State>,
): SegmentReader<State> {
  return {
    initial,
    *read(sink, source, start, state) {
      let lines: Line[] = [];
      for (let position = start; ;) {
        const end = lineEnd(source, position);
        const first = skipSpaces(source, position, end);
        const isBlank = first === end;
        const endsBlock = lines.length > 0 && (isBlank || endsLongParagraph(source, lines[0].start, position));
        if (endsBlock) {
          state = readBlock(sink, source, lines, state);
          lines = [];
          yield;
        }
        const isDone = position === source.length || (lines.length === 0 && endsSegment(source, start, position));
        if (position === source.length) finish?.(sink, position - 1, state);
        if (isDone) return { end: position, reach: end, state };
        const last = skipSpacesBack(source, end, first);
        if (!isBlank)
          lines.push({ start: first, end: last, indent: first - position, text: source.slice(first, last) });
        position = afterLineBreak(source, end);
      }
    },
  };
}
