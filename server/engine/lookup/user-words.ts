import { looksPlural, withoutPluralEnding } from '../english/inflections.ts';
import { type ForbiddenWord, ForbiddenWords } from './forbidden-words.ts';
import type { Passage } from './passage.ts';
import type { Word } from './words.ts';
import { keyOf } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

export interface WordLists {
  /** Accepted and suggested. An entry of several words accepts them only together. */
  readonly accepted: readonly string[];
  /** Accepted, even if forbidden, and never suggested. */
  readonly ignored: readonly string[];
  readonly forbidden: readonly ForbiddenWord[];
}

export const NO_WORDS: WordLists = { accepted: [], ignored: [], forbidden: [] };

const keysOf = (entry: string): string[] => keyOf(entry).match(/\p{L}+(?:'\p{L}+)*/gu) ?? [];

/** The keys of up to `count` words from a token on, across hyphens and slashes, with the position of each. */
function wordsFrom({ words, ids }: Passage, from: number, step: 1 | -1, count: number): [key: string, at: number][] {
  const found: [string, number][] = [];
  for (let at = from; at >= 0 && at < words.length && found.length < count; at += step) {
    const word = words[at];
    if (word) found.push([word.key, at]);
    else if (ids[at] !== Mark.hyphen && ids[at] !== Mark.slash) break;
  }
  return found;
}

/** A word with the word on either side of it: what "This is right here" remembers. */
export function phraseAround(passage: Passage, first: number, last: number): string {
  const from = wordsFrom(passage, first, -1, 2).at(-1)?.[1] ?? first;
  const to = wordsFrom(passage, last, 1, 2).at(-1)?.[1] ?? last;
  return passage.words
    .slice(from, to + 1)
    .flatMap((word) => word?.text ?? [])
    .join(' ');
}

/** The user's own words. Case and accents do not matter. */
export class UserWords {
  /** Spellings by key. */
  readonly suggested = new Map<string, string>();
  private readonly accepted = new Set<string>();
  readonly forbidden: ForbiddenWords;
  private longestPhrase = 1;

  constructor({ accepted, ignored, forbidden }: WordLists) {
    for (const entry of [...accepted, ...ignored]) {
      const keys = keysOf(entry);
      this.accepted.add(keys.join(' '));
      this.longestPhrase = Math.max(this.longestPhrase, keys.length);
      // Scanned text has words with digits in them.
      if (/\d/.test(entry)) this.accepted.add(keyOf(entry));
    }
    for (const entry of accepted) if (/^[\p{L}\p{M}'’]+$/u.test(entry)) this.suggested.set(keyOf(entry), entry);
    this.forbidden = new ForbiddenWords(forbidden, ignored);
  }

  accepts({ key, stem }: Pick<Word, 'key' | 'stem'>): boolean {
    return (
      this.accepted.has(key) ||
      this.accepted.has(stem) ||
      (looksPlural(stem) && this.accepted.has(withoutPluralEnding(stem)))
    );
  }

  /** Whether an entry of several words covers the tokens from `first` to `last`. */
  acceptsPhrase(passage: Passage, first: number, last: number): boolean {
    if (this.longestPhrase < 2) return false;
    for (const [, from] of wordsFrom(passage, first, -1, this.longestPhrase)) {
      const keys: string[] = [];
      for (const [key, to] of wordsFrom(passage, from, 1, this.longestPhrase)) {
        keys.push(key);
        if (keys.length > 1 && to >= last && this.accepted.has(keys.join(' '))) return true;
      }
    }
    return false;
  }
}
