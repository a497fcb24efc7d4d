import { looksLikeCode, readsLikeSentence } from '../code/comment-lines.ts';
import type { Line } from '../core/blocks.ts';
import { linesOf, prefixLength, skipSpaces, skipSpacesBack } from '../core/lines.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Task } from '../../engine/common/task.ts';
import type { Format } from '../format.ts';
import { isSafeInCommitMessage } from '../safety/markup.ts';

const DIFF_START = /^(?:(?<commentMark>\S{1,3}) -{8,} >8 -{8,}|diff --git )/m;
/** The marks that `core.commentChar=auto` chooses from. */
const USUAL_COMMENT_MARK = /^[#;@!$%^&|:](?=\s|$)/;
const ANY_MARK = /^[^\w\s`]{1,3}(?=\s|$)/;
const TRAILER = /^[A-Za-z][\w-]* ?:\s/;
/** Trailers whose values are people, ids or links. Others, such as `Note:`, hold words. */
const WORDLESS_TRAILER = /^(?:[a-z]+(?:-[a-z]+)+|Cc|Fixes|Closes|Refs|Link) ?:\s/i;
const TRAILER_BY_GIT = /^(?:Signed-off-by: |\(cherry picked from commit )/;
/** `fixup! `, then a conventional type and scope, or the name of a subsystem. */
const SUBJECT_PREFIX = /^(?:(?:fixup|squash|amend)! )*(?:[a-z][\w/.-]*(?:\([^()]*\))?!?: )?/;
const LIST_MARKER = /^(?:[-*+]|\d+[.)]) /;
const CODE = /`[^`]{1,300}`/g;
const LINES_PER_PAUSE = 256;

function lastParagraphOf(lines: readonly Line[]): readonly Line[] {
  const end = lines.findLastIndex(({ text }) => text !== '') + 1;
  const start = lines.findLastIndex(({ text }, index) => index < end && text === '') + 1;
  return lines.slice(start, end);
}

/** Git ends a message with its own comments, which show what `core.commentChar` is in that repository. */
function commentMarkOf(lines: readonly Line[]): string {
  const closing = lastParagraphOf(lines);
  const last = closing.at(-1)?.text ?? '';
  const mark = ANY_MARK.exec(last)?.[0];
  const isComment = USUAL_COMMENT_MARK.test(last) || closing.some(({ text }) => text === mark);
  return mark !== undefined && isComment && closing.at(-1)?.indent === 0 ? mark : '#';
}

/** As git has it: the last paragraph, if it is all trailers, or a quarter with one of git's own among them. */
function trailersOf(lines: readonly Line[]): Set<Line> {
  const paragraph = lastParagraphOf(lines);
  const entries = paragraph.filter(({ indent }) => indent === 0);
  const count = entries.filter(({ text }) => TRAILER.test(text) || TRAILER_BY_GIT.test(text)).length;
  const hasGitsOwn = entries.some(({ text }) => TRAILER_BY_GIT.test(text));
  const isSubject = paragraph[0] === lines.find(({ text }) => text !== '');
  const trailers = new Set<Line>();
  if (isSubject || (hasGitsOwn ? 4 * count : count) < entries.length) return trailers;
  let isInTrailer = false;
  for (const line of paragraph) {
    if (line.indent === 0) isInTrailer = WORDLESS_TRAILER.test(line.text);
    if (isInTrailer) trailers.add(line);
  }
  return trailers;
}

function trimmedLines(source: string, from: number, to: number): Line[] {
  return linesOf(source, from, to).map((line) => {
    const start = skipSpaces(source, line.start, line.end);
    const end = skipSpacesBack(source, line.end, start);
    return { start, end, indent: start - line.start, text: source.slice(start, end) };
  });
}

function readParagraph(sink: Sink, source: string, lines: readonly Line[], prefix: RegExp): void {
  if (lines.length === 0) return;
  const builder = new SpanBuilder(sink, source, 'prose').safeWhere(isSafeInCommitMessage);
  const start = lines[0].start + prefixLength(prefix, lines[0].text);
  builder.copyAround(start, lines[lines.length - 1].end, CODE, (from, to) => builder.mask(from, to));
  builder.flush();
}

function* readMessage(sink: Sink, source: string, givenMark: string | undefined): Task<void> {
  const diff = DIFF_START.exec(source);
  const lines = trimmedLines(source, 0, diff?.index ?? source.length);
  const commentMark = diff?.groups?.commentMark ?? givenMark ?? commentMarkOf(lines);
  const isComment = ({ text, indent }: Line): boolean => indent === 0 && text.startsWith(commentMark);
  const trailers = trailersOf(lines.filter((line) => !isComment(line)));
  let paragraph: Line[] = [];
  let isInFence = false;
  let hasSubject = false;
  for (const [index, line] of lines.entries()) {
    if (index % LINES_PER_PAUSE === 0) yield;
    const { text, indent } = line;
    const isFence = text.startsWith('```');
    if (isFence) isInFence = !isInFence;
    const isSample = indent > 0 && (looksLikeCode(text) || (indent >= 4 && !readsLikeSentence(text)));
    const isSkipped = text === '' || isFence || isInFence || isSample || isComment(line) || trailers.has(line);
    if (isSkipped || LIST_MARKER.test(text)) {
      readParagraph(sink, source, paragraph, LIST_MARKER);
      paragraph = [];
    }
    if (isSkipped) continue;
    if (hasSubject) paragraph.push(line);
    else readParagraph(sink, source, [line], SUBJECT_PREFIX);
    hasSubject = true;
  }
  readParagraph(sink, source, paragraph, LIST_MARKER);
}

/** A message is one segment, since its end may say how the rest is read. */
export function commitFormat(commentMark?: string): Format {
  return segmentedFormat({
    initial: null,
    *read(sink, source) {
      yield* readMessage(sink, source, commentMark);
      return { end: source.length, reach: source.length, state: null };
    },
  });
}

export const format: Format = commitFormat();
