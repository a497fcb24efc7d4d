import { readDefinition } from '../code/identifiers.ts';
import type { Range } from '../../engine/text/span.ts';
import { CommentReader, isOpenBlockComment } from '../code/comments.ts';
import { delimitersOf, readString, type Delimiters, type StringSyntax } from '../code/strings.ts';
import { lineEnd } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';

interface OpenString {
  readonly start: number;
  end: number;
  /** Undefined in a here-document. */
  readonly delimiters: Delimiters | undefined;
  readonly interpolations: Range[];
}

export interface TokenRules {
  /** Without this, strings are not read. */
  readonly strings?: StringSyntax;
  /** Global. In one line, it matches up to each name that is defined there. */
  readonly definitions?: RegExp;
}

/** The style of a whole line of a here-document. */
export const HERE_DOCUMENT_STYLE = 'string.here';

const NAME = /^[$@]{0,2}[A-Za-z_][\w-]+$/;
/** Some modes make one token of `shop.open`, and of `open?`. */
const NAME_IN_TOKEN = /[A-Za-z_]\w{2,}/g;
const DEFINED_NAME = /[$@]{0,2}[A-Za-z_]\w*/y;
/** What overrides is named elsewhere. */
const OVERRIDES = /\boverride\b[^;{}(=]*$/;
const OVERRIDE_REACH = 120;
/** `#{`, `${`, `\(` or `$(`. */
const INTERPOLATION_OPENER = /^(?:[#$]\{|[\\$]\()$/;
/** Covers the longest opener of a string. */
const OPENER_LENGTH = 24;

/** Joins the tokens of a CodeMirror mode, which never span lines, into whole comments and strings. */
export class TokenCollector {
  readonly #sink: Sink;
  readonly #text: string;
  readonly #rules: TokenRules;
  readonly #comments: CommentReader;
  #comment: Range | undefined;
  #string: OpenString | undefined;
  /** Where the names start that this line seems to define, last first. */
  #defined: number[] = [];

  constructor(sink: Sink, text: string, rules: TokenRules) {
    this.#sink = sink;
    this.#text = text;
    this.#rules = rules;
    this.#comments = new CommentReader(sink, text);
  }

  /** Whether a string or a block comment runs on into the next line. */
  get isInside(): boolean {
    return this.#string !== undefined || this.#comment !== undefined;
  }

  add(style: string, start: number, end: number): void {
    if (/comment/i.test(style)) {
      this.#endString();
      this.#comment = { start: this.#comment?.start ?? start, end };
      return;
    }
    // Some modes report the indentation inside a block comment as a token of its own.
    if (this.#comment && this.#text.slice(start, end).trim() === '') return;
    this.#endComment();
    if (style.startsWith('string')) return this.#addString(style, start, end);
    if (this.#string && this.#isClosed(this.#string)) this.#endString();
    if (end - start > 2) this.#addCode(start, end);
  }

  startLine(line: string, offset: number): void {
    const { definitions } = this.#rules;
    if (!definitions) return;
    this.#defined = Array.from(line.matchAll(definitions), ({ 0: before, index }) => offset + index + before.length);
    this.#defined.reverse();
  }

  /** `end` is where the line's text ends. */
  endLine(end: number, isBlank: boolean): void {
    if (this.#comment && !isOpenBlockComment(this.#text, this.#comment)) this.#endComment();
    const open = this.#string;
    if (!open) return;
    const runsOn = open.end >= end || (isBlank && open.delimiters !== undefined);
    if (this.#isClosed(open) || !runsOn) this.#endString();
  }

  finish(): void {
    this.#endComment();
    const open = this.#string;
    // A string that never closes is being typed, and the lines after its first are code.
    if (open?.delimiters && !this.#isClosed(open)) {
      const end = Math.min(open.end, lineEnd(this.#text, open.start));
      this.#string = { ...open, end, interpolations: open.interpolations.filter((range) => range.end <= end) };
    }
    this.#endString();
    this.#comments.flush();
  }

  #addCode(start: number, end: number): void {
    const token = this.#text.slice(start, end);
    if (NAME.test(token)) this.#sink.addName(start, end);
    else
      for (const { 0: name, index } of token.matchAll(NAME_IN_TOKEN))
        this.#sink.addName(start + index, start + index + name.length);
    while ((this.#defined.at(-1) ?? end) < end) {
      const at = this.#defined.pop() as number;
      if (at >= start) this.#addDefinition(at);
    }
  }

  #addDefinition(start: number): void {
    const text = this.#text;
    DEFINED_NAME.lastIndex = start;
    if (!DEFINED_NAME.test(text) || OVERRIDES.test(text.slice(Math.max(0, start - OVERRIDE_REACH), start))) return;
    readDefinition(this.#sink, text, start, DEFINED_NAME.lastIndex);
  }

  #addString(style: string, start: number, end: number): void {
    const text = this.#text;
    // A quote that ends one token and starts the next is an escape, as in SQL's `'it''s'`.
    if (this.#string && this.#isClosed(this.#string) && this.#string.end < start) this.#endString();
    const open = this.#string;
    if (open) {
      // A string inside an interpolation is part of it.
      if (open.end < start && this.#opensInterpolation(open) && !'})'.includes(text[start])) return;
      if (/\S/.test(text.slice(open.end, start))) open.interpolations.push(this.#interpolation(open, start));
      open.end = end;
      return;
    }
    const isHereDocument = style === HERE_DOCUMENT_STYLE;
    const delimiters = isHereDocument ? undefined : delimitersOf(text.slice(start, start + OPENER_LENGTH));
    // The other styles are regular expressions and symbols.
    if (isHereDocument || (delimiters && style === 'string'))
      this.#string = { start, end, delimiters, interpolations: [] };
  }

  /**
   * The code between the string so far and its next token at `end`. Some modes count the brackets around it as string.
   */
  #interpolation(open: OpenString, end: number): Range {
    return this.#opensInterpolation(open) ? { start: open.end - 2, end: end + 1 } : { start: open.end, end };
  }

  #opensInterpolation({ start, end, interpolations }: OpenString): boolean {
    const lastEnd = interpolations.at(-1)?.end ?? start;
    return end - 2 >= lastEnd && INTERPOLATION_OPENER.test(this.#text.slice(end - 2, end));
  }

  #isClosed({ start, end, delimiters }: OpenString): boolean {
    if (!delimiters) return false;
    const { opener, closer } = delimiters;
    if (opener[0] === '@' && this.#text.endsWith(`${closer}@`, end)) return true;
    return end - start >= opener.length + closer.length && this.#text.endsWith(closer, end);
  }

  #endComment(): void {
    if (this.#comment) this.#comments.add(this.#comment.start, this.#comment.end);
    this.#comment = undefined;
  }

  #endString(): void {
    const open = this.#string;
    const { strings } = this.#rules;
    this.#string = undefined;
    if (!open || !strings) return;
    const syntax = open.delimiters ? strings : { ...strings, unquoted: true };
    readString(this.#sink, this.#text, open, open.interpolations, syntax);
  }
}
