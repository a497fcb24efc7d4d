import type { ConfusionCandidate, ConfusionScorer } from './confusion-scorer.ts';
import { type ConfusedWord, LOG_TYPO_RATE, placeOf } from './suspect.ts';
import { type Passage, isOrdinaryWord } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import { contextFit, surroundingsOf } from '../model/context-fit.ts';
import type { ErrorModel } from '../model/error-model.ts';
import { Flag } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import { Mark } from '../text/tokenizer.ts';

/** The document's counts hardly ever lift a candidate from below these log odds to a finding. */
const LEAST_ODDS = -5;
/**
 * From here a candidate may become a finding, so its neighbours are weighed with it in place
 * and are not blamed as well.
 */
const SETTLED_ODDS = -3;

/**
 * A word too rare for the language model has no candidates listed, and no classifier: it is
 * given this handicap instead.
 */
const RARE_WORD_HANDICAP = 2;

const LEAST_LOG_FREQUENCY = Math.log(2e-8);
const COMMON_WORD = Math.log(3e-6);

export interface RealWordModels {
  readonly model: Model;
  readonly errorModel: ErrorModel;
  readonly confusionScorer: ConfusionScorer;
}

function candidatesOfRareWord(
  models: RealWordModels,
  word: Word,
  ids: readonly number[],
  at: number,
): ConfusedWord['candidates'] {
  const { model } = models;
  const { lexicon } = model;
  const surroundings = surroundingsOf(ids, at, at);
  const asTyped =
    contextFit(model, surroundings, [Mark.unknown]) +
    Math.max(lexicon.logFrequency(word.entry), LEAST_LOG_FREQUENCY) -
    lexicon.logFrequency(Mark.unknown);
  return [...lexicon.trie.near(word.key, 1)]
    .filter(
      (id) =>
        lexicon.contextId(id) === id &&
        lexicon.logFrequency(id) > COMMON_WORD &&
        lexicon.has(id, Flag.lower) &&
        !word.key.startsWith(lexicon.key(id)),
    )
    .map((id) => ({
      id,
      odds:
        LOG_TYPO_RATE -
        models.errorModel.cost(word.key, lexicon.key(id)) +
        contextFit(model, surroundings, [id]) -
        asTyped -
        RARE_WORD_HANDICAP,
    }));
}

function classifyCandidates(
  models: RealWordModels,
  passage: Passage,
  ids: readonly number[],
  at: number,
  candidates: readonly ConfusionCandidate[],
): ConfusedWord | undefined {
  const scored = candidates.map((candidate) => ({
    id: candidate.id,
    odds: models.confusionScorer.logOdds(candidate),
  }));
  if (ids[at] === Mark.unknown) scored.push(...candidatesOfRareWord(models, passage.words[at] as Word, ids, at));
  scored.sort((a, b) => b.odds - a.odds);
  return scored.length > 0 && scored[0].odds > LEAST_ODDS
    ? { ...placeOf(passage.tokens, at, at, scored[0].odds), type: 'confused', candidates: scored }
    : undefined;
}

function weigh(models: RealWordModels, passage: Passage, ids: readonly number[], at: number): ConfusedWord | undefined {
  const candidates = models.confusionScorer.candidatesAt(ids, at);
  return candidates.length > 0 || ids[at] === Mark.unknown
    ? classifyCandidates(models, passage, ids, at, candidates)
    : undefined;
}

/**
 * The known words that may be slips for others.
 * One wrong word makes its neighbours look wrong too, so they are settled as a sequence:
 * the surest fix is made, and the words near it are weighed again.
 */
export function confusedWords(
  models: RealWordModels,
  passage: Passage,
  context: readonly number[],
  isOpen: (at: number) => boolean,
): ConfusedWord[] {
  const isWeighed = (at: number): boolean => isOrdinaryWord(passage, at) && isOpen(at);
  const pending = new Map<number, ConfusedWord>();
  const settled: ConfusedWord[] = [];
  const update = (ids: readonly number[], at: number): void => {
    const suspect = isWeighed(at) ? weigh(models, passage, ids, at) : undefined;
    if (suspect) pending.set(at, suspect);
    else if (pending.size > 0) pending.delete(at);
  };
  for (let at = 1; at < context.length; at++) update(context, at);
  if (pending.size === 0) return settled;
  const ids = [...context];
  while (pending.size > 0) {
    const surest = [...pending.values()].reduce((best, suspect) => (suspect.odds > best.odds ? suspect : best));
    if (surest.odds < SETTLED_ODDS) break;
    settled.push(surest);
    pending.delete(surest.first);
    ids[surest.first] = surest.candidates[0].id;
    for (let at = Math.max(1, surest.first - 2); at <= surest.first + 2; at++)
      if (ids[at] === context[at]) update(ids, at);
  }
  return [...settled, ...pending.values()];
}
