import { memoized } from '../common/caches.ts';
import { languageName } from '../common/language-name.ts';
import type { Task } from '../common/task.ts';
import { type Casing, casingOf } from '../text/casing.ts';
import { type Script, scriptOf } from '../text/scripts.ts';
import { marksInWords } from './affix-file.ts';
import { commonWordsOf } from './common-words.ts';
import { StemIndex } from './stem-index.ts';

/** Hunspell itself, with one dictionary loaded. */
export interface Hunspell {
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

/** A language's dictionary, and its ways with letters. It serves any number of documents and word lists. */
export class Dictionary {
  /** In English. */
  readonly name: string;
  readonly script: Script;
  readonly capitalisesNouns: boolean;
  /** Takes a word in lower case. */
  readonly isCommon: (word: string) => boolean;
  readonly knows = memoized(CACHED_WORDS, (word) => this.spell(word));
  /** Those that may stand inside a word, such as Hebrew's quotation mark. */
  readonly marksInWords: string;
  private readonly hasDotlessI: boolean;
  private stems: StemIndex | undefined;

  /** `code` is the language without its region, such as `de`. */
  constructor(
    readonly code: string,
    readonly hunspell: Hunspell,
  ) {
    this.name = languageName(code);
    this.script = scriptOf(sampleOf(hunspell.entryText()));
    this.capitalisesNouns = CAPITALISES_NOUNS.has(code);
    this.marksInWords = marksInWords(hunspell.affixText());
    this.isCommon = commonWordsOf(code);
    this.hasDotlessI = code === 'tr' || code === 'az';
  }

  /** For the many guesses of a search, which would crowd real words out of the cache. */
  spell(word: string): boolean {
    if (word.length > LONGEST_WORD) return false;
    // Dictionaries have no capital ß.
    if (word.includes('ẞ')) return this.spell(word.replaceAll('ẞ', 'SS'));
    // Dictionaries differ in which apostrophe they have.
    return this.hunspell.spell(word) || (word.includes("'") && this.hunspell.spell(word.replaceAll("'", '’')));
  }

  /** "Attributnamen", "instálelo": two words in one, in a language that makes them freely. A part may be a term. */
  isCompound(word: string, isTerm: (part: string) => boolean): boolean {
    const verb = this.code === 'es' ? spanishVerbOf(this.lower(word)) : undefined;
    if (verb !== undefined) return this.knows(verb);
    if (!JOINS_NOUNS.has(this.code)) return false;
    const isWord = (part: string): boolean =>
      this.knows(this.capitalised(this.lower(part))) || isTerm(this.lower(part));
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
    const letters = this.code === 'nl' && word.startsWith('ij') ? 2 : 1;
    return this.upper(word.slice(0, letters)) + word.slice(letters);
  }

  /** Dutch "IJ" is one capital, and Turkish "İ" has its own small letter. */
  casingOf(word: string): Casing {
    const lower = this.lower(word);
    return word !== lower && word === this.capitalised(lower) ? 'capitalised' : casingOf(word);
  }

  inCaseOf(typed: string, word: string): string {
    if (this.casingOf(typed) === 'upper') return this.upper(word);
    return typed[0] === this.lower(typed[0]) ? word : this.capitalised(word);
  }

  /** Read when it is first needed. */
  *readStems(): Task<StemIndex> {
    this.stems ??= yield* StemIndex.read(this.hunspell.affixText(), this.hunspell.entryText(), (w) => this.lower(w));
    return this.stems;
  }
}

/** Spanish joins pronouns to the end of a verb, as in "instálelo". Its dictionaries list only some such forms. */

const WITH_PRONOUNS = /^(.{3,}?(?:[aáeé]n?|ndo|[aáeéií]r))(me|te|se|nos)?(l[aeo]s?)?$/;
const ACUTE = /[áéíóú]/;

/** The verb without its pronouns. Undefined if it has none, or lacks the accent that they call for. */
export function spanishVerbOf(word: string): string | undefined {
  const [, verb, ...endings] = WITH_PRONOUNS.exec(word) ?? [];
  const pronouns = endings.filter(Boolean).length;
  if (pronouns === 0) return undefined;
  const needsAccent = pronouns > 1 || !verb.endsWith('r');
  if (needsAccent !== ACUTE.test(verb)) return undefined;
  return verb.normalize('NFD').replace('\u0301', '').normalize('NFC');
}
