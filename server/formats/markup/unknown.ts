import { blockFormat } from '../core/blocks.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Format } from '../format.ts';

/** Four plain words in a row: statements and data rarely have more than three, and sentences rarely fewer. */
const RUN_OF_WORDS =
  /(?<![^\s"'(>])\p{L}[\p{Ll}'’]{0,39}(?:[,.;:!?]? \p{L}[\p{Ll}'’]{0,39}(?![^\s,.;:!?"')<]|[.:]\S)){3,400}/gu;

/** With no syntax to go by, only what reads like a sentence is checked. */
export const format: Format = blockFormat(null, (sink, source, lines) => {
  const run = new SpanBuilder(sink, source, 'unknown');
  for (const line of lines) {
    for (const match of line.text.matchAll(RUN_OF_WORDS)) {
      run.copy(line.start + match.index, line.start + match.index + match[0].length);
      run.flush();
    }
  }
  return null;
});
