import { segmentedFormat } from '../core/segments.ts';
import type { Format } from '../format.ts';

/** Lock files, logs and tables are written by programs: nothing in them is checked. */
export const format: Format = segmentedFormat({
  initial: null,
  *read(_sink, source) {
    yield;
    return { end: source.length, reach: source.length, state: null };
  },
});
