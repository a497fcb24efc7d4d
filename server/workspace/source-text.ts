import { type Position, type TextDocumentContentChangeEvent, TextDocument } from 'vscode-languageserver-textdocument';
import type { Range } from '../checker/ranges.ts';

export interface LineRange {
  readonly start: Position;
  readonly end: Position;
}

/**
 * The one place where offsets and positions are converted. Columns are UTF-16 units from 0, and a line ends at LF, CRLF
 * or CR.
 */
export class SourceText {
  private readonly document: TextDocument;

  constructor(text: string) {
    this.document = TextDocument.create('', '', 0, text);
  }

  get text(): string {
    return this.document.getText();
  }

  positionAt(offset: number): Position {
    return this.document.positionAt(offset);
  }

  rangeOf({ start, end }: Range): LineRange {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  offsetsOf({ start, end }: LineRange): Range {
    const [from, to] = [start, end].map((position) => this.document.offsetAt(position));
    return { start: Math.min(from, to), end: Math.max(from, to) };
  }

  /** Without its line end. */
  lineRange(line: number): Range {
    return this.offsetsOf({ start: { line, character: 0 }, end: { line, character: Number.MAX_SAFE_INTEGER } });
  }

  /** Gives the range of the old text that was replaced. */
  apply(change: TextDocumentContentChangeEvent): Range {
    const replaced =
      'range' in change && change.range ? this.offsetsOf(change.range) : { start: 0, end: this.text.length };
    TextDocument.update(this.document, [{ range: this.rangeOf(replaced), text: change.text }], 0);
    return replaced;
  }
}
