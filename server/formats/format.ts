import type { Range, SpanText, WordChange } from '../engine/text/span.ts';
import type { Task } from '../engine/common/task.ts';
import type { Page } from './safety/place.ts';

export interface Edit extends Range {
  readonly text: string;
}

export interface Span extends SpanText {
  /** Where the span starts in the source. */
  readonly start: number;
  /** The language that the document declares for this text, such as `de-CH`. It is `und` if it is not known which. */
  readonly language: string | undefined;
  /** For an `identifier` that the second look found, and that is no name of this file's: a fix renames nothing. */
  readonly isLiteral?: boolean;
  /** The source that stands for a range of `text`, counted from the span's `start`. */
  sourceRange(range: Range): Range;
  /**
   * The source to write in place of `sourceRange(range)` so that it reads as `fix`, with whatever escapes the syntax
   * needs.
   * Undefined if that would break the syntax or lose markup, an escape or a placeholder.
   */
  sourceFix(range: Range, fix: string): string | undefined;
  /**
   * The least edit of the source that makes a change, counted from the span's `start`. It keeps markup and line breaks,
   * and stays `within` a range of `text` if it can. Undefined if there is none.
   */
  sourceChange(change: WordChange, within: Range): Edit | undefined;
  /** Whether markup stands right on either side of a word, as around one that is being talked about. */
  isSetApart(word: Range): boolean;
  /** Whether the format knows that no width, name or link depends on this word. `page` is the whole source. */
  isSafeToRespell(word: Range, page: Page): boolean;
}

/** One edit that covers all that differs between two versions of a source. */
export interface Change {
  readonly start: number;
  readonly oldEnd: number;
  readonly newEnd: number;
}

export interface SecondLook {
  /** Whether all of the document is looked at, or only its listings. */
  readonly isCode: boolean;
  /** Its answers are kept for as long as the same function is given. */
  isSuspect(name: string): boolean;
  /** The search may stop once it has found so many. */
  readonly most: number;
}

/** What people wrote in one version of a document. */
export interface Reading {
  /** In source order. */
  readonly spans: readonly Span[];
  /** What was skipped because it is past a limit, in words for the user. */
  readonly notices: readonly string[];
  /** Whether the code uses this lower-case word as an identifier, or as a word inside one. */
  usesWord(word: string): boolean;
  /** Every place in the source where exactly this identifier stands as code. */
  occurrences(identifier: string): Range[];
  /** Spans for the words that no span has and that `look` suspects. Names that are only used are left out. */
  secondLook(look: SecondLook): Task<readonly Span[]>;
  /** The same result as a fresh read of `source`, at the cost of what changed. This reading stays valid. */
  reread(source: string, change: Change): Task<Reading>;
}

export interface ReadLimits {
  /** Brackets, quotes or tags open at once. */
  readonly maxNesting: number;
}

export interface Format {
  /** Whether a word may stand anywhere in it, and not only in its text and listings. */
  readonly isCode?: boolean;
  /** Why nothing in such a document is fixed unasked, if that is so. */
  readonly whyNotFixed?: string;
  read(source: string, limits: ReadLimits): Task<Reading>;
}
