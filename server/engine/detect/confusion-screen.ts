/** Finds the known words of a passage that the n-grams doubt, so that the networks see only those. */
import { articleAgreement, isUndecidableArticle } from '../english/articles.ts';
import { ADDED_APOSTROPHE, POSSESSIVE_SHARE } from '../english/clitics.ts';
import { type Passage, isOrdinaryWord } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import type { ScreenedCandidate } from '../model/screen.ts';
import type { Slot } from '../model/slot.ts';
import { NO_WORD } from '../model/trie.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';

/** A passage whose tokens are read as `ids`, and the bar that it is under. */
export interface Search {
  readonly passage: Passage;
  readonly ids: readonly number[];
  /** The tokens that are not to be doubted. */
  readonly closed: ReadonlySet<number>;
  readonly bar: number;
}

export interface DoubtedWord {
  readonly at: number;
  readonly candidates: readonly ScreenedCandidate[];
}

/** What it adds to the odds that "a" or "an" agrees with the sound after it, which the n-grams seldom know. */
const ARTICLE_AGREEMENT = 3;
/** How far a trigram reaches, in tokens. */
const REACH = 2;

/** The log of a word's share of its token: below 0 for one that the language models have only as a kind. */
export function logShareOf(lexicon: Lexicon, { entry, contextId, key, stem }: Word): number {
  if (contextId >= FIRST_WORD_ID) return 0;
  const isUnlistedPossessive = key !== stem && lexicon.key(entry) === stem;
  return lexicon.logFrequency(entry) + (isUnlistedPossessive ? POSSESSIVE_SHARE : 0) - lexicon.logFrequency(contextId);
}

/** A possessive that the language models lack has no confusion set, but may be a plural or a verb. */
function asPlural({ lexicon, screen }: Model, { passage, ids }: Search, at: number): ScreenedCandidate[] {
  const word = passage.words[at] as Word;
  const plural = lexicon.trie.find(word.key.replace("'", ''));
  const id = plural === NO_WORD ? Mark.none : lexicon.contextId(plural);
  if (id < FIRST_WORD_ID) return [];
  const ratioIn = (slot: Slot): number => {
    slot.moveTo(ids, at);
    return slot.fit(id) - slot.fit(ids[at]) - logShareOf(lexicon, word);
  };
  return [{ id, logSlip: ADDED_APOSTROPHE, ngramRatio: (ratioIn(screen.written) + ratioIn(screen.general)) / 2 }];
}

function isLikelyEnough(
  { lexicon, screen }: Model,
  { words }: Passage,
  at: number,
  candidate: ScreenedCandidate,
): boolean {
  const { id, logSlip, ngramRatio } = candidate;
  const typed = (words[at] as Word).entry;
  const agreement = articleAgreement(lexicon, words, at, id) - articleAgreement(lexicon, words, at, typed);
  const odds = logSlip + ngramRatio + ARTICLE_AGREEMENT * agreement;
  return odds > screen.leastOdds && !isUndecidableArticle(lexicon, words, at, id);
}

/** Hands the screen the words from `from` to `end`. Gives the possessives, which it cannot take. */
function showWords({ lexicon, screen }: Model, { passage, ids, closed }: Search, from: number, end: number): number[] {
  const tokens = screen.begin(ids.length);
  const { entries, logShares } = tokens;
  const possessives: number[] = [];
  for (let at = Math.max(0, from - REACH); at < Math.min(ids.length, end + REACH); at++) tokens.ids[at] = ids[at];
  for (let at = from; at < end; at++) {
    entries[at] = NO_WORD;
    if (!isOrdinaryWord(passage, at) || (closed.size > 0 && closed.has(at))) continue;
    const word = passage.words[at] as Word;
    if (ids[at] === Mark.possessive) possessives.push(at);
    else entries[at] = word.entry;
    logShares[at] = logShareOf(lexicon, word);
  }
  return possessives;
}

/** Among the tokens from `from` to `end`, in text order. */
export function doubtedWords(model: Model, search: Search, from: number, end: number): DoubtedWord[] {
  const { screen } = model;
  const { passage, bar } = search;
  const doubted: DoubtedWord[] = [];
  const add = (at: number, screened: readonly ScreenedCandidate[]): void => {
    const candidates = screened.filter((candidate) => isLikelyEnough(model, passage, at, candidate));
    if (candidates.length > 0) doubted.push({ at, candidates });
  };
  const possessives = showWords(model, search, from, end);
  for (let at = screen.nextPassed(from, end, bar); at < end; at = screen.nextPassed(at + 1, end, bar))
    add(at, screen.candidates());
  if (possessives.length === 0) return doubted;
  for (const at of possessives) add(at, asPlural(model, search, at));
  return doubted.sort((a, b) => a.at - b.at);
}
