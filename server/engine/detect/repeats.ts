import { contextFit, surroundingsOf } from '../model/context-fit.ts';
import { type Passage, isJoined, isSpacedFromNext } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import { CERTAIN, FUNCTION_WORD, type FixedMistake, placeOf } from './suspect.ts';

/** Doubled on purpose, for grammar or for effect. */
const DOUBLED = new Set(
  `
  had that very really so no yes yeah many much far long big bye ha blah yada ho la na oh hey well now please never ever knock hush chop tut
  boo choo night there her fifty twenty bla nudge wink etc`
    .trim()
    .split(/\s+/),
);
/** Doubled when a clause ends in the word that the next one starts with: "log in in time", "what it is is". */
const SOMETIMES_DOUBLED = new Set([
  'in',
  'on',
  'is',
  'was',
  'do',
  'it',
  'you',
  'out',
  'up',
  'off',
  'by',
  'over',
  'this',
  'can',
  'will',
  'one',
]);
/** How much better such a sentence must read without the second word. */
const MARGIN = 4;

export function repeatedWord({ model }: Speller, passage: Passage, at: number): FixedMistake | undefined {
  const { words, ids, tokens, kind } = passage;
  const word = words[at];
  const next = words[at + 1];
  if (
    !word ||
    word.key !== next?.key ||
    !word.isListed ||
    DOUBLED.has(word.key) ||
    (word.key.length < 2 && word.key !== 'a' && word.text !== 'I')
  )
    return undefined;
  // "Bora Bora" is a name, and three of a kind are deliberate, unless they are only grammar.
  const isName = next.casing !== 'lower' && word.text !== 'I';
  const isFunctionWord = model.lexicon.logFrequency(word.entry) > FUNCTION_WORD;
  if (isName || (!isFunctionWord && (words[at - 1]?.key === word.key || words[at + 2]?.key === word.key)))
    return undefined;
  if (!isSpacedFromNext(passage, at) || isJoined(passage, at) || isJoined(passage, at + 1)) return undefined;
  const gap = passage.text.slice(tokens[at].end, tokens[at + 1].start);
  // A name is often followed by its description, and a heading by its first line.
  if ((kind !== 'prose' || gap !== ' ' || word.casing !== next.casing) && !isFunctionWord) return undefined;
  const surroundings = surroundingsOf(ids, at, at + 1);
  const gain = contextFit(model, surroundings, [ids[at]]) - contextFit(model, surroundings, [ids[at], ids[at]]);
  if (SOMETIMES_DOUBLED.has(word.key) && gain < MARGIN) return undefined;
  return { ...placeOf(tokens, at, at + 1, isFunctionWord ? CERTAIN / 2 : 1), type: 'repeated', fixes: [word.text] };
}
