import type { Fold } from '../text/keys.ts';

/** What may stand on one side of a part: another part, the word's edge, or either. */
type Side = '+' | '' | '*';

const MARKED = /^([+*]?)(.*?)([+*]?)$/s;

const allows = (side: Side, isEdge: boolean): boolean => side === '*' || (side === '') === isEdge;

/** Entries that join into words. `+` marks a side that must be joined, and `*` one that may be. */
export class WordParts {
  private readonly sides = new Map<string, [before: Side, after: Side][]>();
  private longest = 0;

  constructor(entries: readonly string[], fold: Fold) {
    for (const entry of entries) {
      const [, before, text = '', after] = MARKED.exec(entry) ?? [];
      const key = fold(text);
      this.sides.set(key, [...(this.sides.get(key) ?? []), [before as Side, after as Side]]);
      this.longest = Math.max(this.longest, key.length);
    }
  }

  joinInto(key: string): boolean {
    if (this.longest === 0) return false;
    // A set's loop also visits what is added to it.
    const starts = new Set([0]);
    for (const start of starts) {
      for (let end = start + 1; end <= Math.min(key.length, start + this.longest); end++) {
        const fits = this.sides
          .get(key.slice(start, end))
          ?.some(([before, after]) => allows(before, start === 0) && allows(after, end === key.length));
        if (fits) starts.add(end);
      }
    }
    return key !== '' && starts.has(key.length);
  }
}
