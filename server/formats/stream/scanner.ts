// For small languages that no mode or grammar fits: a pattern finds where each token starts.
import type { Range } from '../../engine/text/span.ts';
import { CommentReader } from '../code/comments.ts';
import { endsSegment } from '../core/cuts.ts';
import { lineEnd, skipSpacesBack } from '../core/lines.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';

export interface ScannedToken {
  readonly sink: Sink;
  readonly source: string;
  readonly start: number;
  /** What the pattern matched. */
  readonly text: string;
}

export interface ScannedLanguage<State extends object> {
  /** Flat data. Each segment changes a copy of its own. */
  readonly initial: State;
  /** Global. Of a comment it matches only the opener: `//`, `/*` or `#`. */
  readonly tokens: RegExp;
  /** Reads any token but a comment, and returns its end. It may look `LOOKAHEAD` past that. */
  read(token: ScannedToken, state: State): number;
}

export const LOOKAHEAD = 64;
const TOKENS_PER_PAUSE = 500;
/** A run of line comments is cut after this much, although a sentence may be cut with it. */
const MAX_COMMENT_RUN = 16_384;

/** The end of the comment that starts here, or undefined if none does. */
export function commentEnd(source: string, start: number, opener: string): number | undefined {
  if (opener === '//' || opener === '#') return lineEnd(source, start);
  if (opener !== '/*') return undefined;
  const closer = source.indexOf('*/', start + opener.length);
  return closer < 0 ? source.length : closer + '*/'.length;
}

/** The string whose quote is at `start`. One that is never closed ends with its line. */
export function quotedAt(source: string, start: number): Range & { readonly content: Range } {
  const quote = source[start];
  let end = start + 1;
  while (end < source.length && source[end] !== quote && source[end] !== '\n' && source[end] !== '\r')
    end += source[end] === '\\' ? 2 + Number(source.startsWith('\r\n', end + 1)) : 1;
  end = Math.min(end, source.length);
  return { start, end: source[end] === quote ? end + 1 : end, content: { start: start + 1, end } };
}

export function scannedFormat<State extends object>({ initial, tokens, read }: ScannedLanguage<State>): Format {
  return segmentedFormat<State>({
    initial,
    *read(sink, source, segmentStart, before) {
      const state = { ...before };
      const comments = new CommentReader(sink, source);
      let position = segmentStart;
      let followsComment = false;
      for (let count = 1; ; count++) {
        tokens.lastIndex = position;
        const { 0: text, index: start } = tokens.exec(source) ?? { 0: '', index: source.length };
        // The indentation goes with its line, for a comment to see that it starts one.
        const cut = skipSpacesBack(source, start, position);
        const endOfComment = commentEnd(source, start, text);
        const isInComments = endOfComment !== undefined && (followsComment || cut === position);
        const canCut = !isInComments || cut - segmentStart > MAX_COMMENT_RUN;
        if (text === '' || (canCut && endsSegment(source, segmentStart, cut))) {
          comments.flush();
          const end = text === '' ? source.length : cut;
          return { end, reach: start + text.length + LOOKAHEAD, state };
        }
        if (endOfComment !== undefined) comments.add(start, endOfComment);
        position = endOfComment ?? read({ sink, source, start, text }, state);
        followsComment = endOfComment !== undefined;
        if (count % TOKENS_PER_PAUSE === 0) yield;
      }
    },
  });
}
