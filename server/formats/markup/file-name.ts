/** The name of a file or a folder. People shorten and join words in it as they do in identifiers. */
import { segmentedFormat } from '../core/segments.ts';
import { verbatim } from '../core/span-content.ts';
import type { Format } from '../format.ts';

const PIECE = /[\p{L}\p{M}\p{N}_]+/gu;
/** A tool chose it: `3fa9c2bd`, `Dk3sLq0a`. */
const HASH = /^[\da-f]*\d[\da-f]*$|\d\p{L}+\d/u;

export const format: Format = segmentedFormat({
  initial: null,
  *read(sink, source) {
    for (const { 0: text, index } of source.matchAll(PIECE)) {
      if (HASH.test(text)) continue;
      sink.addSpan(index, { kind: 'identifier', text, pieces: undefined, encode: verbatim, safety: undefined });
    }
    yield;
    return { end: source.length, reach: source.length, state: null };
  },
});
