import { MASK, type Range } from '../../engine/text/span.ts';
import type { SpanBuilder } from '../core/span-builder.ts';

/** A stretch of the text, and the source behind it. */
interface Part extends Range {
  readonly textStart: number;
  readonly textEnd: number;
  readonly isCopy: boolean;
}

const BACKSLASH_ESCAPE = /\\(?:[uU][\da-fA-F]{4}|x[\da-fA-F]{2}|[0-7]{1,3}|\r\n|[^])/g;
const SPACE_ESCAPE = /^[nrtfvab]$/;

/** A message as its program gets it: the file's escapes are decoded, and the message's own syntax is still there. */
export class Unescaped {
  readonly source: string;
  #text = '';
  readonly #parts: Part[] = [];

  constructor(source: string) {
    this.source = source;
  }

  get text(): string {
    return this.#text;
  }

  copy(start: number, end: number): void {
    this.#add(start, end, this.source.slice(start, end), true);
  }

  decode(start: number, end: number, text: string): void {
    this.#add(start, end, text, false);
  }

  /** Copies a range, except that each match of the global `pattern` reads as `meaningOf` says. */
  copyDecoding(start: number, end: number, pattern: RegExp, meaningOf: (found: string) => string): void {
    let done = start;
    for (const { 0: found, index } of this.source.slice(start, end).matchAll(pattern)) {
      this.copy(done, start + index);
      done = start + index + found.length;
      this.decode(start + index, done, meaningOf(found));
    }
    this.copy(done, end);
  }

  /** Copies a range that has the escapes of C, Java and JSON. */
  copyEscaped(start: number, end: number): void {
    this.copyDecoding(start, end, BACKSLASH_ESCAPE, meaningOfEscape);
  }

  /** The source behind a range of the text, which must not be empty. */
  sourceOf(from: number, to: number): Range {
    const first = this.#parts[this.#partAt(from)];
    const last = this.#parts[this.#partAt(to - 1)];
    return {
      start: first.isCopy ? first.start + from - first.textStart : first.start,
      end: last.isCopy ? last.start + to - last.textStart : last.end,
    };
  }

  /** Adds a range of the text to a span. */
  addTo(builder: SpanBuilder, from: number, to: number): void {
    for (let index = this.#partAt(from); from < to; index++) {
      const part = this.#parts[index];
      const next = Math.min(to, part.textEnd);
      const text = this.#text.slice(from, next);
      if (part.isCopy) builder.copy(part.start + from - part.textStart, part.start + next - part.textStart);
      else if (text === MASK) builder.mask(part.start, part.end);
      else builder.decode(part.start, part.end, text);
      from = next;
    }
  }

  #add(start: number, end: number, text: string, isCopy: boolean): void {
    if (text === '') return;
    const textStart = this.#text.length;
    this.#parts.push({ start, end, textStart, textEnd: textStart + text.length, isCopy });
    this.#text += text;
  }

  #partAt(position: number): number {
    let low = 0;
    let high = this.#parts.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#parts[middle].textEnd <= position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function meaningOfEscape(escape: string): string {
  const body = escape.slice(1);
  if (/^[\r\n]/.test(body)) return '';
  if (SPACE_ESCAPE.test(body)) return ' ';
  if (/^\W$/.test(body)) return body;
  // Only `\u` is surely a character: `\xc3` may be one byte of several.
  return /^u..../i.test(body) ? String.fromCharCode(parseInt(body.slice(1), 16)) : MASK;
}
