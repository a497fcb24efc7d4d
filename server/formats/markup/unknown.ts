import { blockFormat } from '../core/blocks.ts';
import { pattern, sequence } from '../../engine/common/patterns.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Format } from '../format.ts';

const WORD = /\p{L}[\p{Ll}'’]{0,39}/u;
/** Not the start of `name_2` or `file.txt`. */
const WORD_END = /(?![^\s,.;:!?"')<]|[.:]\S)/;

/** Four plain words in a row: statements and data rarely have more than three, and sentences rarely fewer. */
const RUN_OF_WORDS = sequence(
  {
    boundary: /(?<![^\s"'(>])/,
    first: WORD,
    others: pattern`(?:[,.;:!?]? ${WORD}${WORD_END}){3,400}`,
  },
  'gu',
);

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
