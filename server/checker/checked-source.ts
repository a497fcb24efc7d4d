import type { Reading } from '../formats/format.ts';
import { Page } from '../formats/safety/place.ts';
import type { Range } from './ranges.ts';

/** How often a word stands in a text, other than inside a longer one. */
function countWhole(text: string, word: string, partOfWord: RegExp): number {
  let count = 0;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!partOfWord.test(text.charAt(at - 1)) && !partOfWord.test(text.charAt(at + word.length))) count++;
  }
  return count;
}

/** One version of a document, with what its problems need to know of each other. */
export class CheckedSource {
  readonly page: Page;
  private readonly flagged = new Map<string, number>();
  private readonly uses = new Map<string, number>();
  private readonly mentionCounts = new Map<string, number>();
  private lowerCase: string | undefined;

  constructor(
    readonly text: string,
    readonly reading: Reading,
    readonly isKeptAsItIs: boolean,
  ) {
    this.page = new Page(text);
  }

  noteFlagged({ start, end }: Range): void {
    const word = this.text.slice(start, end).toLowerCase();
    this.flagged.set(word, (this.flagged.get(word) ?? 0) + 1);
  }

  /** How often a name stands in the text, in code or not. */
  mentions(name: string): number {
    let count = this.mentionCounts.get(name);
    if (count === undefined) {
      count = countWhole(this.text, name, /\w/);
      this.mentionCounts.set(name, count);
    }
    return count;
  }

  /** The same spelling in a link's label or anchor, or in code, would be left behind by a fix. */
  standsUnchecked(word: string): boolean {
    let count = this.uses.get(word);
    if (count === undefined) {
      this.lowerCase ??= this.text.toLowerCase();
      count = countWhole(this.lowerCase, word, /[a-z]/);
      this.uses.set(word, count);
    }
    return count > (this.flagged.get(word) ?? 0);
  }
}
