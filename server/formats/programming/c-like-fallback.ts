import { clike } from '@codemirror/legacy-modes/mode/clike';
import type { SegmentReader } from '../core/segments.ts';
import { streamReader } from '../stream/stream-reader.ts';

/** Comments and double-quoted strings, which all descendants of C share. */
export const cLikeFallback: SegmentReader<unknown> = streamReader(clike({ name: 'c-like' }), {
  strings: { wordless: /'/ },
});
