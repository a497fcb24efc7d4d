/** Whether a word is close to one of a language's. This is asked while checking, so it takes few lookups. */
import { memoized } from '../common/caches.ts';
import type { Task } from '../common/task.ts';
import type { UserWords } from '../lookup/user-words.ts';
import { editDistance } from '../text/edit-distance.ts';
import type { Dictionary } from './dictionary.ts';
import { afterCommonSlips, afterOneEdit, fromNearStems, inTwo, withOtherAccents } from './guesses.ts';
import type { StemIndex } from './stem-index.ts';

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

function accentGuesses(word: string, stems: StemIndex): string[] {
  return withOtherAccents(word, stems).filter((guess, at) => at < word.length || stems.hasStem(guess));
}

function plainGuesses(word: string, stems: StemIndex): string[] {
  const guesses = accentGuesses(word, stems);
  if (word.length >= SHORTEST.commonSlip) guesses.push(...afterCommonSlips(word, stems));
  if (word.length < SHORTEST.missingLetter) return guesses;
  const longer = afterOneEdit(word, stems).filter((guess) => guess.length > word.length && guess.startsWith(word[0]));
  // Many a name is a word less its last letter.
  return [...guesses, ...longer.filter((guess) => !guess.startsWith(word) && stems.hasStemOf(guess))];
}

const cognateGuesses = (word: string, stems: StemIndex): string[] =>
  fromNearStems(word, stems).filter((guess) => stems.hasStem(guess) && guess.length >= word.length - 1);

function* nearGuesses(word: string, stems: StemIndex): Generator<string> {
  const common = [...withOtherAccents(word, stems).slice(0, word.length), ...afterCommonSlips(word, stems)];
  yield* common;
  yield* afterOneEdit(word, stems);
  if (word.length < SHORTEST.twoSlips) return;
  for (const guess of common.filter((first) => stems.isLikely(first))) {
    yield* afterCommonSlips(guess, stems).filter((second) => stems.isLikely(second));
    yield* afterOneEdit(guess, stems).filter((second) => stems.hasStem(second));
  }
}

export class NearWords {
  private readonly answersFor = memoized<Answers>(CACHED_WORDS, () => ({}));

  constructor(
    private readonly dictionary: Dictionary,
    private readonly userWords: UserWords,
  ) {}

  *lacksAccents(typed: string): Task<boolean> {
    return (this.answersFor(typed).lacksAccents ??= yield* this.isAnyWord(typed, accentGuesses));
  }

  /** Whether accents, a doubled letter, a swap, or in a long word a missing letter, would make it a word. */
  *isPlainSlip(typed: string): Task<boolean> {
    if (typed.length > LONGEST_SEARCHED) return false;
    return (this.answersFor(typed).isPlainSlip ??= yield* this.isAnyWord(typed, plainGuesses));
  }

  /** Whether any one edit would make it a word, or in a long word an edit and a plain slip. */
  *isNear(typed: string): Task<boolean> {
    if (typed.length > LONGEST_NAME || this.lacksSpace(typed)) return true;
    if (this.isNearUsersWord(typed) || (yield* this.isPlainSlip(typed))) return true;
    return (this.answersFor(typed).isNear ??= yield* this.isAnyWord(typed, nearGuesses));
  }

  /** Whether the language has much the same word as this English one: "gouvernement" for "government". */
  *hasCognate(typed: string): Task<boolean> {
    if (typed.length < SHORTEST.cognate) return false;
    return (this.answersFor(typed).hasCognate ??= yield* this.isAnyWord(typed, cognateGuesses));
  }

  /** Whether a word that passes some test is one edit away. Hunspell is asked only about those that pass. */
  *isNearAny(typed: string, isWanted: (guess: string) => boolean): Task<boolean> {
    if (typed.length > LONGEST_SEARCHED) return false;
    const stems = yield* this.dictionary.readStems();
    const word = this.dictionary.lower(typed);
    const guesses = [...withOtherAccents(word, stems), ...afterCommonSlips(word, stems), ...afterOneEdit(word, stems)];
    return guesses.some(
      (guess) => guess !== word && isWanted(guess) && this.dictionary.knows(this.dictionary.capitalised(guess)),
    );
  }

  private isNearUsersWord(typed: string): boolean {
    const key = this.dictionary.lower(typed);
    return this.userWords.near(key).some(([other]) => editDistance(key, other) === 1);
  }

  /** Whether it is an everyday word run into the next. */
  private lacksSpace(typed: string): boolean {
    const { dictionary } = this;
    const pairs = inTwo(dictionary.lower(typed), ' ').map((pair) => pair.split(' '));
    return pairs.some(([first, second]) => dictionary.isCommon(first) && second.length > 2 && dictionary.spell(second));
  }

  private *isAnyWord(typed: string, guessesAt: (word: string, stems: StemIndex) => Iterable<string>): Task<boolean> {
    const { dictionary } = this;
    const stems = yield* dictionary.readStems();
    let lookups = 0;
    for (const guess of guessesAt(dictionary.lower(typed), stems)) {
      const text = dictionary.inCaseOf(typed, guess);
      if (text !== '' && (this.userWords.has(text) || dictionary.spell(text))) return true;
      if (++lookups % SLICE === 0) yield;
    }
    return false;
  }
}
