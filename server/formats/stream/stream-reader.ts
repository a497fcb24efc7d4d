import { StringStream, type StreamParser } from '@codemirror/streamparser';
import type { Task } from '../../engine/common/task.ts';
import { endsSegment } from '../core/cuts.ts';
import { afterLineBreak, lineEnd } from '../core/lines.ts';
import { segmentedFormat, type SegmentReader } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { TokenCollector, type TokenRules } from './token-collector.ts';

export type StreamRules = TokenRules;

type Mode = StreamParser<unknown>;

const TAB_SIZE = 4;
/** Many modes search the rest of the line at every token. At this length the worst take two seconds a megabyte. */
const MAX_LINE = 1000;
/** A longer line costs no more a character if it has few tokens, as a long string or comment does. */
const MAX_LONG_LINE_TOKENS = 100;
/** Some modes are quadratic within one token, in a run of digits, signs or spaces. */
const LONG_RUN = new RegExp(`(?<!\\S)\\S{${MAX_LINE}}|(?<!\\s)\\s{${MAX_LINE}}`);
const DENSE_LINE = `Dense code on a line longer than ${MAX_LINE} characters was not checked.`;
const TOKENS_PER_CHECK = 256;
/** A mode may change its state without moving; CodeMirror allows as many tries. */
const MAX_STALLS = 10;
/** A run of line comments is cut after this much, although a sentence may be cut with it. */
const MAX_COMMENT_RUN = 16_384;

export function streamFormat(mode: Mode, rules: StreamRules = {}): Format {
  return segmentedFormat(streamReader(mode, rules));
}

/** Reads the comments and strings of a language that has a CodeMirror mode. */
export function streamReader(mode: Mode, rules: StreamRules): SegmentReader<unknown> {
  return {
    initial: startState(mode),
    *read(outerSink, source, start, initial) {
      const text = source.slice(start);
      const sink = outerSink.from(start);
      const tokens = new TokenCollector(sink, text, rules);
      const tokenizer = new Tokenizer(mode, copyState(mode, initial), sink, tokens);
      const canEndAt = (position: number): boolean => {
        const isInCommentRun = tokenizer.endsInComment && position < MAX_COMMENT_RUN;
        return !tokens.isInside && !isInCommentRun && endsSegment(text, 0, position);
      };
      let position = 0;
      do {
        const end = lineEnd(text, position);
        const line = text.slice(position, end);
        const isLong = line.length > MAX_LINE;
        if (isLong && LONG_RUN.test(line)) sink.skip(position, DENSE_LINE);
        else yield* tokenizer.readLine(line, position, isLong ? MAX_LONG_LINE_TOKENS : Infinity);
        tokens.endLine(end, line.trim() === '');
        position = afterLineBreak(text, end);
      } while (position < text.length && !canEndAt(position));
      tokens.finish();
      return { end: start + position, reach: start + position, state: tokenizer.state };
    },
  };
}

class Tokenizer {
  state: unknown;
  endsInComment = false;
  readonly #mode: Mode;
  readonly #sink: Sink;
  readonly #tokens: TokenCollector;
  #count = 0;

  constructor(mode: Mode, state: unknown, sink: Sink, tokens: TokenCollector) {
    this.#mode = mode;
    this.state = state;
    this.#sink = sink;
    this.#tokens = tokens;
  }

  *readLine(line: string, offset: number, maxTokens: number): Task<void> {
    const stream = new StringStream(line, TAB_SIZE, TAB_SIZE);
    this.endsInComment = false;
    if (line.length <= MAX_LINE) this.#tokens.startLine(line, offset);
    if (line === '') this.#mode.blankLine?.(this.state, TAB_SIZE);
    for (let read = 0; !stream.eol(); read++) {
      if (read === maxTokens) {
        this.#sink.skip(offset, DENSE_LINE);
        return this.#restart();
      }
      const style = this.#nextToken(stream);
      if (style === undefined) {
        this.#sink.skip(offset, 'The parser failed on a line, which was not checked.');
        return this.#restart();
      }
      this.#tokens.add(style, offset + stream.start, offset + Math.min(stream.pos, line.length));
      this.endsInComment = style === 'comment';
      this.#count++;
      if (this.#count % TOKENS_PER_CHECK !== 0) continue;
      if (nestingOf(this.state, this.#sink.limits.maxNesting) > this.#sink.limits.maxNesting) {
        this.#sink.skipTooDeep(offset);
        return this.#restart();
      }
      if (this.#count % (4 * TOKENS_PER_CHECK) === 0) yield;
    }
  }

  /** Undefined if the mode throws, as some do on closers that were never opened. */
  #nextToken(stream: StringStream): string | undefined {
    stream.start = stream.pos;
    try {
      for (let tries = 0; tries < MAX_STALLS; tries++) {
        const style = this.#mode.token(stream, this.state);
        if (stream.pos > stream.start) return style ?? '';
      }
    } catch {
      return undefined;
    }
    stream.pos = stream.start + 1;
    return '';
  }

  #restart(): void {
    this.#tokens.finish();
    this.state = startState(this.#mode);
  }
}

function startState(mode: Mode): unknown {
  return mode.startState?.(TAB_SIZE) ?? true;
}

/**
 * Deeper than CodeMirror's own copy, because modes change their contexts in place and an old reading must stay valid.
 */
function copyState(mode: Mode, state: unknown): unknown {
  return mode.copyState ? mode.copyState(state) : copyData(state, 3);
}

function copyData(value: unknown, depth: number): unknown {
  if (typeof value !== 'object' || value === null || value instanceof RegExp || depth === 0) return value;
  if (Array.isArray(value)) return value.map((item) => copyData(item, depth - 1));
  const copy = Object.create(Object.getPrototypeOf(value)) as Record<string, unknown>;
  for (const [key, field] of Object.entries(value)) copy[key] = copyData(field, depth - 1);
  return copy;
}

/** Modes keep what is open in an array or in a chain of `prev` links. */
function nestingOf(state: unknown, limit: number): number {
  let deepest = 0;
  for (const field of Object.values(state as object)) {
    let depth = Array.isArray(field) ? field.length : 0;
    for (let link = field?.prev; link && depth <= limit; link = link.prev) depth++;
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}
