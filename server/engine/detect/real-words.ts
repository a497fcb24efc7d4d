/** Makes suspects of known words that may be slips for others. */
import { type Passage, isOrdinaryWord } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import { measurer } from '../model/classifier.ts';
import type { Model } from '../model/model.ts';
import type { Slot } from '../model/slot.ts';
import { Mark } from '../text/tokenizer.ts';
import { endsInApostrophe, isInSetPhrase } from './accepted-words.ts';
import type { ConfusionScreen, ScreenedCandidate } from './confusion-screen.ts';
import { type NgramFit, REAL_WORD_FEATURES, type Reading } from './real-word-features.ts';
import { type ConfusedWord, type ConfusionCandidate, placeOf } from './suspect.ts';

export interface RealWordModels {
  readonly model: Model;
  readonly confusionScreen: ConfusionScreen;
}

/** A word of a passage whose tokens are read as `ids`, and the bar that it is under. */
interface Position {
  readonly passage: Passage;
  readonly ids: readonly number[];
  readonly at: number;
  readonly bar: number;
}

/** The sentence model's share against the n-grams'. It is a rough first answer, which the classifier corrects. */
const SENTENCE_SHARE = 0.65;
/** The classifier and the document hardly ever lift a candidate from below these log odds to a finding. */
const LEAST_ODDS = -5.5;
/**
 * The sentence model first reads only the nearest tokens, which is quicker. That rules out three words in four. These
 * were chosen to lose no labelled error of the evaluation sets, with the default settings.
 */
const GLANCE = { reach: 2, leastOdds: -5, shareOfBar: 0.6 };
/** From here a candidate may become a finding, so its neighbours are weighed with it in place, and not blamed too. */
const SETTLED_ODDS = -3;
/** How far a fix changes the odds of other words, in tokens. */
const NEIGHBOURHOOD = 2;

const measure = measurer(REAL_WORD_FEATURES);

function ngramFit({ lexicon }: Model, slot: Slot, id: number): NgramFit {
  slot.fit(Mark.none);
  const rightAlone = slot.right;
  slot.fit(id);
  const [into, outOf] = slot.matched;
  return {
    left: slot.left - lexicon.logFrequency(id),
    right: slot.right - rightAlone,
    bigrams: Number(into >= 2) + Number(outOf >= 2),
    trigrams: slot.matched.filter((words) => words === 3).length,
  };
}

/** All three language models must be at the gap. */
function readingOf({ model, confusionScreen }: RealWordModels, entry: number, id: number, logShare: number): Reading {
  return {
    entry,
    id,
    general: ngramFit(model, confusionScreen.general, id),
    written: ngramFit(model, confusionScreen.written, id),
    logProbability: model.sentence.logProbability(id) + logShare,
    lift: model.sentence.lift(id),
  };
}

/** For each candidate, the log of how much likelier it is than the typed token. The sentence model must be at the gap. */
function mixedRatios(model: Model, typed: number, logShare: number, screened: readonly ScreenedCandidate[]): number[] {
  const { sentence } = model;
  const sentenceShare = model.usesSentenceModel ? SENTENCE_SHARE : 0;
  const typedInSentence = sentence.logProbability(typed) + logShare;
  return screened.map(({ id, ngramRatio }) => {
    const sentenceRatio = sentence.logProbability(id) - typedInSentence;
    return sentenceShare * sentenceRatio + (1 - sentenceShare) * ngramRatio;
  });
}

/** For a word that has passed the screen, which is still at it. */
function weigh(
  models: RealWordModels,
  { passage, ids, at, bar }: Position,
  screened: readonly ScreenedCandidate[],
): ConfusedWord | undefined {
  const { model, confusionScreen } = models;
  const word = passage.words[at] as Word;
  const logShare = confusionScreen.logShare(word);
  model.sentence.moveTo(ids, at, GLANCE.reach);
  const glanced = mixedRatios(model, ids[at], logShare, screened);
  const neededAtGlance = GLANCE.leastOdds + GLANCE.shareOfBar * bar;
  if (screened.every(({ logSlip }, number) => logSlip + glanced[number] < neededAtGlance)) return undefined;

  model.sentence.moveTo(ids, at);
  const ratios = mixedRatios(model, ids[at], logShare, screened);
  const candidates: ConfusionCandidate[] = [];
  let typed: Reading | undefined;
  for (const [number, { id, logSlip, ngramRatio }] of screened.entries()) {
    const ratio = ratios[number];
    if (logSlip + ratio < LEAST_ODDS) continue;
    typed ??= readingOf(models, word.entry, ids[at], logShare);
    const candidate = readingOf(models, id, id, 0);
    const features = measure({ model, passage, ids, at, typed, candidate, ratio, ngramRatio });
    const odds = logSlip + model.realWordClassifier.logOdds(features);
    if (odds > LEAST_ODDS) candidates.push({ id, logSlip, features, odds });
  }
  if (candidates.length === 0) return undefined;
  // The language models misread both: a set phrase as its parts, and a dropped letter as the end of a quotation.
  if (isInSetPhrase(model, passage, at) || endsInApostrophe(model.lexicon, passage, at - 2)) return undefined;
  candidates.sort((a, b) => b.odds - a.odds);
  return { ...placeOf(passage.tokens, at, at, candidates[0].odds), type: 'confused', candidates };
}

/**
 * One wrong word makes its neighbours look wrong too, so the words are settled as a sequence:
 * the surest fix is made, and the words near it are weighed again.
 */
export function confusedWords(
  models: RealWordModels,
  passage: Passage,
  context: readonly number[],
  closed: ReadonlySet<number>,
  bar: number,
): ConfusedWord[] {
  const pending = new Map<number, ConfusedWord>();
  const update = (ids: readonly number[], at: number): void => {
    if (!isOrdinaryWord(passage, at) || (closed.size > 0 && closed.has(at))) return;
    const screened = models.confusionScreen.candidatesAt(passage, ids, at, bar);
    const suspect = screened.length > 0 ? weigh(models, { passage, ids, at, bar }, screened) : undefined;
    if (suspect) pending.set(at, suspect);
    else if (pending.size > 0) pending.delete(at);
  };
  for (let at = 1; at < context.length; at++) update(context, at);
  if (pending.size === 0) return [];

  const settled: ConfusedWord[] = [];
  const ids = [...context];
  while (pending.size > 0) {
    const surest = [...pending.values()].reduce((best, suspect) => (suspect.odds > best.odds ? suspect : best));
    if (surest.odds < SETTLED_ODDS) break;
    settled.push(surest);
    pending.delete(surest.first);
    ids[surest.first] = surest.candidates[0].id;
    for (let at = Math.max(1, surest.first - NEIGHBOURHOOD); at <= surest.first + NEIGHBOURHOOD; at++) {
      if (ids[at] === context[at]) update(ids, at);
    }
  }
  return [...settled, ...pending.values()];
}
