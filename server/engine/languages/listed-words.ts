import { editDistance } from '../candidates/edit-distance.ts';
import type { ForbiddenWord } from '../lookup/forbidden-words.ts';
import type { WordLists } from '../lookup/user-words.ts';
import type { Range } from '../text/span.ts';
import type { Language } from './language.ts';
import { type Word, asListed, wordsOf } from './words.ts';

const MOST_EDITS = 2;
const BETWEEN_JOINERS = /[^'’ʼ‐‑-]+/g;

/** The user's word lists, as a language other than English reads them: accents count. */
export class ListedWords {
  /** Words and phrases, in lower case. */
  private readonly accepted = new Set<string>();
  private readonly cased: ReadonlySet<string>;
  private readonly suggested: readonly string[];
  /** An entry with capitals is for that spelling alone. */
  private readonly forbidden = new Map<string, ForbiddenWord>();
  private longestPhrase = 1;

  constructor(
    private readonly language: Language,
    { accepted, ignored, forbidden, cased = [] }: WordLists,
  ) {
    const takenBack = forbidden.filter(({ word }) => word.startsWith('!')).map(({ word }) => word.slice(1));
    const exempt = new Set([...ignored, ...takenBack].map((entry) => language.lower(this.phraseOf(entry))));
    for (const entry of [...accepted, ...exempt]) this.accepted.add(language.lower(this.phraseOf(entry)));
    for (const entry of forbidden) {
      const phrase = this.phraseOf(entry.word);
      if (!exempt.has(language.lower(phrase))) this.forbidden.set(phrase, entry);
    }
    const forms = (word: string): string[] => [word, language.capitalised(word), language.upper(word)];
    this.cased = new Set(cased.map(asListed).flatMap(forms));
    this.suggested = [...accepted, ...cased].filter((entry) => !entry.includes(' ')).map(asListed);
  }

  accepts(word: string): boolean {
    return this.accepted.has(this.language.lower(word)) || this.cased.has(word);
  }

  /** Whether an entry of several words covers this one. */
  acceptsPhrase(words: readonly Word[], at: number): boolean {
    for (let first = Math.max(0, at - this.longestPhrase + 1); first <= at; first++) {
      for (let last = Math.max(at, first + 1); last < Math.min(words.length, first + this.longestPhrase); last++)
        if (this.accepts(joined(words, first, last))) return true;
    }
    return false;
  }

  forbids(text: string): boolean {
    return this.entryFor(text) !== undefined;
  }

  /** The longest forbidden entry that starts at a word. */
  forbiddenAt(words: readonly Word[], first: number): { last: number; entry: ForbiddenWord } | undefined {
    if (this.forbidden.size === 0) return undefined;
    for (let last = Math.min(words.length, first + this.longestPhrase) - 1; last >= first; last--) {
      const entry = this.entryFor(joined(words, first, last));
      if (entry) return { last, entry };
    }
    return undefined;
  }

  /** The forbidden words that a hyphen or an apostrophe joins to others, as in "l’élève". */
  forbiddenWithin(text: string, word: Word): { range: Range; entry: ForbiddenWord }[] {
    if (this.forbidden.size === 0 || this.accepts(word.text)) return [];
    return [...text.slice(word.start, word.end).matchAll(BETWEEN_JOINERS)].flatMap(({ 0: part, index }) => {
      const entry = this.entryFor(asListed(part));
      const start = word.start + index;
      return entry ? [{ range: { start, end: start + part.length }, entry }] : [];
    });
  }

  /** The entries that a word in lower case may be a slip for. */
  near(word: string, mostEdits = MOST_EDITS): string[] {
    return this.suggested
      .filter((entry) => Math.abs(entry.length - word.length) <= mostEdits)
      .filter((entry) => editDistance(word, this.language.lower(entry)) <= mostEdits);
  }

  private entryFor(text: string): ForbiddenWord | undefined {
    const entry = this.forbidden.get(text) ?? this.forbidden.get(this.language.lower(text));
    return entry?.replacements.includes(text) ? undefined : entry;
  }

  private phraseOf(entry: string): string {
    const words = /\s/.test(entry) ? wordsOf(entry) : [];
    this.longestPhrase = Math.max(this.longestPhrase, words.length);
    return words.length > 1 ? joined(words, 0, words.length - 1) : asListed(entry.trim());
  }
}

function joined(words: readonly Word[], first: number, last: number): string {
  return words
    .slice(first, last + 1)
    .map(({ text }) => text)
    .join(' ');
}
