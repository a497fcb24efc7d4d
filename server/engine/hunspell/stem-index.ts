import { scramble } from '../common/maths.ts';
import type { Task } from '../common/task.ts';
import { asListed } from '../text/keys.ts';
import { baseOf } from '../text/scripts.ts';
import { type Replacement, outputConversion, readAffixFile } from './affix-file.ts';

/** Captures an entry's word and its flags. */
const ENTRY = /^([^/\s#\d][^/\s]*)(?:\/(\S+))?/gm;
const TRIGRAM_CELLS = 1 << 20;
const MOST_COUNTED = 0xffff;
/** Entries between pauses: about a millisecond. */
const SLICE = 1500;
/** A rarer letter is only in names and loan words. */
const LEAST_LETTER_SHARE = 1e-4;
/** An accent that a language has at all is in more entries than this. */
const LEAST_ACCENT_USES = 12;
/** An ending adds no more letters than this to most stems. */
const LONGEST_ENDING = 3;
/** Most words begin with a shorter stem by chance. */
const SHORTEST_STEM = 4;
const WORD_START = 1;

function trigramCell(word: string, end: number): number {
  const unit = (at: number): number => (at < 0 ? WORD_START : word.charCodeAt(at));
  return scramble(scramble((unit(end - 2) << 16) | unit(end - 1)) + unit(end)) & (TRIGRAM_CELLS - 1);
}

/** The stems and letters of a dictionary, in lower case, from which fixes are guessed. */
export class StemIndex {
  /** Commonest first. */
  letters: readonly string[] = [];
  /** By their letter without an accent. The rarest are here too, such as Spanish ü. */
  private readonly accented = new Map<string, string[]>();
  private readonly stems = new Set<string>();
  private readonly stemsByInitial = new Map<string, string[]>();
  private readonly unsuggested = new Set<string>();
  private readonly trigrams = new Uint16Array(TRIGRAM_CELLS);
  private readonly letterCounts = new Uint32Array(0x10000);

  private constructor(readonly replacements: readonly Replacement[]) {}

  static *read(affixText: string, entryText: string, lower: (word: string) => string): Task<StemIndex> {
    const { replacements, affixes, isUnsuggested } = readAffixFile(affixText);
    const written = outputConversion(affixText);
    const rules = replacements.map((rule) => ({
      ...rule,
      typed: written(rule.typed),
      intended: written(rule.intended),
    }));
    const index = new StemIndex(rules.filter(({ typed }) => typed === lower(typed)));
    let count = 0;
    for (const [, entry, flags] of entryText.matchAll(ENTRY)) {
      const stem = lower(asListed(written(entry)));
      if (flags !== undefined && isUnsuggested(flags)) index.unsuggested.add(stem);
      else index.addStem(stem);
      if (++count % SLICE === 0) yield;
    }
    for (const affix of affixes) index.countLetters(lower(written(affix)), 2);
    index.sortLetters();
    return index;
  }

  /** The letters that differ from this one only by an accent, commonest first. */
  otherAccentsOf(letter: string): string[] {
    return this.accented.get(baseOf(letter))?.filter((other) => other !== letter) ?? [];
  }

  hasStem(word: string): boolean {
    return this.stems.has(word);
  }

  /** Whether it may be a stem with an ending. */
  hasStemOf(word: string): boolean {
    for (let end = word.length; end >= Math.max(SHORTEST_STEM, word.length - LONGEST_ENDING); end--)
      if (this.stems.has(word.slice(0, end))) return true;
    return false;
  }

  /** Those that begin as this word does, accents aside. */
  stemsLike(word: string): readonly string[] {
    return this.stemsByInitial.get(baseOf(word[0])) ?? [];
  }

  isUnsuggested(word: string): boolean {
    for (let end = word.length; end >= word.length - LONGEST_ENDING; end--) {
      const stem = word.slice(0, end);
      if (this.stems.has(stem)) return false;
      if (this.unsuggested.has(stem)) return true;
    }
    return false;
  }

  /** Whether every three letters that take in the one at `at` stand together in some entry. */
  isLikelyAround(word: string, at: number): boolean {
    for (let end = at; end < at + 3 && end < word.length; end++)
      if (this.trigrams[trigramCell(word, end)] === 0) return false;
    return true;
  }

  isLikely(word: string): boolean {
    return word.split('').every((_, end) => this.trigrams[trigramCell(word, end)] > 0);
  }

  /** The mean log count of its trigrams, which is high for a word that looks like many others. */
  familiarity(word: string): number {
    let sum = 0;
    for (let end = 0; end < word.length; end++) sum += Math.log1p(this.trigrams[trigramCell(word, end)]);
    return sum / word.length;
  }

  /** The log count of its rarest trigram. A typo or a foreign word has one that no entry has. */
  oddity(word: string): number {
    return Math.min(...word.split('').map((_, end) => Math.log1p(this.trigrams[trigramCell(word, end)])));
  }

  private addStem(stem: string): void {
    if (this.stems.has(stem)) return;
    this.stems.add(stem);
    const initial = baseOf(stem[0]);
    const siblings = this.stemsByInitial.get(initial);
    if (siblings) siblings.push(stem);
    else this.stemsByInitial.set(initial, [stem]);
    this.countLetters(stem, 0);
  }

  private countLetters(word: string, firstTrigram: number): void {
    for (let at = 0; at < word.length; at++) {
      this.letterCounts[word.charCodeAt(at)]++;
      const cell = trigramCell(word, at);
      if (at >= firstTrigram && this.trigrams[cell] < MOST_COUNTED) this.trigrams[cell]++;
    }
  }

  private sortLetters(): void {
    const counts = this.letterCounts;
    const least = LEAST_LETTER_SHARE * counts.reduce((sum, count) => sum + count, 0);
    const units = [...counts.keys()].filter((unit) => counts[unit] > 0).sort((a, b) => counts[b] - counts[a]);
    const all = units.map((unit) => String.fromCharCode(unit)).filter((letter) => /[\p{L}\p{M}]/u.test(letter));
    const usesOf = (letter: string): number => counts[letter.charCodeAt(0)];
    this.letters = all.filter((letter) => usesOf(letter) > least);
    for (const letter of all.filter((other) => usesOf(other) > Math.min(least, LEAST_ACCENT_USES)))
      this.accented.set(baseOf(letter), [...(this.accented.get(baseOf(letter)) ?? []), letter]);
  }
}
