/** The noisy channel: the best fix for a typed x is the w with the greatest P(x | w) · P(w | context)^λ. */
import { type Surroundings, contextFit } from '../model/context-fit.ts';
import type { Evidence } from '../lookup/document-counts.ts';
import { logAdd } from '../common/maths.ts';
import { Flag } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import type { Speller } from '../speller.ts';
import { casingOf, inCaseOf } from '../text/casing.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';
import type { Word } from '../lookup/words.ts';
import { type Candidate, allCandidates } from '../candidates/candidates.ts';

export interface Suggestion {
  readonly text: string;
  readonly key: string;
  readonly entry: number;
  /** log P(x | w). */
  readonly logChannel: number;
  /** log P(w | context), among the candidates. */
  readonly logContext: number;
  readonly score: number;
  /** The chance that this was meant, given that the word is wrong. */
  readonly probability: number;
}

export interface Place {
  readonly surroundings: Surroundings;
  readonly startsSentence: boolean;
  readonly evidence: Evidence;
}

// These weights were each tuned for first-fix accuracy on misspellings with and without context.
const LAMBDA = 0.9;
const NAME_IN_LOWER_CASE = 1.5;
const ACRONYM_IN_LOWER_CASE = 3.5;
const CAPITAL_INSIDE_SENTENCE = 2;
const OTHER_DIALECT = 4;
/** With no sign of the dialect, a tie goes to the American spelling, as the commoner. */
const UNUSUAL_DIALECT = 2;
const USED_IN_DOCUMENT = 1.2;

/** The cost of a candidate's capitals, given those that were typed. */
export function caseCost(word: Word, candidate: Candidate, startsSentence: boolean, isLowerCaseWord: boolean): number {
  const casing = casingOf(candidate.spelling);
  if (word.casing === 'upper') return 0;
  if (casing === 'upper' && candidate.spelling.length > 1 && !isLowerCaseWord) return ACRONYM_IN_LOWER_CASE;
  if (word.casing === 'lower') return isLowerCaseWord || /^I\b/.test(candidate.spelling) ? 0 : NAME_IN_LOWER_CASE;
  return casing === 'lower' && !startsSentence ? CAPITAL_INSIDE_SENTENCE : 0;
}

/** Writes a fix with the capitals and the apostrophes of what was typed, or else of the document. */
export function styled(typed: string, fix: string, evidence: Evidence): string {
  const isCurly = typed.includes('’') || (!typed.includes("'") && evidence.prefersCurlyApostrophes);
  return inCaseOf(typed, isCurly ? fix.replaceAll("'", '’') : fix);
}

/** Best first. */
export function rank(
  speller: Speller,
  word: Word,
  place: Place,
  candidates: readonly Candidate[] = allCandidates(speller, word),
): Suggestion[] {
  const { model, userWords, project } = speller;
  const { lexicon } = model;
  const { surroundings, evidence } = place;
  const dialect = speller.dialectFor(evidence.dialect);
  const best = new Map<string | number, Omit<Suggestion, 'probability'>>();
  let logContexts = -Infinity;
  for (const candidate of candidates) {
    const { entry, key, ids } = candidate;
    const isEntry = entry !== NO_WORD;
    if (
      userWords.forbidden.includes(candidate.spelling) ||
      (isEntry && !speller.options.dialects.some((accepted) => lexicon.has(entry, Flag[accepted])))
    )
      continue;
    const isLowerCaseWord = isEntry ? lexicon.has(entry, Flag.lower) : casingOf(candidate.spelling) === 'lower';
    const text = styled(word.text, candidate.spelling, evidence);
    if (text === word.text) continue;
    const dialectCost =
      !isEntry || lexicon.has(entry, Flag[dialect ?? 'en-US']) ? 0 : dialect ? OTHER_DIALECT : UNUSUAL_DIALECT;
    const logChannel = -candidate.cost - caseCost(word, candidate, place.startsSentence, isLowerCaseWord) - dialectCost;
    const familiarity =
      USED_IN_DOCUMENT *
        Math.min(1, evidence.uses(key)) *
        Math.min(1.5, Math.max(0, -lexicon.logFrequency(ids[0]) - candidate.logShare - 6) / 4) +
      (project?.phraseSupport(surroundings.before[1], ids[0], surroundings.after[0]) ?? 0);
    const logContext = contextFit(model, surroundings, ids) + candidate.logShare + familiarity;
    const score = logChannel + LAMBDA * logContext;
    // One word's spellings in two dialects would take two places among the few that are shown.
    const identity = isEntry && ids[0] >= FIRST_WORD_ID ? ids[0] : text;
    if (!best.has(identity)) logContexts = logAdd(logContexts, logContext);
    if (score > (best.get(identity)?.score ?? -Infinity))
      best.set(identity, { text, key, entry, logChannel, logContext, score });
  }
  const ranked = [...best.values()]
    .sort((a, b) => b.score - a.score)
    .filter(({ text }, at, all) => all.findIndex((other) => other.text === text) === at);
  const total = ranked.reduce((sum, { score }) => logAdd(sum, score), -Infinity);
  return ranked.map((suggestion) => ({
    ...suggestion,
    logContext: suggestion.logContext - logContexts,
    score: suggestion.score - LAMBDA * logContexts,
    probability: Math.exp(suggestion.score - total),
  }));
}
