// The place that Typst's readers share: a position, the open frames, and the sentence that each is building.
import { CommentReader } from '../../code/comments.ts';
import { anyOf } from '../../../engine/common/patterns.ts';
import { lineEnd } from '../../core/lines.ts';
import type { Sink } from '../../core/sink.ts';
import { SpanBuilder } from '../../core/span-builder.ts';
import type { Encoder } from '../../core/span-content.ts';
import { isSafeInTypst } from '../../safety/markup.ts';
import { isBracketed, newFrame, type Frame, type Mode } from './frames.ts';

const COMMENT_MARK = /\/\*|\*\//g;
const CODE_IN_COMMENT = anyOf({
  embedded: /^\/[/*]+\s*#[a-z]/, // // #set page(…)
  returnType: /^\/\/\/\s*->/, // /// -> content
  argument: /^\/\/\s*[a-z][\w-]*: .*,\s*$/, // // fill: luma(230),
});

const encode: Encoder = (fix) => fix.replace(/[\\#$*_`<@~[\]]|\/(?=[/*])/g, '\\$&');

export class Scanner {
  readonly sink: Sink;
  readonly source: string;
  readonly frames: Frame[];
  position: number;
  /** Where the last line comment ended. */
  commentEnd = -1;
  /** How many brackets are open. */
  #depth: number;
  readonly #comments: CommentReader;
  /** By the index of the frame that a sentence began in. */
  readonly #sentences = new Map<number, SpanBuilder>();

  constructor(sink: Sink, source: string, start: number, frames: readonly Frame[]) {
    this.sink = sink;
    this.source = source;
    this.position = start;
    this.frames = frames.map((frame) => ({ ...frame }));
    this.#depth = frames.filter((frame) => isBracketed(frame)).length - 1;
    this.#comments = new CommentReader(sink, source);
  }

  get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  /** The sentence of the markup that is open, or that the open expression stands in. */
  get sentence(): SpanBuilder | undefined {
    let index = this.frames.length - (this.frame.mode === 'expression' ? 2 : 1);
    if (this.frames[index].mode !== 'markup' || this.frames[index].isWordless) return undefined;
    // Markup that runs on stands in an expression, which stands in markup.
    while (this.frames[index].runsOn) index -= 2;
    let builder = this.#sentences.get(index);
    if (!builder) {
      builder = new SpanBuilder(this.sink, this.source, 'prose', encode);
      this.#sentences.set(index, builder);
    }
    const { language, line } = this.frames[index];
    const isParagraph = index === 0 && line !== 'heading' && line !== 'term';
    return builder.inLanguage(language).safeWhere(isParagraph ? isSafeInTypst : undefined);
  }

  /** The bracket that opens the frame has been taken. */
  open(mode: Mode, fields?: Partial<Frame>): void {
    const frame = newFrame(mode, this.frame, fields);
    const isTooDeep = this.#depth >= this.sink.limits.maxNesting && isBracketed(frame);
    if (isBracketed(frame)) this.#depth++;
    if (isTooDeep) this.sink.skipTooDeep(this.position - 1);
    this.frames.push(isTooDeep ? newFrame('tooDeep', undefined) : frame);
  }

  close(): void {
    const index = this.frames.length - 1;
    this.#sentences.get(index)?.flush();
    this.#sentences.delete(index);
    if (isBracketed(this.frame)) this.#depth--;
    this.frames.pop();
  }

  flush(): void {
    for (const builder of this.#sentences.values()) builder.flush();
    this.#comments.flush();
  }

  /** The match of a sticky pattern here, or the next match of a global one. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    return pattern.exec(this.source);
  }

  /** The same, and moves past it. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.position = match.index + match[0].length;
    return match;
  }

  /** `opener` has been taken. Block comments nest. */
  readComment(opener: string): void {
    const start = this.position - opener.length;
    if (opener === '//') {
      this.position = lineEnd(this.source, start);
      this.commentEnd = this.position;
    } else {
      let depth = 1;
      while (depth > 0 && this.take(COMMENT_MARK)) depth += this.source[this.position - 1] === '*' ? 1 : -1;
      if (depth > 0) this.position = this.source.length;
    }
    const head = this.source.slice(start, Math.min(this.position, start + 200));
    if (!CODE_IN_COMMENT.test(head)) this.#comments.add(start, this.position);
  }

  /** The backticks that open the raw text have been taken. */
  skipRaw(backticks: string): void {
    if (backticks.length === 2) return;
    const closer = this.source.indexOf(backticks, this.position);
    if (closer < 0) this.skipUnclosed(this.position - 1, 'Raw text');
    else this.position = closer + backticks.length;
  }

  skipUnclosed(start: number, what: string): void {
    this.sink.skip(start, `${what} is never closed, so the rest of the document was not checked.`);
    this.position = this.source.length;
  }
}
