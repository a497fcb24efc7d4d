import { type Dialect, dialectOfLead } from '../english/dialects.ts';
import type { Passage } from './passage.ts';
import { phraseKey } from '../model/ngrams.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';

function tally<Key>(counts: Map<Key, number>, key: Key, change: number): void {
  const count = (counts.get(key) ?? 0) + change;
  if (count === 0) counts.delete(key);
  else counts.set(key, count);
}

/** The words and phrases whose counts were asked for, each with its answer. */
export interface CountsRead {
  readonly words: string[];
  readonly wordUses: number[];
  readonly phrases: number[];
  readonly phraseUses: number[];
}

/** What a whole document says about its own words. Passages come and go as it is edited. */
export class DocumentCounts {
  wordCount = 0;
  apostropheCount = 0;
  private readonly words = new Map<string, number>();
  private readonly phrases = new Map<number, number>();
  private britishLead = 0;
  private curlyLead = 0;
  private read: CountsRead | undefined;

  add(passage: Passage): void {
    this.count(passage, 1);
  }

  remove(passage: Passage): void {
    this.count(passage, -1);
  }

  uses(key: string): number {
    const uses = this.words.get(key) ?? 0;
    if (this.read && !this.read.words.includes(key)) {
      this.read.words.push(key);
      this.read.wordUses.push(uses);
    }
    return uses;
  }

  phraseUses(first: number, second: number): number {
    const phrase = phraseKey(first, second);
    const uses = this.phrases.get(phrase) ?? 0;
    if (this.read && !this.read.phrases.includes(phrase)) {
      this.read.phrases.push(phrase);
      this.read.phraseUses.push(uses);
    }
    return uses;
  }

  /** Does some work, and tells which counts it read. */
  noting<Result>(work: () => Result): [Result, CountsRead] {
    const read: CountsRead = { words: [], wordUses: [], phrases: [], phraseUses: [] };
    this.read = read;
    const result = work();
    this.read = undefined;
    return [result, read];
  }

  stillGives({ words, wordUses, phrases, phraseUses }: CountsRead): boolean {
    for (let at = 0; at < words.length; at++) if ((this.words.get(words[at]) ?? 0) !== wordUses[at]) return false;
    for (let at = 0; at < phrases.length; at++)
      if ((this.phrases.get(phrases[at]) ?? 0) !== phraseUses[at]) return false;
    return true;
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
