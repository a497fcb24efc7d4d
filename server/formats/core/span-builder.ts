import { MASK, type Range, type SpanKind } from '../../engine/text/span.ts';
import type { SafetyTest } from '../safety/place.ts';
import { cutLongRange } from './cuts.ts';
import { detach, verbatim, type Encoder, type Piece } from './span-content.ts';
import type { Sink } from './sink.ts';

const LETTER = /\p{L}/u;
const NO_WRAPS: readonly Range[] = [];

/**
 * Builds what a reader sees from parts of the source, given in source order. Whatever is left out is dropped markup.
 */
export class SpanBuilder {
  readonly source: string;
  readonly #sink: Sink;
  readonly #kind: SpanKind;
  readonly #encode: Encoder;
  readonly #wraps: readonly Range[];
  #nextWrap = 0;
  #safety: SafetyTest | undefined;
  #language: string | undefined;
  #text = '';
  #pieces: Piece[] = [];

  /** `wraps` are line breaks with the markers around them; `copy` reads each as one line break. */
  constructor(
    sink: Sink,
    source: string,
    kind: SpanKind,
    encode: Encoder = verbatim,
    wraps: readonly Range[] = NO_WRAPS,
  ) {
    this.source = source;
    this.#sink = sink;
    this.#kind = kind;
    this.#encode = encode;
    this.#wraps = wraps;
  }

  get text(): string {
    return this.#text;
  }

  /** Says where in these spans a word may be fixed unasked. Without a test, that is nowhere. */
  safeWhere(test: SafetyTest | undefined): this {
    this.#safety = test;
    return this;
  }

  /** Says which language the document declares for these spans. */
  inLanguage(language: string | undefined): this {
    this.#language = language;
    return this;
  }

  copy(start: number, end: number): void {
    for (; this.#nextWrap < this.#wraps.length && this.#wraps[this.#nextWrap].start < end; this.#nextWrap++) {
      const wrap = this.#wraps[this.#nextWrap];
      if (wrap.end <= start) continue;
      this.#copyWithinLine(start, wrap.start);
      if (wrap.start >= start) this.#add('wrap', wrap.start, wrap.end, '\n');
      start = wrap.end;
    }
    this.#copyWithinLine(start, end);
  }

  /** An entity, escape or accent macro. */
  decode(start: number, end: number, text: string): void {
    if (text) this.#add(/\s/.test(text) ? 'fixed' : 'decoded', start, end, text);
  }

  mask(start: number, end: number): void {
    this.#add('fixed', start, end, MASK);
  }

  /** A mask whose neighbours are whole words. */
  maskApart(start: number, end: number): void {
    this.#add('fixed', start, end, ` ${MASK} `);
  }

  space(start: number, end: number): void {
    this.#add('fixed', start, end, ' ');
  }

  /** Copies a range, except that each match of the global `pattern` is left to `onMatch`. */
  copyAround(
    start: number,
    end: number,
    pattern: RegExp,
    onMatch: (start: number, end: number, match: RegExpExecArray) => void,
  ): void {
    const text = this.source.slice(start, end);
    let done = 0;
    for (;;) {
      pattern.lastIndex = done;
      const match = pattern.exec(text);
      if (!match) break;
      this.copy(start + done, start + match.index);
      done = match.index + match[0].length;
      onMatch(start + match.index, start + done, match);
    }
    this.copy(start + done, end);
  }

  /** Hands what was built to the sink, if it has a letter, and starts afresh. */
  flush(): void {
    const text = this.#text;
    const pieces = this.#pieces;
    if (!text) return;
    this.discard();
    let first = 0;
    for (const part of cutLongRange(text, { start: 0, end: text.length })) {
      let { start, end } = part;
      while (start < end && text.charCodeAt(start) <= 32) start++;
      while (end > start && text.charCodeAt(end - 1) <= 32) end--;
      const partText = text.slice(start, end);
      if (!LETTER.test(partText)) continue;
      while (pieces[first].textEnd <= start) first++;
      const head = pieces[first];
      const origin = head.sourceStart + (head.role === 'copy' ? start - head.textStart : 0);
      const isSource = head.role === 'copy' && head.textEnd >= end;
      const partPieces = isSource ? undefined : clip(pieces, first, { start, end }, origin);
      this.#sink.addSpan(origin, {
        kind: this.#kind,
        text: detach(partText),
        pieces: partPieces,
        encode: this.#encode,
        safety: this.#safety,
        language: this.#language,
      });
    }
  }

  discard(): void {
    this.#text = '';
    this.#pieces = [];
  }

  #copyWithinLine(start: number, end: number): void {
    if (start < end) this.#add('copy', start, end, this.source.slice(start, end));
  }

  #add(role: Piece['role'], sourceStart: number, sourceEnd: number, text: string): void {
    const textStart = this.#text.length;
    const spelling = role === 'decoded' || role === 'wrap' ? detach(this.source.slice(sourceStart, sourceEnd)) : '';
    this.#pieces.push({ textStart, textEnd: textStart + text.length, sourceStart, sourceEnd, role, spelling });
    this.#text += text;
  }
}

/** The pieces under a part of the text, counted from that part's start in the text and `origin` in the source. */
function clip(pieces: readonly Piece[], first: number, part: Range, origin: number): Piece[] {
  const clipped: Piece[] = [];
  for (let index = first; index < pieces.length && pieces[index].textStart < part.end; index++) {
    const { textStart, textEnd, sourceStart, sourceEnd, role, spelling } = pieces[index];
    clipped.push({
      textStart: textStart - part.start,
      textEnd: textEnd - part.start,
      sourceStart: sourceStart - origin,
      sourceEnd: sourceEnd - origin,
      role,
      spelling,
    });
  }
  return clipped;
}
