import { looksPlural, withoutPluralEnding } from '../english/inflections.ts';
import { type ForbiddenWord, ForbiddenWords } from './forbidden-words.ts';
import type { Passage } from './passage.ts';
import type { Word } from './words.ts';
import { WordParts } from './word-parts.ts';
import { keyOf, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

export interface WordLists {
  /** Accepted and suggested. An entry of several words accepts them only together. */
  readonly accepted: readonly string[];
  /** Accepted, even if forbidden, and never suggested. */
  readonly ignored: readonly string[];
  readonly forbidden: readonly ForbiddenWord[];
  /** Entries that join into words, with their marks. */
  readonly parts?: readonly string[];
  /** As `accepted`, but only with their own capitals and accents. */
  readonly cased?: readonly string[];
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

/** With this many words on either side, a phrase hardly stands twice. */
export const DISMISSAL_REACH = 4;

/** Some tokens with up to `reach` words on either side, as a word list would have them. One word is no phrase. */
export function phraseAround(passage: Passage, first: number, last: number, reach: number): string | undefined {
  const from = wordsFrom(passage, first, -1, reach + 1).at(-1)?.[1] ?? first;
  const to = wordsFrom(passage, last, 1, reach + 1).at(-1)?.[1] ?? last;
  const words = passage.words.slice(from, to + 1).flatMap((word) => word?.text ?? []);
  return words.length > 1 ? words.join(' ') : undefined;
}

/** Whether a text begins with an entry, as it is or with the capitals that any word may take. */
function hasCaseOf(entry: string, text: string): boolean {
  const forms = [entry, entry.toUpperCase(), entry.charAt(0).toUpperCase() + entry.slice(1)];
  return forms.some((form) => untypeset(text).startsWith(untypeset(form)));
}

const isOneWord = (entry: string): boolean => /^[\p{L}\p{M}'’]+$/u.test(entry);

/** The user's own words. Case and accents do not matter, except to the cased ones. */
export class UserWords {
  /** Spellings by key. */
  readonly suggested = new Map<string, string>();
  private readonly accepted = new Set<string>();
  /** Spellings by key. */
  private readonly cased = new Map<string, string[]>();
  private readonly parts: WordParts;
  readonly forbidden: ForbiddenWords;
  private longestPhrase = 1;

  constructor({ accepted, ignored, forbidden, parts = [], cased = [] }: WordLists) {
    this.forbidden = new ForbiddenWords(forbidden, ignored);
    this.parts = new WordParts(parts);
    const casedPhrases = cased.filter((entry) => !isOneWord(entry));
    for (const entry of [...accepted, ...ignored, ...casedPhrases, ...this.forbidden.takenBack]) {
      const keys = keysOf(entry);
      this.accepted.add(keys.join(' '));
      this.longestPhrase = Math.max(this.longestPhrase, keys.length);
      // Scanned text has words with digits in them.
      if (/\d/.test(entry)) this.accepted.add(keyOf(entry));
    }
    for (const entry of cased.filter(isOneWord)) {
      const key = keyOf(entry);
      this.cased.set(key, [...(this.cased.get(key) ?? []), entry]);
    }
    for (const entry of [...cased, ...accepted]) if (isOneWord(entry)) this.suggested.set(keyOf(entry), entry);
  }

  /** Without the text, capitals are not looked at. */
  accepts({ key, stem, text }: Pick<Word, 'key' | 'stem'> & { readonly text?: string }): boolean {
    return (
      this.has(key, text) || this.has(stem, text) || (looksPlural(stem) && this.has(withoutPluralEnding(stem), text))
    );
  }

  private has(key: string, text: string | undefined): boolean {
    if (this.accepted.has(key) || this.parts.joinInto(key)) return true;
    return this.cased.get(key)?.some((entry) => text === undefined || hasCaseOf(entry, text)) ?? false;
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
