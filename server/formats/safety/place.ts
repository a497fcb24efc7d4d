// A word is respelled unasked only where its format vouches for the place. A span with no test is never such a place.
import type { Range } from '../../engine/text/span.ts';
import { linesOf } from '../core/lines.ts';

/** A word in its surroundings. The ranges are in the page's text. */
export interface Place {
  readonly page: Page;
  readonly word: Range;
  /** The source of the word's span. */
  readonly passage: Range;
  /** What that span reads as, with code masked. */
  readonly reading: string;
}

/** Whether no width, name or link depends on a word. It runs only when a fix is due, so it may read the whole page. */
export type SafetyTest = (place: Place) => boolean;

/** One version of a document, which remembers what the tests have found out about it. */
export class Page {
  readonly text: string;
  #lines: Range[] | undefined;
  readonly #surveys = new Map<unknown, unknown>();

  constructor(text: string) {
    this.text = text;
  }

  get lines(): readonly Range[] {
    return (this.#lines ??= linesOf(this.text, 0, this.text.length));
  }

  /** The number of the line that holds a position, from 0. */
  rowAt(position: number): number {
    const { lines } = this;
    let low = 0;
    let high = lines.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (lines[middle].start <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Empty outside the page. */
  line(row: number): string {
    const line = this.lines[row];
    return line ? this.text.slice(line.start, line.end) : '';
  }

  lineAt(position: number): string {
    return this.line(this.rowAt(position));
  }

  /** The first of the lines that run down to this one with no blank line between. */
  firstRowOfBlock(row: number): number {
    return this.survey(firstRowsOfBlocks)[row];
  }

  /** The result of `surveyor`, which runs once for a page. */
  survey<Result>(surveyor: (page: Page) => Result): Result {
    if (!this.#surveys.has(surveyor)) this.#surveys.set(surveyor, surveyor(this));
    return this.#surveys.get(surveyor) as Result;
  }
}

function firstRowsOfBlocks(page: Page): number[] {
  let first = 0;
  return page.lines.map((_line, row) => {
    if (page.line(row - 1).trim() === '') first = row;
    return first;
  });
}
