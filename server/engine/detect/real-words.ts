/** Makes suspects of known words that may be slips for others. */
import type { Word } from '../lookup/words.ts';
import { measurer } from '../model/classifier.ts';
import type { Model } from '../model/model.ts';
import type { ScreenedCandidate } from '../model/screen.ts';
import type { Slot } from '../model/slot.ts';
import { Mark } from '../text/tokenizer.ts';
import { endsInApostrophe, isInSetPhrase } from './accepted-words.ts';
import { type DoubtedWord, type Search, doubtedWords, logShareOf } from './confusion-screen.ts';
import { type NgramFit, REAL_WORD_FEATURES, type Reading } from './real-word-features.ts';
import { type ConfusedWord, type ConfusionCandidate, placeOf } from './suspect.ts';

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
  const rightAlone = slot.fitInDetail(Mark.none).right;
  const { left, right, matched } = slot.fitInDetail(id);
  const [into, outOf] = matched;
  return {
    left: left - lexicon.logFrequency(id),
    right: right - rightAlone,
    bigrams: Number(into >= 2) + Number(outOf >= 2),
    trigrams: matched.filter((words) => words === 3).length,
  };
}

/** All three language models must be at the gap. */
function readingOf(model: Model, entry: number, id: number, logShare: number): Reading {
  return {
    entry,
    id,
    general: ngramFit(model, model.screen.general, id),
    written: ngramFit(model, model.screen.written, id),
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

function weigh(
  model: Model,
  { passage, ids, bar }: Search,
  { at, candidates: screened }: DoubtedWord,
): ConfusedWord | undefined {
  const word = passage.words[at] as Word;
  const logShare = logShareOf(model.lexicon, word);
  model.sentence.moveTo(ids, at, GLANCE.reach);
  const glanced = mixedRatios(model, ids[at], logShare, screened);
  const neededAtGlance = GLANCE.leastOdds + GLANCE.shareOfBar * bar;
  if (screened.every(({ logSlip }, number) => logSlip + glanced[number] < neededAtGlance)) return undefined;

  model.sentence.moveTo(ids, at);
  model.screen.general.moveTo(ids, at);
  model.screen.written.moveTo(ids, at);
  const ratios = mixedRatios(model, ids[at], logShare, screened);
  const candidates: ConfusionCandidate[] = [];
  let typed: Reading | undefined;
  for (const [number, { id, logSlip, ngramRatio }] of screened.entries()) {
    const ratio = ratios[number];
    if (logSlip + ratio < LEAST_ODDS) continue;
    typed ??= readingOf(model, word.entry, ids[at], logShare);
    const candidate = readingOf(model, id, id, 0);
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
export function confusedWords(model: Model, asTyped: Search): ConfusedWord[] {
  const pending = new Map<number, ConfusedWord>();
  const { length } = asTyped.ids;
  for (const doubted of doubtedWords(model, asTyped, 1, length)) {
    const suspect = weigh(model, asTyped, doubted);
    if (suspect) pending.set(doubted.at, suspect);
  }
  if (pending.size === 0) return [];

  const settled: ConfusedWord[] = [];
  const ids = [...asTyped.ids];
  const asFixed = { ...asTyped, ids };
  const weighAgain = (at: number): void => {
    const [doubted] = doubtedWords(model, asFixed, at, at + 1);
    const suspect = doubted && weigh(model, asFixed, doubted);
    if (suspect) pending.set(at, suspect);
    else pending.delete(at);
  };
  while (pending.size > 0) {
    const surest = [...pending.values()].reduce((best, suspect) => (suspect.odds > best.odds ? suspect : best));
    if (surest.odds < SETTLED_ODDS) break;
    settled.push(surest);
    pending.delete(surest.first);
    ids[surest.first] = surest.candidates[0].id;
    const last = Math.min(length - 1, surest.first + NEIGHBOURHOOD);
    for (let at = Math.max(1, surest.first - NEIGHBOURHOOD); at <= last; at++) {
      if (ids[at] === asTyped.ids[at]) weighAgain(at);
    }
  }
  return [...settled, ...pending.values()];
}
