/** Stands for something in a sentence that is not a word: inline code, maths, a placeholder. */
export const MASK = '\uFFFC';

/**
 * How much of a span is likely to be English, which decides how sure a finding must be.
 * `unknown` is text in a format that nothing here can parse.
 */
export type SpanKind = 'prose' | 'comment' | 'string' | 'identifier' | 'unknown';

/** UTF-16 offsets; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A passage as its reader sees it. Context runs through a whole span and never from one span to the next. */
export interface SpanText {
  readonly kind: SpanKind;
  readonly text: string;
}

/** A change of one word in a span's text. */
export type WordChange =
  | { readonly type: 'replace'; readonly typed: string; readonly word: string; readonly place: Range }
  /** The word goes into the space between two tokens. */
  | { readonly type: 'insert'; readonly word: string; readonly space: Range }
  /** Taking out any one of `places` will do. */
  | { readonly type: 'remove'; readonly word: string; readonly places: readonly Range[] };
