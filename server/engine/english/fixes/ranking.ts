/** The noisy channel: the best fix for a typed x is the w with the greatest P(x | w) · P(w | context)^λ. */
import { logAdd } from '../../common/maths.ts';
import type { Word } from '../../lookup/words.ts';
import { Flag, type Lexicon } from '../../model/lexicon.ts';
import { NO_WORD } from '../../model/trie.ts';
import { inCaseOf } from '../../text/casing.ts';
import { editDistance } from '../../text/edit-distance.ts';
import { FIRST_WORD_ID } from '../../text/tokenizer.ts';
import type { DocumentUsage } from '../../usage/document-usage.ts';
import type { ProjectUsage } from '../../usage/project-usage.ts';
import { type Candidate, type CandidateSources, isTwoWords } from '../candidates/candidate.ts';
import { caseCost, mayBeLowerCase } from '../candidates/case-cost.ts';
import { isCoarse } from '../grammar/coarse-words.ts';
import { type Dialect, USUAL_DIALECT } from '../grammar/dialects.ts';
import { isInAcceptedDialect } from '../vocabulary.ts';
import { type Slot, contextScores } from './context-scores.ts';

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

export interface Place extends Slot {
  readonly startsSentence: boolean;
  readonly usage: DocumentUsage;
  readonly project: ProjectUsage;
}

// These weights were each tuned for first-fix accuracy on misspellings with and without context.
const LAMBDA = 0.9;
const OTHER_DIALECT = 4;
/** Where nothing shows the dialect, for a spelling that the usual one lacks. */
const UNUSUAL_DIALECT = 2;
const USED_IN_DOCUMENT = 1.2;
/** That counts only for rare words: by steps of cost beyond `from`, up to `most` times. */
const RARITY = { from: 6, step: 4, most: 1.5 };

function dialectCost(lexicon: Lexicon, entry: number, dialect: Dialect | undefined): number {
  if (entry === NO_WORD || lexicon.has(entry, Flag[dialect ?? USUAL_DIALECT])) return 0;
  return dialect ? OTHER_DIALECT : UNUSUAL_DIALECT;
}

/** How much the document's and the project's own text speak for a candidate, as a log. */
function familiarity({ model }: CandidateSources, { key, ids, logShare }: Candidate, place: Place): number {
  const cost = -model.lexicon.logFrequency(ids[0]) - logShare;
  const rarity = Math.min(RARITY.most, Math.max(0, cost - RARITY.from) / RARITY.step);
  const inDocument = place.usage.uses(key) > 0 ? USED_IN_DOCUMENT * rarity : 0;
  return inDocument + place.project.phraseSupport(place.ids[place.at - 1], ids[0], place.ids[place.at + 1]);
}

/** One edit away, and no other word is a likelier reading by the letters alone. */
function isPlainSlip(word: Word, candidate: Candidate, candidates: readonly Candidate[]): boolean {
  const isNear = !isTwoWords(candidate) && editDistance(word.key, candidate.key) <= 1;
  return isNear && candidates.every((other) => other.cost >= candidate.cost || isCoarse(other.key));
}

/** Writes a fix with the capitals and the apostrophes of what was typed, or else of the document. */
export function styled(typed: string, fix: string, usage: DocumentUsage): string {
  const isCurly = typed.includes('’') || (!typed.includes("'") && usage.prefersCurlyApostrophes);
  return inCaseOf(typed, isCurly ? fix.replaceAll("'", '’') : fix);
}

/** Best first. */
export function rank(
  sources: CandidateSources,
  word: Word,
  place: Place,
  candidates: readonly Candidate[],
): Suggestion[] {
  const { model, userWords } = sources;
  const { lexicon } = model;
  const { usage } = place;
  const fits = contextScores(model, place, candidates);
  const dialect = sources.dialectFor(usage.dialect);
  const best = new Map<string | number, Omit<Suggestion, 'probability'>>();
  let logContexts = -Infinity;
  for (const [number, candidate] of candidates.entries()) {
    const { entry, key, ids } = candidate;
    const isEntry = entry !== NO_WORD;
    if (userWords.forbidden.includes(candidate.spelling)) continue;
    if (isCoarse(key) && !isPlainSlip(word, candidate, candidates)) continue;
    if (isEntry && !isInAcceptedDialect(sources, entry)) continue;
    const text = styled(word.text, candidate.spelling, usage);
    if (text === word.text) continue;
    const capitalsCost = caseCost(word, candidate, place.startsSentence, mayBeLowerCase(lexicon, candidate));
    const logChannel = -candidate.cost - capitalsCost - dialectCost(lexicon, entry, dialect);
    const logContext = fits[number] + familiarity(sources, candidate, place);
    const score = logChannel + LAMBDA * logContext;
    // One word's spellings in two dialects would take two places among the few that are shown.
    const identity = isEntry && ids[0] >= FIRST_WORD_ID ? ids[0] : text;
    if (!best.has(identity)) logContexts = logAdd(logContexts, logContext);
    if (score > (best.get(identity)?.score ?? -Infinity))
      best.set(identity, { text, key, entry, logChannel, logContext, score });
  }
  const byText = new Map<string, Omit<Suggestion, 'probability'>>();
  for (const suggestion of [...best.values()].sort((a, b) => b.score - a.score))
    if (!byText.has(suggestion.text)) byText.set(suggestion.text, suggestion);
  const ranked = [...byText.values()];
  const total = ranked.reduce((sum, { score }) => logAdd(sum, score), -Infinity);
  return ranked.map(({ text, key, entry, logChannel, logContext, score }) => ({
    text,
    key,
    entry,
    logChannel,
    logContext: logContext - logContexts,
    score: score - LAMBDA * logContexts,
    probability: Math.exp(score - total),
  }));
}
