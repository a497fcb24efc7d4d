/** Two words written as one. */
import { SHORTEST_BASE } from './affixes.ts';
import { UNLISTED_AT_MOST } from './derivations.ts';
import { FUNCTION_WORD } from './function-words.ts';
import { Flag } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { NO_WORD } from '../../model/trie.ts';

/** A shorter part must be a function word, as in "isempty". */
const SHORTEST_FULL_PART = 3;
/** The log frequency, as a part, of such a word or of a programmers' abbreviation. */
const USUAL_PART = Math.log(1e-5);
const COMPOUND_AT_MOST = UNLISTED_AT_MOST + 2;
/** The log frequencies between which words make lexical compounds. */
const LEXICAL_PART = { least: Math.log(3e-6), most: Math.log(3e-4) };

/**
 * Programmers run words and abbreviations together: "strbuf", "isempty".
 * This is the log frequency to expect of the key as two of them.
 */
export function compoundFrequency(model: Model, key: string): number {
  const { lexicon, attested } = model;
  const frequency = (part: string): number => {
    const entry = lexicon.trie.find(part);
    const listed = entry === NO_WORD ? -Infinity : lexicon.logFrequency(entry);
    if (part.length < SHORTEST_FULL_PART) return listed > FUNCTION_WORD ? USUAL_PART : -Infinity;
    return attested.has(part, 'jargon') ? Math.max(listed, USUAL_PART) : Math.min(listed, FUNCTION_WORD);
  };
  let best = -Infinity;
  for (let at = 2; at < key.length - 1; at++) {
    const head = frequency(key.slice(0, at));
    if (head > -Infinity) best = Math.max(best, head + frequency(key.slice(at)));
  }
  return Math.min(best, COMPOUND_AT_MOST);
}

/**
 * Whether a key is two words of which neither is very common: "motorsport" is a word, where
 * "highschool" is a lost space.
 */
export function isLexicalCompound({ lexicon }: Model, key: string): boolean {
  const isPart = (part: string): boolean => {
    const entry = lexicon.trie.find(part);
    return (
      entry !== NO_WORD &&
      lexicon.has(entry, Flag.lower) &&
      lexicon.logFrequency(entry) > LEXICAL_PART.least &&
      lexicon.logFrequency(entry) < LEXICAL_PART.most
    );
  };
  for (let at = SHORTEST_FULL_PART; at <= key.length - SHORTEST_BASE; at++)
    if (isPart(key.slice(0, at)) && isPart(key.slice(at))) return true;
  return false;
}
