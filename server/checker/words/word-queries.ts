/** Questions about one word, as the hosts ask them. */
import { Explainer, type Explanation } from '../../engine/explanation.ts';
import { contextFit, surroundingsOf } from '../../engine/model/context-fit.ts';
import { DocumentCounts } from '../../engine/lookup/document-counts.ts';
import { type Passage, startsSentence } from '../../engine/lookup/passage.ts';
import type { Speller } from '../../engine/speller.ts';
import { type Suggestion, rank } from '../../engine/suggest/ranking.ts';
import { entriesSoundingLike, matchesPattern, matchingEntries } from '../../engine/suggest/word-finder.ts';
import { inCaseOf } from '../../engine/text/casing.ts';
import { keyOf } from '../../engine/text/keys.ts';
import { UserError } from '../errors.ts';

export { type Explanation, inCaseOf };

/** The text on either side of a word. */
export interface Context {
  readonly before: string;
  readonly after: string;
}

export interface Ranking {
  readonly isKnown: boolean;
  readonly suggestions: readonly (Suggestion & { edits(): string[] })[];
}

/** The word in its context, and its position among the tokens. */
function readInContext(speller: Speller, word: string, { before, after }: Context): { passage: Passage; at: number } {
  const passage = speller.read({ kind: 'prose', text: before + word + after });
  return { passage, at: passage.tokens.findIndex(({ end }, at) => at > 0 && end > before.length) };
}

export function suggest(speller: Speller, text: string, context: Context, limit: number): Ranking {
  if (!/^[\p{L}\p{M}\p{N}\p{Cf}'’]+$/u.test(text)) throw new UserError(`${JSON.stringify(text)} is not one word.`);
  const { passage, at } = readInContext(speller, text, context);
  const word = speller.wordOf(text);
  const counts = new DocumentCounts();
  counts.add(passage);
  const ranked = rank(speller, word, {
    passage,
    ids: passage.ids,
    at,
    startsSentence: startsSentence(passage, at),
    counts,
  });
  return {
    isKnown: speller.knows(word) || speller.userWords.accepts(word),
    suggestions: ranked
      .slice(0, limit)
      .map((suggestion) => ({ ...suggestion, edits: () => speller.errorModel.edits(word.key, suggestion.key) })),
  };
}

/** Why the word would or would not be flagged in this context. */
export function explainWord(speller: Speller, text: string, { before, after }: Context): Explanation {
  return new Explainer(speller, [{ kind: 'prose', text: before + text + after }]).explain(0, before.length);
}

function ownMatches({ userWords }: Speller, pattern: string): string[] {
  const pieces = keyOf(pattern).split(/\*+/);
  return [...userWords.suggested].filter(([key]) => matchesPattern(key, pieces)).map(([, spelling]) => spelling);
}

/** Commonest first, and then the user's own. */
export function wordsMatching(speller: Speller, pattern: string): string[] {
  const listed = matchingEntries(speller, pattern).map((entry) => speller.model.lexicon.spelling(entry));
  return [...new Set([...listed, ...ownMatches(speller, pattern)])];
}

export function wordsSoundingLike(speller: Speller, word: string): string[] {
  return entriesSoundingLike(speller, word).map((entry) => speller.model.lexicon.spelling(entry));
}

/** Rarer matches than these would not come first in any context. */
const RANKED_MATCHES = 500;

/** The words that match a pattern, best fit for the context first, in the pattern's case. */
export function completions(speller: Speller, pattern: string, context: Context): string[] {
  const { model } = speller;
  const { lexicon } = model;
  const { passage, at } = readInContext(speller, 'word', context);
  const surroundings = surroundingsOf(passage.ids, at, at);
  const fit = (entry: number): number =>
    contextFit(model, surroundings, [lexicon.contextId(entry)]) +
    lexicon.logFrequency(entry) -
    lexicon.logFrequency(lexicon.contextId(entry));
  const ranked = matchingEntries(speller, pattern)
    .slice(0, RANKED_MATCHES)
    .map((entry) => ({ entry, fit: fit(entry) }))
    .sort((a, b) => b.fit - a.fit);
  const words = [...ranked.map(({ entry }) => lexicon.spelling(entry)), ...ownMatches(speller, pattern)];
  const letters = pattern.replaceAll('*', '');
  return [...new Set(words.map((word) => inCaseOf(letters, word)))];
}
