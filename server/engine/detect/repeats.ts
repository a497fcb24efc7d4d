import { CERTAIN, type FixedMistake, placeOf } from './suspect.ts';
import { isOneLetterArticle } from '../english/articles.ts';
import { CAPITAL_PRONOUN } from '../english/capitals.ts';
import { DOUBLED_ON_PURPOSE, SOMETIMES_DOUBLED } from '../english/doubled-words.ts';
import { FUNCTION_WORD } from '../english/function-words.ts';
import { type Passage, isJoined, isSpacedFromNext } from '../lookup/passage.ts';
import { contextFit, surroundingsOf } from '../model/context-fit.ts';
import type { Model } from '../model/model.ts';

/** How much better a sentence must read without the second word, if that word is sometimes doubled. */
const MARGIN = 4;

export function repeatedWord(model: Model, passage: Passage, at: number): FixedMistake | undefined {
  const { words, ids, tokens, kind } = passage;
  const word = words[at];
  const next = words[at + 1];
  if (!word || word.key !== next?.key || !word.isListed || DOUBLED_ON_PURPOSE.has(word.key)) return undefined;
  const isPronoun = word.text === CAPITAL_PRONOUN.text;
  const isSymbol = word.key.length < 2 && !isOneLetterArticle(word.key) && !isPronoun;
  if (isSymbol) return undefined;
  // "Bora Bora" is a name, and three of a kind are deliberate, unless they are only grammar.
  const isName = next.casing !== 'lower' && !isPronoun;
  const isFunctionWord = model.lexicon.logFrequency(word.entry) > FUNCTION_WORD;
  const isTripled = words[at - 1]?.key === word.key || words[at + 2]?.key === word.key;
  if (isName || (isTripled && !isFunctionWord)) return undefined;
  if (!isSpacedFromNext(passage, at) || isJoined(passage, at) || isJoined(passage, at + 1)) return undefined;
  const gap = passage.text.slice(tokens[at].end, tokens[at + 1].start);
  // A name is often followed by its description, and a heading by its first line.
  const isRunningText = kind === 'prose' && gap === ' ' && word.casing === next.casing;
  if (!isRunningText && !isFunctionWord) return undefined;
  const surroundings = surroundingsOf(ids, at, at + 1);
  const gain = contextFit(model, surroundings, [ids[at]]) - contextFit(model, surroundings, [ids[at], ids[at]]);
  if (SOMETIMES_DOUBLED.has(word.key) && gain < MARGIN) return undefined;
  return { ...placeOf(tokens, at, at + 1, isFunctionWord ? CERTAIN / 2 : 1), type: 'repeated', fixes: [word.text] };
}
