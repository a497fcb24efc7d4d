/** English, as one of the languages that a passage may be in. */
import type { Task } from '../common/task.ts';
import { FOREIGN_WORDS } from '../english/foreign-words.ts';
import type { PassageReader, Vocabulary } from '../lookup/vocabulary.ts';
import { Flag } from '../model/lexicon.ts';
import type { Contender } from './detection.ts';
import { afterAnyEdit } from './guesses.ts';
import type { Word } from './words.ts';

export type EnglishWords = Pick<PassageReader, 'wordOf'> & Pick<Vocabulary, 'model'>;

/** Log frequencies: of a rare word, and of a foreign word that is common in English too. */
const FREQUENCY = { rare: -13, alsoEnglish: -10.5 };
/** The lexicon has many rare words, abbreviations and names that are everyday words elsewhere. */
const WEAK_CLAIM = 0.5;
/** It takes two words to show that a passage is in a language that nobody named. */
const UNNAMED_COST = 2.5;
const PLAIN_LETTERS = /^[a-z'-]*$/i;
const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];
/** Few English words are longer, and the guesses at a word grow with its length. */
const LONGEST_EXPLAINED = 20;

export class English implements Contender {
  readonly script = 'latin';
  readonly entryCost: number;

  constructor(
    private readonly words: EnglishWords,
    isNamed: boolean,
  ) {
    this.entryCost = isNamed ? 0 : UNNAMED_COST;
  }

  claimOn({ text }: Pick<Word, 'text'>): number {
    // The lexicon is searched without accents, and would take "für" for "fur".
    if (!PLAIN_LETTERS.test(text)) return 0;
    return Math.min(...text.split('-').map((part) => this.claimOnPart(part)));
  }

  *explains({ text }: Word): Task<boolean> {
    if (!PLAIN_LETTERS.test(text) || text.length > LONGEST_EXPLAINED) return false;
    yield;
    return afterAnyEdit(text.toLowerCase(), ALPHABET).some((guess) => this.claimOnPart(guess) === 1);
  }

  /** Whether the lexicon has it only as a name, such as "Debian". */
  isName(text: string): boolean {
    const { isListed, entry } = this.words.wordOf(text);
    return isListed && PLAIN_LETTERS.test(text) && !this.words.model.lexicon.has(entry, Flag.lower);
  }

  private claimOnPart(text: string): number {
    const { isListed, entry, key } = this.words.wordOf(text);
    if (!isListed) return 0;
    const frequency = this.words.model.lexicon.logFrequency(entry);
    return frequency > (FOREIGN_WORDS.has(key) ? FREQUENCY.alsoEnglish : FREQUENCY.rare) ? 1 : WEAK_CLAIM;
  }
}

/** Both are less than a dictionary's claim, so that a language which has the word wins it. */
const GUESSED_CLAIM = { onEnglish: 0.2, onOthers: 0.75 };

/** A language whose dictionary is missing. Any word that is not common in English may well be its own. */
export function languageWithoutDictionary(english: English): Contender {
  const claimOn = (word: Word): number =>
    english.claimOn(word) === 1 ? GUESSED_CLAIM.onEnglish : GUESSED_CLAIM.onOthers;
  function* explains(): Task<boolean> {
    yield;
    return true;
  }
  return { script: undefined, entryCost: 0, claimOn, explains };
}
