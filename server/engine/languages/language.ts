import { BoundedCache } from '../common/bounded-cache.ts';
import { languageName } from '../common/language-name.ts';
import type { Task } from '../common/task.ts';
import { casingOf } from '../text/casing.ts';
import { commonWordsOf } from './common-words.ts';
import { spanishVerbOf } from './enclitics.ts';
import { type Script, scriptOf } from './scripts.ts';
import { Stock } from './stock.ts';

/** A Hunspell dictionary. */
export interface Dictionary {
  spell(word: string): boolean;
  /** The text of its `.aff` file. */
  affixText(): string;
  /** The text of its `.dic` file. */
  entryText(): string;
  /** Gives its memory back. It then takes any word. */
  close(): void;
}

const CACHED_WORDS = 30_000;
/** Hunspell refuses a longer word. */
const LONGEST_WORD = 99;
const SAMPLED_LINES = 40;
/** The languages in which a capital does not make a noun a name. */
const CAPITALISES_NOUNS = new Set(['de', 'gsw', 'lb', 'nds']);
/** The languages that join any two nouns, of which dictionaries list only some. */
const JOINS_NOUNS = new Set([...CAPITALISES_NOUNS, 'af', 'da', 'et', 'fi', 'hu', 'is', 'nb', 'nl', 'nn', 'sv']);
/** Shorter words would make a compound of many a typo. */
const SHORTEST_PART = 4;

/** Lines from all through the file, without their flags. */
function sampleOf(entries: string): string {
  const lines = Array.from({ length: SAMPLED_LINES }, (_, at) => {
    const start = entries.indexOf('\n', (entries.length * at) / SAMPLED_LINES) + 1;
    return /^[^/\s]*/.exec(entries.slice(start, start + LONGEST_WORD))![0];
  });
  return lines.join('');
}

/** A language other than English. It serves any number of documents. */
export class Language {
  /** In English. */
  readonly name: string;
  readonly script: Script;
  readonly capitalisesNouns: boolean;
  /** Takes a word in lower case. */
  readonly isCommon: (word: string) => boolean;
  private readonly known: BoundedCache<boolean>;
  private readonly hasDotlessI: boolean;
  private stock: Stock | undefined;

  /** `code` is the language without its region, such as `de`. */
  constructor(
    readonly code: string,
    readonly dictionary: Dictionary,
  ) {
    this.name = languageName(code);
    this.script = scriptOf(sampleOf(dictionary.entryText()));
    this.capitalisesNouns = CAPITALISES_NOUNS.has(code);
    this.isCommon = commonWordsOf(code);
    this.hasDotlessI = code === 'tr' || code === 'az';
    this.known = new BoundedCache(CACHED_WORDS, (word) => this.spell(word));
  }

  knows(word: string): boolean {
    return this.known.get(word);
  }

  /** For the many guesses of a search, which would crowd real words out of the cache. */
  spell(word: string): boolean {
    if (word.length > LONGEST_WORD) return false;
    // Dictionaries have no capital ß.
    if (word.includes('ẞ')) return this.spell(word.replaceAll('ẞ', 'SS'));
    // Dictionaries differ in which apostrophe they have.
    return this.dictionary.spell(word) || (word.includes("'") && this.dictionary.spell(word.replaceAll("'", '’')));
  }

  /** "Attributnamen", "instálelo": two words in one, in a language that makes them freely. */
  isCompound(word: string): boolean {
    const verb = this.code === 'es' ? spanishVerbOf(this.lower(word)) : undefined;
    if (verb !== undefined) return this.knows(verb);
    if (!JOINS_NOUNS.has(this.code)) return false;
    const isWord = (part: string): boolean => this.knows(this.capitalised(part));
    for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
      const head = word.slice(0, cut);
      if (isWord(word.slice(cut)) && (isWord(head) || (head.endsWith('s') && isWord(head.slice(0, -1))))) return true;
    }
    return false;
  }

  lower(word: string): string {
    return this.hasDotlessI ? word.toLocaleLowerCase(this.code) : word.toLowerCase();
  }

  upper(word: string): string {
    return this.hasDotlessI ? word.toLocaleUpperCase(this.code) : word.toUpperCase();
  }

  capitalised(word: string): string {
    return this.upper(word.slice(0, 1)) + word.slice(1);
  }

  inCaseOf(typed: string, word: string): string {
    if (casingOf(typed) === 'upper') return this.upper(word);
    return typed[0] === this.lower(typed[0]) ? word : this.capitalised(word);
  }

  /** Read when it is first needed. */
  *readStock(): Task<Stock> {
    this.stock ??= yield* Stock.read(this.dictionary.affixText(), this.dictionary.entryText(), (w) => this.lower(w));
    return this.stock;
  }
}
