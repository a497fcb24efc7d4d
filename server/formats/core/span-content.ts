import type { Range, SpanKind, WordChange } from '../../engine/text/span.ts';
import type { Edit, Span } from '../format.ts';
import type { Page, SafetyTest } from '../safety/place.ts';
import { type SourceMap, sourceChangeOf } from './word-changes.ts';

/** Writes a fix in the syntax around it, or refuses. `before` and `after` are the rest of the span's text. */
export type Encoder = (fix: string, before: string, after: string) => string | undefined;

export const verbatim: Encoder = (fix) => fix;

/** A stretch of a span's text and the source behind it. Source between two pieces is dropped markup. */
export interface Piece {
  readonly textStart: number;
  readonly textEnd: number;
  readonly sourceStart: number;
  readonly sourceEnd: number;
  /**
   * A `copy` reads as its source. A fix may respell a `decoded` piece or join a `wrap`, and must leave a `fixed` piece
   * alone.
   */
  readonly role: 'copy' | 'decoded' | 'wrap' | 'fixed';
  /** The source of a decoded piece or a wrap. */
  readonly spelling: string;
}

/** A span without its place, so that it outlives the edits around it. */
export interface SpanContent {
  readonly kind: SpanKind;
  readonly text: string;
  /** Undefined when the text is the source. */
  readonly pieces: readonly Piece[] | undefined;
  readonly encode: Encoder;
  readonly safety: SafetyTest | undefined;
  readonly language?: string;
  readonly isLiteral?: boolean;
}

/** A copy of `text`. V8 keeps a whole document alive for as long as one slice of it is. */
export function detach(text: string): string {
  return (' ' + text).slice(1);
}

export class PlacedSpan implements Span, SourceMap {
  readonly kind: SpanKind;
  readonly text: string;
  readonly language: string | undefined;
  readonly start: number;
  readonly content: SpanContent;

  constructor(start: number, content: SpanContent) {
    this.kind = content.kind;
    this.text = content.text;
    this.language = content.language;
    this.start = start;
    this.content = content;
  }

  get isLiteral(): boolean {
    return this.content.isLiteral === true;
  }

  sourceRange(range: Range): Range {
    const { pieces } = this.content;
    if (!pieces) return { start: range.start, end: range.end };
    const first = pieces[pieceAt(pieces, range.start)];
    const last = pieces[pieceAt(pieces, range.end - 1)];
    const start = first.role === 'copy' ? first.sourceStart + range.start - first.textStart : first.sourceStart;
    const end = last.role === 'copy' ? last.sourceStart + range.end - last.textStart : last.sourceEnd;
    return { start, end: Math.max(start, end) };
  }

  isSafeToRespell(word: Range, page: Page): boolean {
    const inPage = (range: Range): Range => {
      const { start, end } = this.sourceRange(range);
      return { start: this.start + start, end: this.start + end };
    };
    const passage = inPage({ start: 0, end: this.text.length });
    return this.content.safety?.({ page, word: inPage(word), passage, reading: this.text }) ?? false;
  }

  sourceChange(change: WordChange, within: Range): Edit | undefined {
    return sourceChangeOf(this, change, within);
  }

  isVerbatim(range: Range): boolean {
    const covered = this.piecesUnder(range);
    return covered.every(({ role }) => role === 'copy') && !dropsMarkup(covered);
  }

  isSetApart({ start, end }: Range): boolean {
    const hasMarkupAt = (offset: number): boolean =>
      offset > 0 && offset < this.text.length && dropsMarkup(this.piecesUnder({ start: offset - 1, end: offset + 1 }));
    return hasMarkupAt(start) && hasMarkupAt(end);
  }

  encodedAt(offset: number, text: string): string | undefined {
    return this.content.encode(text, this.text.slice(0, offset), this.text.slice(offset));
  }

  sourceFix(range: Range, fix: string): string | undefined {
    const { encode, text } = this.content;
    const covered = this.piecesUnder(range);
    if (covered.some(({ role }) => role === 'fixed') || dropsMarkup(covered)) return undefined;

    // What the fix has in common with the old text keeps its old spelling: `&eacute;`, `\'`, a line break with its
    // markers.
    const before = text.slice(0, range.start);
    const after = text.slice(range.end);
    let written = '';
    let rest = fix;
    for (const piece of covered) {
      if (piece.role === 'copy') continue;
      const readsAs = piece.role === 'wrap' ? ' ' : text.slice(piece.textStart, piece.textEnd);
      const index = rest.indexOf(readsAs);
      if (index < 0) continue;
      const lead = encode(rest.slice(0, index), before, after);
      if (lead === undefined) return undefined;
      written += lead + piece.spelling;
      rest = rest.slice(index + readsAs.length);
    }
    const tail = encode(rest, before, after);
    return tail === undefined ? undefined : written + tail;
  }

  private piecesUnder({ start, end }: Range): readonly Piece[] {
    const { pieces } = this.content;
    return pieces?.slice(pieceAt(pieces, start), pieceAt(pieces, end - 1) + 1) ?? [];
  }
}

function dropsMarkup(pieces: readonly Piece[]): boolean {
  return pieces.some((piece, index) => index > 0 && pieces[index - 1].sourceEnd !== piece.sourceStart);
}

function pieceAt(pieces: readonly Piece[], position: number): number {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (pieces[middle].textEnd <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}
