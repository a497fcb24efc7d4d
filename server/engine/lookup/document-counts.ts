import { type Dialect, dialectOfLead } from '../english/dialects.ts';
import type { Passage } from './passage.ts';
import { phraseKey } from '../model/ngrams.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';

function tally<Key>(counts: Map<Key, number>, key: Key, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

/** What a whole document says about its own words. Passages come and go as it is edited. */
export class DocumentCounts {
  wordCount = 0;
  apostropheCount = 0;
  private readonly words = new Map<string, number>();
  private readonly phrases = new Map<number, number>();
  private britishLead = 0;
  private curlyLead = 0;

  add(passage: Passage): void {
    this.count(passage, 1);
  }

  remove(passage: Passage): void {
    this.count(passage, -1);
  }

  uses(key: string): number {
    return this.words.get(key) ?? 0;
  }

  phraseUses(first: number, second: number): number {
    return this.phrases.get(phraseKey(first, second)) ?? 0;
  }

  get dialect(): Dialect | undefined {
    return dialectOfLead(this.britishLead);
  }

  get prefersCurlyApostrophes(): boolean {
    return this.curlyLead > 0;
  }

  private count({ words, ids }: Passage, change: 1 | -1): void {
    for (let at = 1; at < words.length; at++) {
      const word = words[at];
      if (!word) continue;
      this.wordCount += change;
      tally(this.words, word.stem, change);
      if (ids[at] >= FIRST_WORD_ID && ids[at - 1] >= FIRST_WORD_ID)
        tally(this.phrases, phraseKey(ids[at - 1], ids[at]), change);
      this.britishLead += change * word.britishness;
      if (!word.hasApostrophe) continue;
      this.apostropheCount += change;
      this.curlyLead += word.text.includes('’') ? change : -change;
    }
  }
}
