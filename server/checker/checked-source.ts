import type { Reading } from '../formats/format.ts';
import type { Range } from './ranges.ts';

const OPENER = /["'“‘«`<[({]$/;
const CLOSER = /^["'”’»`>\])}]/;
const SIC = /^\W{0,4}sic\b/i;
const COMMAND_LINE = /^\s*\$ /;
/** Enough for a line of prose. */
const REACH = 500;
/** Enough for a listing. */
const LISTING_REACH = 5000;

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
  private readonly flagged = new Map<string, number>();
  private readonly uses = new Map<string, number>();
  private readonly mentionCounts = new Map<string, number>();
  private lowerCase: string | undefined;

  constructor(
    readonly text: string,
    readonly reading: Reading,
  ) {}

  noteFlagged({ start, end }: Range): void {
    const word = this.text.slice(start, end).toLowerCase();
    this.flagged.set(word, (this.flagged.get(word) ?? 0) + 1);
  }

  /** Whether a misspelling may have to stay as it is, so that only a person should change it. */
  mayBeDeliberate({ start, end }: Range): boolean {
    const before = /[^\r\n]*$/.exec(this.text.slice(Math.max(0, start - REACH), start))?.[0] ?? '';
    const after = this.text.slice(end, end + 10);
    const isQuoted = OPENER.test(before) && CLOSER.test(after) && !after.startsWith('](');
    const isMentioned = isQuoted || SIC.test(after);
    // While code is being typed, its closing backtick is still to come.
    const isInCode = before.split('`').length % 2 === 0 || COMMAND_LINE.test(before);
    // One word that fills an element is often a name or a key.
    const isValue = before.endsWith('>') && after.startsWith('</');
    return (
      isMentioned ||
      isInCode ||
      isValue ||
      this.isInListing(start) ||
      this.standsUnchecked(this.text.slice(start, end).toLowerCase())
    );
  }

  /** Markdown reads on as prose after a blank line, though a `pre` element is still open. */
  private isInListing(at: number): boolean {
    const before = this.text.slice(Math.max(0, at - LISTING_REACH), at);
    return before.lastIndexOf('<pre') > before.lastIndexOf('</pre');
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
  private standsUnchecked(word: string): boolean {
    let count = this.uses.get(word);
    if (count === undefined) {
      this.lowerCase ??= this.text.toLowerCase();
      count = countWhole(this.lowerCase, word, /[a-z]/);
      this.uses.set(word, count);
    }
    return count > (this.flagged.get(word) ?? 0);
  }
}
