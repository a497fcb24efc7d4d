/** Misspells words as people do: with real misspellings where some are known, and else with slips of the finger. */
import { neighbouringKeys } from '../../../server/engine/model/keyboards.ts';
import { letterCode } from '../../../server/engine/text/keys.ts';
import type { Misspelling } from '../lexicon/misspellings.ts';
import type { Random } from '../random.ts';
import { append } from '../tables.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const VOWELS = [...'aeiou'];
const NEIGHBOURS = neighbouringKeys('qwerty');

// These shares are guesses, from reading the corpus's own typos.
const REAL_SHARE = 0.4;
const APOSTROPHE_SHARE = 0.85;
/** The chance of one more edit, after each. */
const FURTHER_EDIT = 0.12;
/** A writer who does not know the word, and makes two or three of the changes that real misspellings make. */
const GUESSED_SHARE = 0.14;
/** Or builds it wrongly: "thinked", "unpossible", "bravity". */
const MISBUILT_SHARE = 0.02;
const MISBUILDING_ENDINGS = ['ed', 'ed', 's', 's', 'ing', 'ly', 'ness', 'ment', 'ation', 'ated', 'al', 'able', 'ity'];
const MOST_TRIES = 20;
/** A hand on the wrong keys, or a cat. */
const GIBBERISH_SHARE = 0.004;
/** An edit that would change the first letter is tried again this often. */
const FIRST_LETTER_SPARED = 0.7;

/** The parts of two words that differ, with a shared letter on either side. */
function changeBetween(intended: string, typed: string): [from: string, to: string] {
  const shorter = Math.min(intended.length, typed.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && intended[head] === typed[head]) head++;
  while (head + tail < shorter && intended.at(-1 - tail) === typed.at(-1 - tail)) tail++;
  const cut = (word: string): string => word.slice(Math.max(0, head - 1), word.length - Math.max(0, tail - 1));
  return [cut(intended), cut(typed)];
}

export class Typist {
  private readonly misspellings = new Map<string, string[]>();
  /** From a few letters of a word to what real misspellings have in their place. */
  private readonly changes = new Map<string, string[]>();
  /** Each replaces a letter and the one after it, if any. An edit is listed once for each twentieth that it takes. */
  private readonly edits: ((letter: string, next: string) => string)[];

  constructor(
    misspellings: readonly Misspelling[],
    private readonly random: Random,
  ) {
    for (const { typed, intended } of misspellings) {
      append(this.misspellings, intended, typed);
      append(this.changes, ...changeBetween(intended, typed));
    }
    const shares: [number, (letter: string, next: string) => string][] = [
      [7, (_, next) => next],
      [4, (letter, next) => next + letter],
      [2, (letter, next) => letter + letter + next],
      [2, (letter, next) => letter + this.pick([this.besideKey(letter), this.pick(VOWELS)]) + next],
      [1, (letter, next) => letter + this.pick(LETTERS) + next],
      [3, (letter, next) => (VOWELS.includes(letter) ? this.pick(VOWELS) : this.besideKey(letter)) + next],
      [1, (_, next) => this.pick(LETTERS) + next],
    ];
    this.edits = shares.flatMap(([share, edit]) => new Array(share).fill(edit));
  }

  /** A misspelling that its writer might make every time. */
  habitual(key: string): string | undefined {
    const known = this.misspellings.get(key);
    return known && this.pick(known);
  }

  misspell(key: string): string {
    if (key.includes("'") && this.random() < APOSTROPHE_SHARE) return key.replace("'", '');
    if (this.random() < GIBBERISH_SHARE) return [...key].map((letter) => this.besideKey(letter)).join('');
    if (key.length > 4 && this.random() < GUESSED_SHARE) return this.guess(key);
    if (key.length > 3 && this.random() < MISBUILT_SHARE) return key.replace(/e$/, '') + this.pick(MISBUILDING_ENDINGS);
    const real = this.random() < REAL_SHARE ? this.habitual(key) : undefined;
    if (real) return real;
    let typed = this.editOnce(key);
    while (this.random() < FURTHER_EDIT && typed.length > 3) typed = this.editOnce(typed);
    return typed;
  }

  private guess(key: string): string {
    let typed = key;
    let changesLeft = this.pick([2, 2, 3]);
    for (let tries = 0; tries < MOST_TRIES && changesLeft > 0; tries++) {
      const at = Math.floor(this.random() * typed.length);
      const from = typed.slice(at, at + this.pick([2, 3, 3, 4]));
      const choices = this.changes.get(from);
      if (!choices) continue;
      typed = typed.slice(0, at) + this.pick(choices) + typed.slice(at + from.length);
      changesLeft--;
    }
    return typed;
  }

  private editOnce(key: string): string {
    const at = Math.floor(this.random() * key.length);
    const typed = key.slice(0, at) + this.pick(this.edits)(key[at], key.charAt(at + 1)) + key.slice(at + 2);
    const isSpared = typed[0] !== key[0] && this.random() < FIRST_LETTER_SPARED;
    return typed === key || isSpared ? this.editOnce(key) : typed;
  }

  private besideKey(letter: string): string {
    const beside = LETTERS.filter((other) => (NEIGHBOURS[letterCode(letter, 0)] >>> letterCode(other, 0)) & 1);
    return this.pick(beside.length > 0 ? beside : LETTERS);
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)];
  }
}
