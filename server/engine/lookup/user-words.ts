import { withoutClitic } from '../english/grammar/clitics.ts';
import { looksPlural, withoutPluralEnding } from '../english/grammar/inflections.ts';
import { editDistance } from '../text/edit-distance.ts';
import { type Fold, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';
import { type ForbiddenWord, ForbiddenWords } from './forbidden-words.ts';
import type { Passage } from './passage.ts';
import { WordParts } from './word-parts.ts';
import type { Word } from './words.ts';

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

/** The positions of up to `count` words from a token on, across hyphens and slashes. */
function wordsFrom({ words, ids }: Passage, from: number, step: 1 | -1, count: number): number[] {
  const found: number[] = [];
  for (let at = from; at >= 0 && at < words.length && found.length < count; at += step) {
    if (words[at]) found.push(at);
    else if (ids[at] !== Mark.hyphen && ids[at] !== Mark.slash) break;
  }
  return found;
}

/** With this many words on either side, a phrase hardly stands twice. */
export const DISMISSAL_REACH = 4;

/** Some tokens with up to `reach` words on either side, as a word list would have them. One word is no phrase. */
export function phraseAround(passage: Passage, first: number, last: number, reach: number): string | undefined {
  const from = wordsFrom(passage, first, -1, reach + 1).at(-1) ?? first;
  const to = wordsFrom(passage, last, 1, reach + 1).at(-1) ?? last;
  const words = passage.words.slice(from, to + 1).flatMap((word) => word?.text ?? []);
  return words.length > 1 ? words.join(' ') : undefined;
}

/** Whether a text begins with an entry, as it is or with the capitals that any word may take. */
function hasCaseOf(entry: string, text: string): boolean {
  const forms = [entry, entry.toUpperCase(), entry.charAt(0).toUpperCase() + entry.slice(1)];
  return forms.some((form) => untypeset(text).startsWith(untypeset(form)));
}

const KEY = /[\p{L}\p{M}]+(?:'[\p{L}\p{M}]+)*/gu;

const isOneWord = (entry: string): boolean => /^[\p{L}\p{M}'’]+$/u.test(entry);

/** A word is near another if it takes this many edits, or one where it has fewer letters. */
const NEAR = { edits: 2, letters: 5 };

function isNear(key: string, other: string): boolean {
  if (Math.abs(other.length - key.length) > NEAR.edits) return false;
  // Comparing one end first spares nearly all of a long list the full distance.
  if (other[0] !== key[0] && other.at(-1) !== key.at(-1)) return false;
  return editDistance(key, other) <= (key.length >= NEAR.letters ? NEAR.edits : 1);
}

/** The user's word lists, as one language reads them. Capitals do not matter, except to the cased entries. */
export class UserWords {
  /** Spellings by key. */
  readonly suggested = new Map<string, string>();
  readonly forbidden: ForbiddenWords;
  private readonly accepted = new Set<string>();
  /** Spellings by key. */
  private readonly cased = new Map<string, string[]>();
  private readonly parts: WordParts;
  private longestPhrase = 1;

  constructor(
    { accepted, ignored, forbidden, parts = [], cased = [] }: WordLists,
    private readonly fold: Fold,
  ) {
    this.forbidden = new ForbiddenWords(forbidden, ignored, fold);
    this.parts = new WordParts(parts, fold);
    const casedPhrases = cased.filter((entry) => !isOneWord(entry));
    for (const entry of [...accepted, ...ignored, ...casedPhrases, ...this.forbidden.takenBack]) {
      const keys = fold(entry).match(KEY) ?? [];
      this.accepted.add(keys.join(' '));
      this.longestPhrase = Math.max(this.longestPhrase, keys.length);
      // Scanned text has words with digits in them.
      if (/\d/.test(entry)) this.accepted.add(fold(entry));
    }
    for (const entry of cased.filter(isOneWord)) {
      const key = fold(entry);
      this.cased.set(key, [...(this.cased.get(key) ?? []), entry]);
    }
    for (const entry of [...cased, ...accepted]) if (isOneWord(entry)) this.suggested.set(fold(entry), entry);
  }

  /** Whether a list has the word in just this form. */
  has(word: string): boolean {
    return this.hasKey(this.fold(word), word);
  }

  /** The same, or with the ending of a plural or a possessive. */
  accepts(word: string): boolean {
    const key = this.fold(word);
    const stem = withoutClitic(key);
    if (this.hasKey(key, word) || this.hasKey(stem, word)) return true;
    return looksPlural(stem) && this.hasKey(withoutPluralEnding(stem), word);
  }

  /** Whether an entry of several words covers the tokens from `first` to `last`. */
  acceptsPhrase(passage: Passage, first: number, last: number): boolean {
    if (this.longestPhrase < 2) return false;
    for (const from of wordsFrom(passage, first, -1, this.longestPhrase)) {
      const keys: string[] = [];
      for (const to of wordsFrom(passage, from, 1, this.longestPhrase)) {
        keys.push(this.fold((passage.words[to] as Word).text));
        if (keys.length > 1 && to >= last && this.accepted.has(keys.join(' '))) return true;
      }
    }
    return false;
  }

  /** The entries that a key may be a slip for. */
  near(key: string): [key: string, spelling: string][] {
    const entries: [string, string][] = [];
    for (const entry of this.suggested) if (isNear(key, entry[0]) && entry[0] !== key) entries.push(entry);
    return entries;
  }

  private hasKey(key: string, word: string): boolean {
    if (this.accepted.has(key) || this.parts.joinInto(key)) return true;
    return this.cased.get(key)?.some((entry) => hasCaseOf(entry, word)) ?? false;
  }
}
