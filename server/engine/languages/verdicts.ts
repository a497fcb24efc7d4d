/** Which of a document's unknown words are mistakes. With no model of the language, the signs of a term must decide. */
import type { Task } from '../common/task.ts';
import { type ProjectPlace, signsOf } from '../project/signs.ts';
import { casingOf } from '../text/casing.ts';
import type { Sorted } from './document-sorter.ts';
import type { English } from './english.ts';
import type { LanguageSpeller } from './language-speller.ts';
import type { Suspect } from './sorted-passage.ts';
import type { Word } from './words.ts';

export interface Surroundings {
  readonly english: English;
  readonly flagsNames: boolean;
  readonly project: ProjectPlace | undefined;
  usesInCode(key: string): boolean;
}

/** Few typos are made this often in one document. */
const USES_OF_A_TERM = 3;
/** A shorter word in capitals is an abbreviation. */
const SHORTEST_SHOUTED = 6;
/** A name follows these, though a full stop or German's capitals would hide it. */
const TITLES = new Set('Dr Dra Familie Firma Frau Herr Herrn M Prof Sr Sra Srta St dr prof'.split(' '));
const ASCII_WORD = /^[a-z]+$/;

export class Verdicts {
  private readonly uses = new Map<string, number>();

  constructor(
    passages: readonly Sorted[],
    private readonly around: Surroundings,
  ) {
    for (const { suspects } of passages) {
      for (const { speller, text } of suspects) {
        const key = speller.language.lower(text);
        this.uses.set(key, (this.uses.get(key) ?? 0) + 1);
      }
    }
  }

  /** One sign of a term excuses a word unless it is a plain slip. Two excuse any. A hint excuses one that is near no word. */
  *isMistake(suspect: Suspect, passage: Sorted): Task<boolean> {
    const { text, speller, forbidden } = suspect;
    if (forbidden) return true;
    const casing = casingOf(text);
    if (casing === 'mixed' || (casing === 'upper' && text.length < SHORTEST_SHOUTED)) return false;
    if (speller.isListedWithEnding(text)) return false;
    const key = speller.language.lower(text);
    const { english, flagsNames } = this.around;
    // The rare end of the English lexicon has foreign words without their accents, such as "Espana".
    const claim = english.claimOn(suspect);
    const isEnglish = claim === 1 || (claim > 0 && !(yield* speller.near.lacksAccents(text)));
    const signs = [
      !flagsNames && hasCapitalOfName(suspect, passage),
      !flagsNames && isEnglish && english.isName(text),
      (this.uses.get(key) ?? 0) >= USES_OF_A_TERM,
      this.isInCode(key),
      this.isInEnglishPhrase(suspect, passage),
      speller.language.isCompound(text),
    ].filter(Boolean).length;
    if (signs > 1) return false;
    if (signs === 1) return !isEnglish && (yield* speller.near.isPlainSlip(text));
    // These are only hints, or "address" would pass for "adresse", and "Fenstre" for "Fenster".
    const mayBeName = !flagsNames && casing === 'capitalised';
    if ((!isEnglish && !mayBeName) || (yield* speller.near.isNear(text))) return true;
    return !mayBeName && (yield* speller.near.hasCognate(text));
  }

  /** "shared libraries", in a sentence too short or too German for two words to change its language. */
  private isInEnglishPhrase(suspect: Suspect, { words }: Sorted): boolean {
    const { at, speller } = suspect;
    const { english } = this.around;
    const isOnlyEnglish = (word: Word): boolean => english.claimOn(word) === 1 && speller.claimOn(word) === 0;
    const joinsLast = (position: number): boolean => ['space', 'comma', 'line'].includes(words[position]?.gap);
    const neighbours = [joinsLast(at) && words[at - 1], joinsLast(at + 1) && words[at + 1]];
    return english.claimOn(suspect) > 0 && neighbours.some((word) => word && isOnlyEnglish(word));
  }

  private isInCode(key: string): boolean {
    const { project, usesInCode } = this.around;
    if (!ASCII_WORD.test(key)) return false;
    if (usesInCode(key)) return true;
    if (!project) return false;
    const { dependency, path, repeatedName, codeSpan } = signsOf(project, key, true);
    return dependency + path + repeatedName + codeSpan > 0;
  }
}

function hasCapitalOfName({ text, speller, at, start }: Suspect, { words }: Sorted): boolean {
  const casing = casingOf(text);
  if (casing !== 'capitalised') return casing === 'upper';
  const mayOpenSentence = start === words[at].start && (words[at].gap === 'sentence' || words[at].gap === 'aside');
  if (followsTitle(words, at) || isInFullName(speller, words, at)) return true;
  return !mayOpenSentence && !speller.language.capitalisesNouns;
}

/** "Annika Lindqvist": the word beside it is unknown too, and has a capital. */
function isInFullName(speller: LanguageSpeller, words: readonly Word[], at: number): boolean {
  const neighbours = [words[at].gap === 'space' && words[at - 1], words[at + 1]?.gap === 'space' && words[at + 1]];
  return neighbours.some((word) => word && word.casing === 'capitalised' && speller.claimOn(word) === 0);
}

function followsTitle(words: readonly Word[], at: number): boolean {
  return at > 0 && TITLES.has(words[at - 1].text) && words[at].start - words[at - 1].end <= '. '.length;
}
