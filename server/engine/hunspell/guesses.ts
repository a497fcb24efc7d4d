/**
 * Spellings that a word may be a slip for, all in lower case. Hunspell then says which are words. It takes up to half a
 * millisecond for each, so the guesses are kept few.
 */
import { appliesAt } from './affix-file.ts';
import { baseOf } from '../text/scripts.ts';
import type { StemIndex } from './stem-index.ts';

const MOST_ACCENTED = 200;
/** A stem may lose this many letters to an ending, and an ending may have this many. */
const MOST_STRIPPED = 2;
const LONGEST_ENDING = 6;
/** A far guess may have one edit for this many letters, up to `MOST_EDITS`. */
const LETTERS_PER_EDIT = 3;
const MOST_EDITS = 3;

const spliced = (word: string, at: number, removed: number, added: string): string =>
  word.slice(0, at) + added + word.slice(at + removed);

/** The word with any of its accents changed, fewest first. */
export function withOtherAccents(word: string, stems: StemIndex): string[] {
  const guesses = [{ text: word, changedUpTo: 0 }];
  for (let next = 0; next < guesses.length && guesses.length < MOST_ACCENTED; next++) {
    const { text, changedUpTo } = guesses[next];
    for (let at = changedUpTo; at < text.length; at++) {
      for (const letter of stems.otherAccentsOf(text[at])) {
        const guess = spliced(text, at, 1, letter);
        if (text === word || stems.isLikelyAround(guess, at)) guesses.push({ text: guess, changedUpTo: at + 1 });
      }
    }
  }
  return guesses.slice(1).map(({ text }) => text);
}

/** Doubling, swapping, and the dictionary's own table of mistakes. */
export function afterCommonSlips(word: string, stems: StemIndex): string[] {
  const guesses: string[] = [];
  for (let at = 0; at < word.length; at++) {
    const isDouble = word[at] === word[at + 1];
    guesses.push(spliced(word, at, 1, isDouble ? '' : word[at] + word[at]));
    if (!isDouble && at + 1 < word.length) guesses.push(spliced(word, at, 2, word[at + 1] + word[at]));
  }
  for (const rule of stems.replacements) {
    for (let at = word.indexOf(rule.typed); at >= 0; at = word.indexOf(rule.typed, at + 1)) {
      if (appliesAt(rule, word, at)) guesses.push(spliced(word, at, rule.typed.length, rule.intended).trim());
    }
  }
  return guesses;
}

const HANGUL = /[가-힣]/;
const range = (first: number, count: number): string[] =>
  Array.from({ length: count }, (_, at) => String.fromCharCode(first + at));
/** A syllable's first consonant, its vowel, and any last consonant. */
const JAMO = [range(0x1100, 19), range(0x1161, 21), ['', ...range(0x11a8, 27)]];

/** Korean is typed a letter at a time, and a syllable has two or three. */
function afterOneJamo(word: string): string[] {
  return word.split('').flatMap((syllable, at) => {
    if (!HANGUL.test(syllable)) return [];
    const letters = [...syllable.normalize('NFD'), ''].slice(0, JAMO.length);
    const others = JAMO.flatMap((choices, place) => choices.map((letter) => letters.with(place, letter).join('')));
    return ['', ...others].map((other) => spliced(word, at, 1, other.normalize()));
  });
}

/** One letter taken out, put in or changed. */
export function afterOneEdit(word: string, stems: StemIndex): string[] {
  if (HANGUL.test(word)) return afterOneJamo(word).filter((guess) => guess !== word);
  const guesses: string[] = [];
  for (let at = 0; at <= word.length; at++) {
    if (at < word.length) guesses.push(spliced(word, at, 1, ''));
    for (const letter of stems.letters) {
      const edited = [spliced(word, at, 0, letter), spliced(word, at, 1, letter)];
      guesses.push(...edited.filter((guess) => stems.isLikelyAround(guess, at)));
    }
  }
  return guesses;
}

export function inTwo(word: string, joiner: string): string[] {
  return Array.from({ length: word.length - 1 }, (_, at) => spliced(word, at + 1, 0, joiner));
}

/** The next row of the table of edit distances, in which accents cost nothing. */
function nextRow(row: readonly number[], letter: string, bases: readonly string[]): number[] {
  const next = [row[0] + 1];
  for (let at = 0; at < bases.length; at++)
    next.push(Math.min(row[at] + (bases[at] === letter ? 0 : 1), row[at + 1] + 1, next[at] + 1));
  return next;
}

/** Stems that are a few edits from the word's start, each with the word's own ending. */
export function fromNearStems(word: string, stems: StemIndex): string[] {
  const bases = word.split('').map(baseOf);
  const firstRow = Array.from({ length: word.length + 1 }, (_, at) => at);
  const allowed = (letters: number): number => Math.min(MOST_EDITS, Math.ceil(letters / LETTERS_PER_EDIT));
  const guesses = new Set<string>();
  for (const stem of stems.stemsLike(word)) {
    let row = firstRow;
    for (let length = 1; length <= stem.length && Math.min(...row) <= allowed(length - 1); length++) {
      row = nextRow(row, baseOf(stem[length - 1]), bases);
      if (length < stem.length - MOST_STRIPPED) continue;
      for (let cut = Math.max(1, word.length - LONGEST_ENDING); cut <= word.length; cut++)
        if (row[cut] <= allowed(cut - 2)) guesses.add(stem.slice(0, length) + word.slice(cut));
    }
  }
  return [...guesses];
}
