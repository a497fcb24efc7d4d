/** What its passage tells the classifier about an unknown word. document-features.ts has the rest. */
import { undoubled } from '../../text/keys.ts';
import { clamp } from '../../common/maths.ts';
import { type Passage, isInTitle, isJoined, startsSentence } from '../../lookup/passage.ts';
import { type Word, lacksApostrophe } from '../../lookup/words.ts';
import type { Features } from '../../model/classifier.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { NO_WORD } from '../../model/trie.ts';
import { editDistance } from '../../text/edit-distance.ts';
import { Mark } from '../../text/tokenizer.ts';
import { isTwoWords } from '../candidates/candidate.ts';
import { showsEnglish } from '../foreignness.ts';
import { isLexicalCompound } from '../grammar/compounds.ts';
import { pluralOf } from '../grammar/inflections.ts';
import { irregularForms } from '../grammar/irregular-forms.ts';
import { VOWELS } from '../grammar/orthography.ts';
import { isShouted } from './accepted-words.ts';
import type { SlipOdds } from './slip-odds.ts';

export interface UnknownWordCase {
  readonly model: Model;
  readonly passage: Passage;
  readonly at: number;
  readonly word: Word;
  readonly slip: SlipOdds;
}

// Stand-ins for infinities: each is past any value that tells something.
const MOST_ODDS = 15;
const MOST_COST = 20;
const LEAST_FREQUENCY = -25;
/** How many tokens on either side count as near. */
const NEAR = 6;
const SHORTEST_TAGGED_WORD = 3;
const VOWEL = new RegExp(`[${VOWELS}]`, 'g');

function frequencyOf(lexicon: Lexicon, key: string): number {
  const entry = key.length < SHORTEST_TAGGED_WORD ? NO_WORD : lexicon.trie.find(key);
  return entry === NO_WORD ? LEAST_FREQUENCY : lexicon.logFrequency(entry);
}

function nearestFrequency({ model: { lexicon }, slip: { nearest } }: UnknownWordCase): number {
  const frequency = nearest?.ids.reduce((sum, id) => sum + lexicon.logFrequency(id), nearest.logShare);
  return Math.max(LEAST_FREQUENCY, frequency ?? -Infinity);
}

/** The words near the unknown one. */
function wordsNear({ passage, at }: UnknownWordCase): Word[] {
  const near = [...passage.words.slice(Math.max(0, at - NEAR), at), ...passage.words.slice(at + 1, at + 1 + NEAR)];
  return near.filter((word) => word !== undefined);
}

const either = ({ at }: UnknownWordCase, test: (beside: number) => boolean): boolean => test(at - 1) || test(at + 1);
const sortedLetters = (key: string): string => [...key].sort().join('');

/** A test of the word's stem and its nearest word's key. It fails where no word is near. */
function againstNearest(test: (typed: string, nearest: string) => boolean): (subject: UnknownWordCase) => boolean {
  return ({ word, slip }) => slip.nearest !== undefined && test(word.stem, slip.nearest.key);
}

export const UNKNOWN_WORD_FEATURES: Features<UnknownWordCase> = {
  slipOdds: ({ slip }) => clamp(slip.odds, -MOST_ODDS, MOST_ODDS),

  // The word that it would be a slip for.
  hasNearest: ({ slip }) => slip.nearest !== undefined,
  slipCost: ({ slip }) => Math.min(MOST_COST, slip.nearest?.cost ?? MOST_COST),
  nearestFrequency,
  nearestFitsContext: ({ slip }) => slip.nearestLift,
  newWordFitsContext: ({ slip }) => slip.newWordLift,
  nearestIsTwoWords: ({ slip }) => slip.nearest !== undefined && isTwoWords(slip.nearest),
  nearestIsName: ({ slip }) => /^\p{Lu}/u.test(slip.nearest?.spelling ?? ''),
  isOneEditAway: againstNearest((typed, nearest) => editDistance(typed, nearest) <= 1),
  lacksApostrophe: ({ word, slip }) => lacksApostrophe(word, slip.nearest?.key),
  hasOtherFirstLetter: againstNearest((typed, nearest) => typed[0] !== nearest[0]),
  hasOtherLastLetter: againstNearest((typed, nearest) => typed.at(-1) !== nearest.at(-1)),
  isCutShort: againstNearest((typed, nearest) => nearest.startsWith(typed)),
  isShorter: againstNearest((typed, nearest) => typed.length < nearest.length),
  isPluralOfNearest: againstNearest((typed, nearest) => typed === pluralOf(nearest)),
  hasSameLetters: againstNearest((typed, nearest) => sortedLetters(typed) === sortedLetters(nearest)),
  differsByDoubling: againstNearest((typed, nearest) => undoubled(typed) === undoubled(nearest)),
  differsByVowels: againstNearest((typed, nearest) => typed.replace(VOWEL, '') === nearest.replace(VOWEL, '')),

  // The word itself. Probabilities of letters are per letter.
  length: ({ word }) => Math.log(word.stem.length),
  spelledLikeName: ({ word, slip }) => slip.letters.name / (word.stem.length + 1),
  spelledLikeJargon: ({ word, slip }) => slip.letters.jargon / (word.stem.length + 1),
  spelledLikeTerm: ({ word, slip }) => slip.letters.term / (word.stem.length + 1),
  oddestLetter: ({ model, word }) => model.termLetters.oddestLetter(word.stem),
  derivationFrequency: ({ slip }) => Math.max(LEAST_FREQUENCY, slip.asDerivation),
  compoundFrequency: ({ slip }) => Math.max(LEAST_FREQUENCY, slip.asCompound),
  isTwoFullWords: ({ model, word, slip }) => slip.asCompound > -Infinity && isLexicalCompound(model, word.stem),
  // Programmers tag a word with a letter or two, as in "nevents" and "Errorf".
  frequencyLessFirstLetter: ({ model, word }) => frequencyOf(model.lexicon, word.stem.slice(1)),
  frequencyLessFirstTwo: ({ model, word }) => frequencyOf(model.lexicon, word.stem.slice(2)),
  frequencyLessLastLetter: ({ model, word }) => frequencyOf(model.lexicon, word.stem.slice(0, -1)),
  isRegularisedForm: ({ word }) => irregularForms(word.key).length > 0,
  hasAccent: ({ word }) => word.hasAccent,
  hasApostrophe: ({ word }) => word.hasApostrophe,

  // The lists that have it.
  isListedWithCapitals: ({ word }) => word.entry !== NO_WORD,
  isListedButDoubtful: ({ model, word }) => model.attested.has(word.stem, 'doubtful'),
  isListedAsScience: ({ model, word }) => model.scienceWords.has(word.stem),
  isListedAsJargon: ({ model, word }) => model.attested.has(word.stem, 'jargon'),
  isSeenInNews: ({ model, word }) => model.attested.has(word.stem, 'name'),
  isWidespread: ({ model, word }) => model.attested.has(word.stem, 'widespread'),

  // Its place.
  hasCapital: ({ word }) => word.casing !== 'lower',
  isAllCapitals: ({ word }) => word.casing === 'upper',
  isShouted: ({ model, passage, at, word }) => word.casing === 'upper' && isShouted(model.lexicon, passage, at),
  opensSentence: ({ passage, at }) => at === 1 || startsSentence(passage, at),
  hasCapitalInsideSentence: ({ passage, at, word }) =>
    word.casing !== 'lower' && passage.kind !== 'identifier' && !startsSentence(passage, at),
  isInTitle: ({ passage, at }) => isInTitle(passage, at),
  isJoined: ({ passage, at }) => isJoined(passage, at),
  isBesideSlash: (subject) => either(subject, (at) => subject.passage.ids[at] === Mark.slash),
  isQuoted: ({ passage: { ids }, at }) => ids[at - 1] === Mark.quote && ids[at + 1] === Mark.quote,
  isBracketed: ({ passage: { ids }, at }) => ids[at - 1] === Mark.open && ids[at + 1] === Mark.close,
  followsWord: ({ passage, at }) => passage.words[at - 1] !== undefined,
  precedesWord: ({ passage, at }) => passage.words[at + 1] !== undefined,
  followsNumber: ({ passage, at }) => passage.ids[at - 1] === Mark.number,
  isBesideSymbol: (subject) => either(subject, (at) => subject.passage.ids[at] === Mark.symbol),
  isBesideCapital: (subject) => either(subject, (at) => (subject.passage.words[at]?.casing ?? 'lower') !== 'lower'),
  isBesideUnknownWord: (subject) => either(subject, (at) => subject.passage.words[at]?.isListed === false),
  knownWordsNear: (subject) => wordsNear(subject).filter((word) => word.isListed).length,
  unknownWordsNear: (subject) => wordsNear(subject).filter((word) => !word.isListed).length,
  passageShowsEnglish: ({ model, passage }) => showsEnglish(model.lexicon, passage),
  isInComment: ({ passage }) => passage.kind === 'comment',
  isInString: ({ passage }) => passage.kind === 'string' || passage.kind === 'unknown',
  isInIdentifier: ({ passage }) => passage.kind === 'identifier',
};
