/** Code that a document shows, or that a template embeds. It may be a fragment, so no parser is used. */
import { memoized } from '../../engine/common/caches.ts';
import type { Range } from '../../engine/text/span.ts';
import { type CommentStyle, commentPattern } from '../comment-syntax.ts';
import { Sink } from '../core/sink.ts';
import { CommentReader } from './comments.ts';

/** A string on one line, in which no comment starts. */
const QUOTED = /"(?:[^"\\\r\n]|\\.){0,500}"|(?<!\w)'(?:[^'\\\r\n]|\\.){0,500}'/;
const STYLES_IN_USE = 20;
const tokensOf = memoized(
  STYLES_IN_USE,
  (style) => new RegExp(`(?<![^\\s;{])(${commentPattern(style as CommentStyle).source})|${QUOTED.source}`, 'g'),
);

/** Reads its comments, if their `style` is known, and leaves the rest to the second look. Nothing in it is fixed unasked. */
export function readListing(sink: Sink, source: string, { start, end }: Range, style: CommentStyle | undefined): void {
  sink.addListing(start, end);
  if (style === undefined) return;
  const text = source.slice(start, end);
  const inner = new Sink(sink.limits, 0);
  const comments = new CommentReader(inner, text);
  for (const { 1: comment, index } of text.matchAll(tokensOf(style))) {
    if (comment) comments.add(index, index + comment.length);
  }
  comments.flush();
  for (const span of inner.collected.spans) sink.addSpan(start + span.start, { ...span.content, safety: undefined });
}
