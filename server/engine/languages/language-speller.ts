import type { Task } from '../common/task.ts';
import type { WordLists } from '../lookup/user-words.ts';
import type { Keyboard } from '../model/keyboards.ts';
import { casingOf } from '../text/casing.ts';
import type { Range } from '../text/span.ts';
import type { Contender } from './detection.ts';
import { FixFinder } from './fixes.ts';
import type { Language } from './language.ts';
import { ListedWords } from './listed-words.ts';
import { NearWords } from './near-words.ts';
import type { Script } from './scripts.ts';
import { type Word, asListed } from './words.ts';

const BETWEEN_HYPHENS = /[^‐‑-]+/g;
const LAST_APOSTROPHE = /['’ʼ](?!.*['’ʼ])/;
/** What is joined on by an apostrophe, and is no longer than this, is grammar: "geht's", "Ankara'da". */
const LONGEST_CLITIC = 2;
/** Many a shorter name is one edit from a word. */
const SHORTEST_NEAR = 8;

/** A language under one set of word lists. It serves any number of documents. */
export class LanguageSpeller implements Contender {
  readonly script: Script;
  readonly entryCost = 0;
  readonly listed: ListedWords;
  readonly finder: FixFinder;
  readonly near: NearWords;

  constructor(
    readonly language: Language,
    lists: WordLists,
    keyboard: Keyboard,
  ) {
    this.script = language.script;
    this.listed = new ListedWords(language, lists);
    this.finder = new FixFinder(language, this.listed, keyboard);
    this.near = new NearWords(language, this.listed);
  }

  /** The user's words do not count here, since every language has them. */
  claimOn({ text }: Word): number {
    return this.language.knows(text) ? 1 : 0;
  }

  *explains({ text }: Word): Task<boolean> {
    return yield* text.length < SHORTEST_NEAR ? this.near.isPlainSlip(text) : this.near.isNear(text);
  }

  /** Whether it is a listed word with an "s", as the plurals and genitives of borrowed words are. */
  isListedWithEnding(word: string): boolean {
    return /[^s]s$/.test(word) && this.listed.accepts(word.slice(0, -1));
  }

  /** What is unknown in a word of a text: nothing, all of it, or some of its parts. */
  unknownIn(text: string, word: Word): Range[] {
    const next = text.charAt(word.end);
    // An abbreviation, the first part of a compound ("Ein- und Ausgabe"), or an elision before code.
    const takesNext = /[.'’-]/.test(next) && this.accepts(word.text + next);
    if (takesNext || this.accepts(word.text)) return [];
    const written = text.slice(word.start, word.end);
    const isTail = /[‐‑-]/.test(text.charAt(word.start - 1));
    return [...written.matchAll(BETWEEN_HYPHENS)].flatMap(({ 0: part, index }) => {
      const isJoined = isTail || part !== written;
      if (isJoined && this.acceptsInCompound(asListed(part))) return [];
      return this.unknownInPart(part).map(({ start, end }) => ({
        start: word.start + index + start,
        end: word.start + index + end,
      }));
    });
  }

  private accepts(word: string): boolean {
    return word.length === 1 || this.language.knows(asListed(word)) || this.listed.accepts(asListed(word));
  }

  /** "Arbeits-Speicher", "Ein- und -ausgang". */
  private acceptsInCompound(part: string): boolean {
    return [part, `${part}-`, `-${part}`, this.language.capitalised(part)].some((form) => this.accepts(form));
  }

  private unknownInPart(part: string): Range[] {
    const whole = { start: 0, end: part.length };
    const apostrophe = part.search(LAST_APOSTROPHE);
    if (apostrophe < 0) return [whole];
    const head = part.slice(0, apostrophe);
    const tail = part.slice(apostrophe + 1);
    if (this.accepts(`${head}'`) || head.length <= LONGEST_CLITIC) {
      if (tail.length === 1 && head.length > LONGEST_CLITIC) return [whole];
      return this.accepts(tail) ? [] : [{ start: apostrophe + 1, end: part.length }];
    }
    const hasEnding = tail.length <= LONGEST_CLITIC || casingOf(head) !== 'lower';
    if (!hasEnding) return [whole];
    return this.accepts(head) ? [] : [{ start: 0, end: apostrophe }];
  }
}
