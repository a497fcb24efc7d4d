import { CommentReader } from '../code/comments.ts';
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

/** The usual marks of a comment, with a space after them. A `*` may be an item or a margin. */
const COMMENT_MARK = /^(?:#+|\/\/[/!]?|--|;+|%+|\/\*+|dnl)(?= )/;
const closerLength = (line: string): number => (line.endsWith(' */') ? ' */'.length : 0);

/** With no syntax to go by, only what looks like a comment or reads like a sentence is checked. */
const guessed = blockFormat(null, (sink, source, lines) => {
  const run = new SpanBuilder(sink, source, 'unknown');
  const comments = new CommentReader(sink, source);
  for (const { start, end, text } of lines) {
    const mark = COMMENT_MARK.exec(text)?.[0];
    if (mark) {
      comments.addLine(start, mark.startsWith('/*') ? end - closerLength(text) : end, mark);
      continue;
    }
    for (const match of text.matchAll(RUN_OF_WORDS)) {
      run.copy(start + match.index, start + match.index + match[0].length);
      run.flush();
    }
  }
  comments.flush();
  return null;
});

export const format: Format = { ...guessed, isCode: true, whyNotFixed: 'its format is not known' };
