/** Mistakes in where the spaces fall: "anyw here", "th ewindow", "with out". */
import { contextFit, surroundingsOf } from '../model/context-fit.ts';
import { Flag } from '../model/lexicon.ts';
import { NOT_FOUND } from '../model/ngrams.ts';
import { NO_WORD } from '../model/trie.ts';
import { type Passage, isJoined, isOrdinaryWord } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import { isPlainWord } from '../candidates/candidates.ts';
import { type FixedMistake, placeOf } from './suspect.ts';

/** As the channel's costs: a stray space is about as likely as a doubled letter, and a misplaced one as a transposition. */
const STRAY_SPACE = 6.5;
const MISPLACED_SPACE = 6;
/** The cost of leaving an unknown word as it is, when nothing is near it. */
const UNEXPLAINED = 14;
/** log P(typed as two words | meant as one), for two words that are both known. */
const LOG_SPLIT_RATE = Math.log(3e-4);

const hasOneSpace = ({ text, tokens }: Passage, at: number): boolean =>
  tokens[at + 1].start - tokens[at].end === 1 && text[tokens[at].end] === ' ';

/** The best other way to space the words at `at` and after it, if it beats fixing each of them alone. */
export function respace(
  speller: Speller,
  passage: Passage,
  ids: readonly number[],
  at: number,
): { mistake: FixedMistake; ids: number[] } | undefined {
  const { model } = speller;
  const { lexicon } = model;
  const first = passage.words[at];
  const second = passage.words[at + 1];
  if (
    !first ||
    !second ||
    !hasOneSpace(passage, at) ||
    second.casing !== 'lower' ||
    isJoined(passage, at) ||
    isJoined(passage, at + 1)
  )
    return undefined;
  const letters = first.key + second.key;
  const surroundings = surroundingsOf(ids, at, at + 1);
  const readings = [
    [letters],
    ...[-1, 1].map((shift) => [letters.slice(0, first.key.length + shift), letters.slice(first.key.length + shift)]),
  ]
    .map((keys) => keys.map((key) => lexicon.trie.find(key)))
    .filter((entries) =>
      entries.every(
        (entry) => isPlainWord(lexicon, entry) && (lexicon.has(entry, Flag.lower) || first.casing !== 'lower'),
      ),
    )
    .map((entries) => {
      const tokens = entries.map((entry) => lexicon.contextId(entry));
      return {
        entries,
        tokens,
        score: contextFit(model, surroundings, tokens) - (entries.length === 1 ? STRAY_SPACE : MISPLACED_SPACE),
      };
    })
    .sort((a, b) => b.score - a.score);
  if (readings.length === 0) return undefined;
  const [firstReadings, secondReadings] = [first, second].map((word) => [
    {
      ids: [word.contextId],
      cost: speller.knows(word) ? 0 : UNEXPLAINED / (word.casing === 'lower' ? 1 : 2),
      logShare: 0,
    },
    ...(speller.knows(word) ? [] : speller.nearestTo(word.key)),
  ]);
  const apart = Math.max(
    ...firstReadings.flatMap((a) =>
      secondReadings.map(
        (b) => contextFit(model, surroundings, [...a.ids, ...b.ids]) + a.logShare + b.logShare - a.cost - b.cost,
      ),
    ),
  );
  const [{ entries, tokens, score }] = readings;
  if (score <= apart) return undefined;
  const fix = entries.map((entry) => lexicon.spelling(entry)).join(' ');
  return {
    mistake: { ...placeOf(passage.tokens, at, at + 1, score - apart), type: 'spacing', fixes: [fix] },
    ids: [tokens[0], tokens[tokens.length - 1]],
  };
}

/** Two known words that the sentence would rather have as one. */
export function splitWord(
  { model }: Speller,
  passage: Passage,
  ids: readonly number[],
  at: number,
): FixedMistake | undefined {
  const { lexicon, general, written } = model;
  const first = passage.words[at];
  const second = passage.words[at + 1];
  if (!first || !second || second.casing !== 'lower' || first.key.length + second.key.length < 6) return undefined;
  const entry = lexicon.trie.find(first.key, second.key);
  if (
    entry === NO_WORD ||
    !isOrdinaryWord(passage, at) ||
    !hasOneSpace(passage, at) ||
    isJoined(passage, at) ||
    isJoined(passage, at + 1)
  )
    return undefined;
  // A pair that both models know is a matter of style, or of meaning: "web site", "any one".
  if (
    !lexicon.has(entry, Flag.lower) ||
    [general, written].every(
      (ngrams) =>
        ngrams.bigram(ids[at], ids[at + 1]) !== NOT_FOUND &&
        ngrams.logProbability(0, ids[at], ids[at + 1]) + lexicon.logFrequency(ids[at]) >
          lexicon.logFrequency(entry) - 4,
    )
  )
    return undefined;
  const surroundings = surroundingsOf(ids, at, at + 1);
  const odds =
    LOG_SPLIT_RATE +
    contextFit(model, surroundings, [lexicon.contextId(entry)]) -
    contextFit(model, surroundings, [ids[at], ids[at + 1]]);
  return odds > 0 && lexicon.contextId(entry) === entry
    ? { ...placeOf(passage.tokens, at, at + 1, odds), type: 'split', fixes: [lexicon.spelling(entry)] }
    : undefined;
}
