import { logAdd } from '../../common/maths.ts';
import { CERTAIN, type FixedMistake, placeOf } from '../../detect/suspect.ts';
import { type Passage, isJoined, isSpacedFromNext } from '../../lookup/passage.ts';
import type { Model } from '../../model/model.ts';
import { Mark } from '../../text/tokenizer.ts';
import type { SearchableVocabulary } from '../candidates/candidate.ts';
import { isOneLetterArticle } from '../grammar/articles.ts';
import { CAPITAL_PRONOUN } from '../grammar/capitals.ts';
import { DOUBLED_ON_PURPOSE, OPENS_RELATIVE, SOMETIMES_DOUBLED, takesParticle } from '../grammar/doubled-words.ts';
import { FUNCTION_WORD } from '../grammar/function-words.ts';
import { type Edit, type Search, editsAt } from './edits.ts';
import { SentenceReading } from './sentence-reading.ts';

/** How often a word is typed twice, as a log. Set so that the doubled words in real pages get their writers' fixes. */
const LOG_DOUBLING_RATE = -10.3;
/** The log odds that a word needs which is sometimes doubled rightly. Set between those pages' right and wrong doubles. */
const SOMETIMES_RIGHT_ODDS = -4.2;
/** It needs this much more where its first use may end a phrase, as "logged in" does: from this log chance of a stop. */
const AFTER_PHRASE = { odds: 3, leastStop: -3 };
const LONGEST_RELATIVE = 4;

function oddsOfEach(reading: SentenceReading, edits: readonly Edit[]): number[] {
  if (edits.length === 0) return [];
  return reading.fitsOf(edits).map(({ typed, edited }, at) => edits[at].logSlip + edited - typed);
}

/** A free relative ends in any word: "what it is", "all we do". */
function mayEndPhrase({ written }: Model, { words, ids }: Passage, at: number): boolean {
  if (words.slice(Math.max(0, at - LONGEST_RELATIVE), at).some((word) => OPENS_RELATIVE.has(word?.key ?? '')))
    return true;
  if (takesParticle(words[at - 1]?.key ?? '', words[at]?.key ?? '')) return true;
  const stops = [Mark.boundary, Mark.comma].map((mark) => written.logProbability(ids[at - 1], ids[at], mark));
  return logAdd(stops[0], stops[1]) > AFTER_PHRASE.leastStop;
}

function neededBy(model: Model, passage: Passage, at: number): number {
  return SOMETIMES_RIGHT_ODDS + (mayEndPhrase(model, passage, at) ? AFTER_PHRASE.odds : 0);
}

/** Whether the sentence model takes the word at `at`, and the same word after it, for one word typed twice. */
function readsAsRepeat(
  { model, options }: SearchableVocabulary,
  search: Search,
  at: number,
  isSometimesRight: boolean,
): boolean {
  const reading = new SentenceReading(model, search.passage, search.ids);
  const places = [at, at + 1];
  const removal = (place: number): Edit => ({
    ids: [],
    kind: 'extra',
    logSlip: LOG_DOUBLING_RATE,
    before: place - 1,
    after: place + 1,
  });
  const [ofFirst, ofSecond] = places.flatMap((place) => oddsOfEach(reading, [removal(place)]));
  const odds = (ofFirst + ofSecond) / 2;
  if (isSometimesRight && odds < neededBy(model, search.passage, at)) return false;
  if (options.realWords === 'off') return true;
  // "is is" is often "it is", which is then found as any wrong word is.
  const replacements = (place: number): Edit[] =>
    editsAt(model, search, { at: place, isOfSpace: false }).filter(({ kind }) => kind !== 'extra');
  return places
    .flatMap((place) => oddsOfEach(reading, replacements(place)))
    .every((other) => other < Math.max(0, odds));
}

export function repeatedWord(vocabulary: SearchableVocabulary, passage: Passage, at: number): FixedMistake | undefined {
  const { words, ids, tokens, kind } = passage;
  const word = words[at];
  const next = words[at + 1];
  if (!word || word.key !== next?.key || !word.isListed || DOUBLED_ON_PURPOSE.has(word.key)) return undefined;
  const isPronoun = word.text === CAPITAL_PRONOUN.text;
  const isSymbol = word.key.length < 2 && !isOneLetterArticle(word.key) && !isPronoun;
  if (isSymbol) return undefined;
  // "Bora Bora" is a name, and three of a kind are deliberate, unless they are only grammar.
  const isName = next.casing !== 'lower' && !isPronoun;
  const isFunctionWord = vocabulary.model.lexicon.logFrequency(word.entry) > FUNCTION_WORD;
  const isTripled = words[at - 1]?.key === word.key || words[at + 2]?.key === word.key;
  if (isName || (isTripled && !isFunctionWord)) return undefined;
  if (!isSpacedFromNext(passage, at) || isJoined(passage, at) || isJoined(passage, at + 1)) return undefined;
  const gap = passage.text.slice(tokens[at].end, tokens[at + 1].start);
  // A name is often followed by its description, and a heading by its first line.
  const isRunningText = kind === 'prose' && gap === ' ' && word.casing === next.casing;
  if (!isRunningText && !isFunctionWord) return undefined;
  const isSometimesRight = SOMETIMES_DOUBLED.has(word.key);
  const search = { passage, ids, closed: new Set<number>() };
  if ((isFunctionWord || isSometimesRight) && !readsAsRepeat(vocabulary, search, at, isSometimesRight))
    return undefined;
  return { ...placeOf(tokens, at, at + 1, isFunctionWord ? CERTAIN / 2 : 1), type: 'repeated', fixes: [word.text] };
}
