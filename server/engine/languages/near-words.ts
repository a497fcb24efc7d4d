/** Whether a word is close to one of a language's. This is asked while checking, so it takes few lookups. */
import { BoundedCache } from '../common/bounded-cache.ts';
import type { Task } from '../common/task.ts';
import { afterCommonSlips, afterOneEdit, fromNearStems, inTwo, withOtherAccents } from './guesses.ts';
import type { Language } from './language.ts';
import type { ListedWords } from './listed-words.ts';
import type { Stock } from './stock.ts';

/** A shorter word has too many neighbours of that kind for one to prove anything. Set by trying names. */
const SHORTEST = { commonSlip: 5, missingLetter: 7, twoSlips: 7, cognate: 7 };
/** A longer word is no name, and each lookup of one is slow. It is taken to be near. */
const LONGEST_NAME = 13;
const LONGEST_SEARCHED = 45;
const CACHED_WORDS = 2000;
/** Lookups between pauses. */
const SLICE = 8;

interface Answers {
  lacksAccents?: boolean;
  isPlainSlip?: boolean;
  isNear?: boolean;
  hasCognate?: boolean;
}

function accentGuesses(word: string, stock: Stock): string[] {
  return withOtherAccents(word, stock).filter((guess, at) => at < word.length || stock.hasStem(guess));
}

function plainGuesses(word: string, stock: Stock): string[] {
  const guesses = accentGuesses(word, stock);
  if (word.length >= SHORTEST.commonSlip) guesses.push(...afterCommonSlips(word, stock));
  if (word.length < SHORTEST.missingLetter) return guesses;
  const longer = afterOneEdit(word, stock).filter((guess) => guess.length > word.length && guess.startsWith(word[0]));
  // Many a name is a word less its last letter.
  return [...guesses, ...longer.filter((guess) => !guess.startsWith(word) && stock.hasStemOf(guess))];
}

function* nearGuesses(word: string, stock: Stock): Generator<string> {
  const common = [...withOtherAccents(word, stock).slice(0, word.length), ...afterCommonSlips(word, stock)];
  yield* common;
  yield* afterOneEdit(word, stock);
  if (word.length < SHORTEST.twoSlips) return;
  for (const guess of common.filter((first) => stock.isLikely(first))) {
    yield* afterCommonSlips(guess, stock).filter((second) => stock.isLikely(second));
    yield* afterOneEdit(guess, stock).filter((second) => stock.hasStem(second));
  }
}

const cognateGuesses = (word: string, stock: Stock): string[] =>
  fromNearStems(word, stock).filter((guess) => stock.hasStem(guess) && guess.length >= word.length - 1);

export class NearWords {
  private readonly answers = new BoundedCache<Answers>(CACHED_WORDS, () => ({}));

  constructor(
    private readonly language: Language,
    private readonly listed: ListedWords,
  ) {}

  *lacksAccents(typed: string): Task<boolean> {
    return (this.answers.get(typed).lacksAccents ??= yield* this.isAnyWord(typed, accentGuesses));
  }

  /** Whether accents, a doubled letter, a swap, or in a long word a missing letter, would make it a word. */
  *isPlainSlip(typed: string): Task<boolean> {
    if (typed.length > LONGEST_SEARCHED) return false;
    return (this.answers.get(typed).isPlainSlip ??= yield* this.isAnyWord(typed, plainGuesses));
  }

  /** Whether any one edit would make it a word, or in a long word an edit and a plain slip. */
  *isNear(typed: string): Task<boolean> {
    if (typed.length > LONGEST_NAME || this.lacksSpace(typed)) return true;
    if (this.listed.near(this.language.lower(typed), 1).length > 0 || (yield* this.isPlainSlip(typed))) return true;
    return (this.answers.get(typed).isNear ??= yield* this.isAnyWord(typed, nearGuesses));
  }

  /** Whether the language has much the same word as this English one: "gouvernement" for "government". */
  *hasCognate(typed: string): Task<boolean> {
    if (typed.length < SHORTEST.cognate) return false;
    return (this.answers.get(typed).hasCognate ??= yield* this.isAnyWord(typed, cognateGuesses));
  }

  /** Whether it is an everyday word run into the next. */
  private lacksSpace(typed: string): boolean {
    const { language } = this;
    const pairs = inTwo(language.lower(typed), ' ').map((pair) => pair.split(' '));
    return pairs.some(([first, second]) => language.isCommon(first) && second.length > 2 && language.spell(second));
  }

  private *isAnyWord(typed: string, guessesAt: (word: string, stock: Stock) => Iterable<string>): Task<boolean> {
    const { language } = this;
    const stock = yield* language.readStock();
    let lookups = 0;
    for (const guess of guessesAt(language.lower(typed), stock)) {
      const text = language.inCaseOf(typed, guess);
      if (text !== '' && (this.listed.accepts(text) || language.spell(text))) return true;
      if (++lookups % SLICE === 0) yield;
    }
    return false;
  }
}
