/** Mistakes in where the spaces fall: "anyw here", "th ewindow", "with out". */
import type { Candidate, CandidateSearch } from '../candidates/candidate.ts';
import { isPlainWord } from '../candidates/splits.ts';
import { type FixedMistake, placeOf } from '../../detect/suspect.ts';
import { type Passage, isJoined, isOrdinaryWord } from '../../lookup/passage.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Word } from '../../lookup/words.ts';
import { type Surroundings, contextFit, surroundingsOf } from '../../model/context-fit.ts';
import { Flag, type Lexicon } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { NOT_FOUND } from '../../model/ngrams.ts';
import { NO_WORD } from '../../model/trie.ts';
import { Mark } from '../../text/tokenizer.ts';

/**
 * As the error model's costs: a stray space is about as likely as a doubled letter, and a
 * misplaced one as a transposition.
 */
const STRAY_SPACE = 6.5;
const MISPLACED_SPACE = 6;
/** The cost of leaving an unknown word as it is, when nothing is near it. */
const UNEXPLAINED = 14;
/** log P(typed as two words | meant as one), for two words that are both known. */
const LOG_SPLIT_RATE = Math.log(3e-4);
const SHORTEST_SPLIT_WORD = 6;
/** A pair is in use if it is at most this much rarer, as a log, than the one word. */
const PAIR_IN_USE = 4;

export interface Respacing {
  readonly mistake: FixedMistake;
  /** What to read the two tokens as. */
  readonly ids: number[];
}

/** Whether one space parts the word at `at` from the next, and neither is in a compound. */
function isPlainPair(passage: Passage, at: number): boolean {
  const { text, tokens } = passage;
  const hasOneSpace = tokens[at + 1].start - tokens[at].end === 1 && text[tokens[at].end] === ' ';
  return hasOneSpace && !isJoined(passage, at) && !isJoined(passage, at + 1);
}

/** The entries that two words make without their space, or with it one letter to either side. */
function otherSpacings(lexicon: Lexicon, first: Word, second: Word): number[][] {
  const letters = first.key + second.key;
  const cutAt = (at: number): string[] => [letters.slice(0, at), letters.slice(at)];
  const fits = (entry: number): boolean =>
    isPlainWord(lexicon, entry) && (lexicon.has(entry, Flag.lower) || first.casing !== 'lower');
  return [[letters], cutAt(first.key.length - 1), cutAt(first.key.length + 1)]
    .map((keys) => keys.map((key) => lexicon.trie.find(key)))
    .filter((entries) => entries.every(fits));
}

/** A word as it stands and, if it is unknown, as each word that it may be a slip for. */
function readingsOf(search: Vocabulary & CandidateSearch, word: Word): Pick<Candidate, 'ids' | 'cost' | 'logShare'>[] {
  const ids = [word.contextId];
  if (search.knows(word)) return [{ ids, cost: 0, logShare: 0 }];
  const cost = word.casing === 'lower' ? UNEXPLAINED : UNEXPLAINED / 2;
  return [{ ids, cost, logShare: 0 }, ...search.nearestTo(word.key)];
}

/** The score of the best reading that leaves the space where it is. */
function scoreApart(
  search: Vocabulary & CandidateSearch,
  surroundings: Surroundings,
  first: Word,
  second: Word,
): number {
  const secondReadings = readingsOf(search, second);
  let best = -Infinity;
  for (const a of readingsOf(search, first)) {
    for (const b of secondReadings) {
      const fit = contextFit(search.model, surroundings, [...a.ids, ...b.ids]);
      best = Math.max(best, fit + a.logShare + b.logShare - a.cost - b.cost);
    }
  }
  return best;
}

/** The best other way to space the words at `at` and after it, if it beats fixing each of them alone. */
export function respace(
  search: Vocabulary & CandidateSearch,
  passage: Passage,
  ids: readonly number[],
  at: number,
): Respacing | undefined {
  const { model } = search;
  const { lexicon } = model;
  const first = passage.words[at];
  const second = passage.words[at + 1];
  if (!first || second?.casing !== 'lower' || !isPlainPair(passage, at)) return undefined;
  const surroundings = surroundingsOf(ids, at, at + 1);
  const readings = otherSpacings(lexicon, first, second).map((entries) => {
    const tokens = entries.map((entry) => lexicon.contextId(entry));
    const cost = entries.length === 1 ? STRAY_SPACE : MISPLACED_SPACE;
    return { entries, tokens, score: contextFit(model, surroundings, tokens) - cost };
  });
  if (readings.length === 0) return undefined;
  const [{ entries, tokens, score }] = readings.sort((a, b) => b.score - a.score);
  const apart = scoreApart(search, surroundings, first, second);
  if (score <= apart) return undefined;
  const fix = entries.map((entry) => lexicon.spelling(entry)).join(' ');
  return {
    mistake: { ...placeOf(passage.tokens, at, at + 1, score - apart), type: 'spacing', fixes: [fix] },
    ids: [tokens[0], tokens[tokens.length - 1]],
  };
}

/** A pair that both models know is a matter of style, or of meaning: "web site", "any one". */
function isPairInUse({ lexicon, general, written }: Model, first: number, second: number, asOne: number): boolean {
  return [general, written].every((ngrams) => {
    if (ngrams.bigram(first, second) === NOT_FOUND) return false;
    const logFrequency = ngrams.logProbability(Mark.none, first, second) + lexicon.logFrequency(first);
    return logFrequency > lexicon.logFrequency(asOne) - PAIR_IN_USE;
  });
}

/** Two known words that the sentence would rather have as one. */
export function splitWord(
  model: Model,
  passage: Passage,
  ids: readonly number[],
  at: number,
): FixedMistake | undefined {
  const { lexicon } = model;
  const first = passage.words[at];
  const second = passage.words[at + 1];
  if (!first || second?.casing !== 'lower') return undefined;
  if (first.key.length + second.key.length < SHORTEST_SPLIT_WORD) return undefined;
  const entry = lexicon.trie.findFrom(first.node, second.key);
  if (entry === NO_WORD || !isOrdinaryWord(passage, at) || !isPlainPair(passage, at)) return undefined;
  if (!lexicon.has(entry, Flag.lower) || isPairInUse(model, ids[at], ids[at + 1], entry)) return undefined;
  const surroundings = surroundingsOf(ids, at, at + 1);
  const asOne = contextFit(model, surroundings, [lexicon.contextId(entry)]);
  const asTwo = contextFit(model, surroundings, [ids[at], ids[at + 1]]);
  const odds = LOG_SPLIT_RATE + asOne - asTwo;
  return odds > 0 && lexicon.contextId(entry) === entry
    ? { ...placeOf(passage.tokens, at, at + 1, odds), type: 'split', fixes: [lexicon.spelling(entry)] }
    : undefined;
}
