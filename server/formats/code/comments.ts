import { anyWord, pattern } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { ANY_BLOCK_CLOSER, ANY_BLOCK_OPENER, ANY_LINE_MARK } from '../comment-syntax.ts';
import { linesOf, prefixLength, startsLine } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import type { Encoder } from '../core/span-content.ts';
import { readCommentLines } from './comment-paragraphs.ts';

const BLOCK_OPENER = pattern`^${ANY_BLOCK_OPENER}`;
const BLOCK_CLOSER = pattern`${ANY_BLOCK_CLOSER}$`;
const LINE_MARKER = new RegExp(pattern`^${ANY_LINE_MARK}`, 'i');
const LUA_TYPED_TAG = /(?:param|field(?: private| protected| public)?) +\S+|return/; // param count
const LUA_TYPE = /fun\(.*|(?:[^\s,|:]|[,|:] ?){1,200}/; // string | nil
const LUA_WORDLESS_TAG = anyWord('alias cast class diagnostic enum generic meta module operator overload type');
/** A Lua annotation up to its description. Those that have none are matched whole. */
const LUA_ANNOTATION = pattern`^--- ?@(?:${LUA_TYPED_TAG} +${LUA_TYPE}|${LUA_WORDLESS_TAG}\b.*)`;

/** The last characters of `BLOCK_CLOSER`. */
const CLOSER_ENDS = '/)}>]#d';
const MARGIN = /^[ \t]*\*+(?![\w/])/;
const ONE_LINE_BREAK = /^[ \t]*(?:\r\n?|\n)[ \t]*$/;

const encodeInComment: Encoder = (fix) => (/\*\/|-->|[\r\n]/.test(fix) ? undefined : fix);

/** Reads comments in source order, and joins line comments that follow each other. */
export class CommentReader {
  readonly #sink: Sink;
  readonly #source: string;
  #lines: Range[] = [];
  #marker = '';
  #end = 0;

  constructor(sink: Sink, source: string) {
    this.#sink = sink;
    this.#source = source;
  }

  /** The range includes the comment's markers. */
  add(start: number, end: number): void {
    const source = this.#source;
    while (end > start && source.charCodeAt(end - 1) <= 32) end--;
    const head = source.slice(start, end);
    const opener = prefixLength(BLOCK_OPENER, head);
    if (opener > 0 || /[\n\r]/.test(head)) return this.#addBlock(start + opener, end);

    const marker = LINE_MARKER.exec(head)?.[0] ?? '';
    this.addLine(start, end, marker, prefixLength(LUA_ANNOTATION, head));
  }

  /** A line comment whose marker is known. `annotation` is the length of a longer opening that has no words. */
  addLine(start: number, end: number, marker: string, annotation: number = 0): void {
    const source = this.#source;
    const continues =
      annotation === 0 && marker === this.#marker && ONE_LINE_BREAK.test(source.slice(this.#end, start));
    if (!continues) this.flush();
    this.#lines.push({ start: start + (annotation || marker.length), end });
    this.#marker = marker;
    this.#end = end;
    if (!startsLine(source, start)) this.flush();
  }

  flush(): void {
    if (this.#lines.length > 0) readCommentLines(this.#sink, this.#source, this.#lines, encodeInComment);
    this.#lines = [];
  }

  #addBlock(start: number, end: number): void {
    const source = this.#source;
    this.flush();
    end -= closerLength(source, start, end);
    this.#lines = linesOf(source, start, end).map((line, index) => ({
      start: line.start + (index === 0 ? 0 : prefixLength(MARGIN, source.slice(line.start, line.end))),
      end: line.end,
    }));
    this.flush();
  }
}

function closerLength(source: string, start: number, end: number): number {
  if (!CLOSER_ENDS.includes(source[end - 1])) return 0;
  return BLOCK_CLOSER.exec(source.slice(Math.max(start, end - 90), end))?.[0].length ?? 0;
}

/** Whether this is the beginning of a block comment that has not ended yet. */
export function isOpenBlockComment(source: string, { start, end }: Range): boolean {
  return BLOCK_OPENER.test(source.slice(start, end)) && closerLength(source, start + 2, end) === 0;
}

/** An HTML or XML comment, with its markers. */
export function readMarkupComment(sink: Sink, source: string, start: number, end: number): void {
  const closer = source.slice(start, end).indexOf('-->');
  new CommentReader(sink, source).add(start, closer < 0 ? end : start + closer + '-->'.length);
}
