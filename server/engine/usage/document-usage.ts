import { scramble } from '../common/maths.ts';
import { type Dialect, dialectOfLead } from '../english/grammar/dialects.ts';
import type { Passage } from '../lookup/passage.ts';

function tally<Key>(counts: Map<Key, number>, key: Key, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

/** The pairs of a long book hardly ever share one of these hashes. */
const pairKey = (first: number, second: number): number => (scramble(first) + second) | 0;

/** How a document uses its words, in whichever language. Passages come and go as it is edited. */
export class DocumentUsage {
  wordCount = 0;
  apostropheCount = 0;
  private readonly words = new Map<string, number>();
  private readonly pairs = new Map<number, number>();
  private britishLead = 0;
  private curlyLead = 0;

  add(passage: Passage): void {
    this.count(passage, 1);
  }

  remove(passage: Passage): void {
    this.count(passage, -1);
  }

  /** Takes a `usageKey`. */
  uses(key: string): number {
    return this.words.get(key) ?? 0;
  }

  /** Takes each word's `usageId`. */
  pairUses(first: number, second: number): number {
    return this.pairs.get(pairKey(first, second)) ?? 0;
  }

  get dialect(): Dialect | undefined {
    return dialectOfLead(this.britishLead);
  }

  get prefersCurlyApostrophes(): boolean {
    return this.curlyLead > 0;
  }

  private count({ words }: Passage, change: 1 | -1): void {
    for (let at = 1; at < words.length; at++) {
      const word = words[at];
      if (!word) continue;
      this.wordCount += change;
      tally(this.words, word.usageKey, change);
      const previous = words[at - 1];
      if (previous) tally(this.pairs, pairKey(previous.usageId, word.usageId), change);
      this.britishLead += change * word.britishness;
      if (!word.hasApostrophe) continue;
      this.apostropheCount += change;
      this.curlyLead += word.text.includes('’') ? change : -change;
    }
  }
}
