/** Questions about one word, as the hosts ask them. */
import { Explainer, type Explanation } from '../../engine/english/explanation.ts';
import type { Suggestion } from '../../engine/english/fixes/ranking.ts';
import { entriesSoundingLike, matchesPattern, matchingEntries } from '../../engine/english/fixes/word-finder.ts';
import { type Passage, startsSentence } from '../../engine/lookup/passage.ts';
import { contextFit, surroundingsOf } from '../../engine/model/context-fit.ts';
import type { Speller } from '../../engine/speller.ts';
import { inCaseOf } from '../../engine/text/casing.ts';
import { keyOf } from '../../engine/text/keys.ts';
import { DocumentUsage } from '../../engine/usage/document-usage.ts';
import type { ProjectPlace } from '../../engine/usage/signs.ts';
import { UserError } from '../errors.ts';

export { type Explanation, inCaseOf };

export const ONE_WORD = /^[\p{L}\p{M}\p{N}\p{Cf}'’]+$/u;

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
function readInContext(
  { english }: Speller,
  word: string,
  { before, after }: Context,
): { passage: Passage; at: number } {
  const passage = english.read({ kind: 'prose', text: before + word + after });
  return { passage, at: passage.tokens.findIndex(({ end }, at) => at > 0 && end > before.length) };
}

export function suggest(
  speller: Speller,
  text: string,
  context: Context,
  limit: number,
  place?: ProjectPlace,
): Ranking {
  const { english } = speller;
  if (!ONE_WORD.test(text)) throw new UserError(`${JSON.stringify(text)} is not one word.`);
  const { passage, at } = readInContext(speller, text, context);
  const word = english.wordOf(text);
  const usage = new DocumentUsage();
  usage.add(passage);
  const project = speller.projectUsage({ place });
  const ranked = english.rank(word, {
    passage,
    ids: passage.ids,
    at,
    startsSentence: startsSentence(passage, at),
    usage,
    project,
  });
  return {
    isKnown: english.knows(word) || english.userWords.accepts(text),
    suggestions: ranked
      .slice(0, limit)
      .map((suggestion) => ({ ...suggestion, edits: () => english.errorModel.edits(word.key, suggestion.key) })),
  };
}

/** Why the word would or would not be flagged in this context. */
export function explainWord(
  speller: Speller,
  text: string,
  { before, after }: Context,
  place?: ProjectPlace,
): Explanation {
  return new Explainer(
    speller,
    [{ kind: 'prose', text: before + text + after }],
    speller.projectUsage({ place }),
  ).explain(0, before.length);
}

function ownMatches({ english: { userWords } }: Speller, pattern: string): string[] {
  const pieces = keyOf(pattern).split(/\*+/);
  return [...userWords.suggested].filter(([key]) => matchesPattern(key, pieces)).map(([, spelling]) => spelling);
}

/** Commonest first, and then the user's own. */
export function wordsMatching(speller: Speller, pattern: string): string[] {
  const listed = matchingEntries(speller.english, pattern).map((entry) => speller.model.lexicon.spelling(entry));
  return [...new Set([...listed, ...ownMatches(speller, pattern)])];
}

export function wordsSoundingLike(speller: Speller, word: string): string[] {
  return entriesSoundingLike(speller.english, word).map((entry) => speller.model.lexicon.spelling(entry));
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
  const ranked = matchingEntries(speller.english, pattern)
    .slice(0, RANKED_MATCHES)
    .map((entry) => ({ entry, fit: fit(entry) }))
    .sort((a, b) => b.fit - a.fit);
  const words = [...ranked.map(({ entry }) => lexicon.spelling(entry)), ...ownMatches(speller, pattern)];
  const letters = pattern.replaceAll('*', '');
  return [...new Set(words.map((word) => inCaseOf(letters, word)))];
}
