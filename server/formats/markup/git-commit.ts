import { looksLikeCode, readsLikeSentence } from '../code/comment-lines.ts';
import { blockFormat, type Line } from '../core/blocks.ts';
import { prefixLength } from '../core/lines.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Format } from '../format.ts';
import { isSafeInCommitMessage } from '../safety/markup.ts';

type Part = 'subject' | 'body' | 'fence' | 'diff';

const DIFF_START = /^(?:\S -{8,} >8 -{8,}|diff --git )/;
const TRAILER = /^(?:[A-Z][a-z]*(?:-[A-Za-z]+)+|Cc|Fixes|Closes|Refs|Link): /;
/** `fixup! `, then a conventional type and scope, or the name of a subsystem. */
const SUBJECT_PREFIX = /^(?:(?:fixup|squash|amend)! )*(?:[a-z][\w/.-]*(?:\([^()]*\))?!?: )?/;
const LIST_MARKER = /^(?:[-*+]|\d+[.)]) /;
const CODE = /`[^`]{1,300}`/g;

export const format: Format = blockFormat<Part>('subject', (sink, source, lines, part) => {
  let paragraph: Line[] = [];
  const flush = (prefix: RegExp = LIST_MARKER): void => {
    if (paragraph.length === 0) return;
    const builder = new SpanBuilder(sink, source, 'prose').safeWhere(isSafeInCommitMessage);
    const start = paragraph[0].start + prefixLength(prefix, paragraph[0].text);
    const { end } = paragraph[paragraph.length - 1];
    builder.copyAround(start, end, CODE, (from, to) => builder.mask(from, to));
    builder.flush();
    paragraph = [];
  };

  for (const line of lines) {
    const { text, indent } = line;
    if (part === 'diff' || DIFF_START.test(text)) {
      part = 'diff';
      break;
    }
    const isFence = text.startsWith('```');
    if (isFence) part = part === 'fence' ? 'body' : 'fence';
    const isSample = indent > 0 && (looksLikeCode(text) || (indent >= 4 && !readsLikeSentence(text)));
    const isComment = indent === 0 && text.startsWith('#');
    const isTrailer = part === 'body' && TRAILER.test(text);
    const isSkipped = isFence || part === 'fence' || isSample || isComment || isTrailer;
    if (isSkipped || LIST_MARKER.test(text)) flush();
    if (isSkipped) continue;
    paragraph.push(line);
    if (part !== 'subject') continue;
    flush(SUBJECT_PREFIX);
    part = 'body';
  }
  flush();
  return part;
});
