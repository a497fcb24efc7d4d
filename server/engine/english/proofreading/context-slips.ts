/**
 * Finds the slips that only the sentence shows: a wrong word or form, and a word that is missing or extra. Each is an
 * edit in one noisy channel.
 */
import { withNgramFits } from '../../lookup/network-tokens.ts';
import type { SlipKind } from '../../model/confusion-sets.ts';
import type { Model } from '../../model/model.ts';
import type { Doubt } from '../../model/screen.ts';
import { ngramRatiosOf, similarityOf } from './edit-evidence.ts';
import { type Edit, type Search, editsAt, tokensOf } from './edits.ts';
import { SentenceReading } from './sentence-reading.ts';
import { type ContextSlip, type Repair, placeOf } from '../../detect/suspect.ts';

/**
 * A place goes through three steps, each costlier than the last, and needs these log odds to pass each. They are set so
 * that each step drops about 1% of the slips that would otherwise be found in real pages.
 */
const LEAST_ODDS = { screen: -5.5, withNgrams: -11.2, withSentenceModel: -9.5 };
/** The screen is poorest at these, which need everyday English, a sound or some grammar. They go on from lower odds. */
const SECOND_LOOK: { leastOdds: number; kinds: readonly SlipKind[] } = {
  leastOdds: -7.6,
  kinds: ['commonlyConfused', 'article', 'agreement', 'extra'],
};
/** However sure the screen is, it cannot make up for more than this. */
const LEAST_ROUGH_ODDS = -4.5;
const OF_NUMBER: readonly SlipKind[] = ['lostS', 'addedS', 'agreement'];
const MOST_REPAIRS_OF_A_PLACE = 3;

/** An edit this near to a surer one, in tokens, may be another way to mend the same slip. */
const NEIGHBOURHOOD = 6;
/** It is, if the surer one takes this much from its log odds. */
const SAME_SLIP = 3;

/** Likeliest first. */
function repairsAt(
  model: Model,
  search: Search,
  reading: SentenceReading,
  doubt: Doubt,
  kinds: readonly SlipKind[] | undefined,
): Repair[] {
  const edits = editsAt(model, search, doubt, kinds);
  if (edits.length === 0) return [];
  // A second look starts from where the first gave up.
  const screen = Math.max(doubt.odds, LEAST_ODDS.screen);
  const ratios = ngramRatiosOf(model, search, edits);
  const byNgrams = ratios.map((ratio, at) => edits[at].logSlip + (ratio.writtenNgrams + ratio.generalNgrams) / 2);
  if (screen + Math.max(...byNgrams) < LEAST_ODDS.withNgrams) return [];
  return reading
    .fitsOf(edits)
    .map((fit, at) => ({ edit: edits[at], ratio: ratios[at], fit, odds: edits[at].logSlip + fit.edited - fit.typed }))
    .filter(({ odds }) => odds > LEAST_ROUGH_ODDS && screen + odds > LEAST_ODDS.withSentenceModel)
    .sort((a, b) => b.odds - a.odds)
    .slice(0, MOST_REPAIRS_OF_A_PLACE)
    .map(({ edit, ratio, fit, odds }) => {
      const neighbours = reading.gainOfNeighbours(edit);
      const similarity = similarityOf(model, search, edit);
      return { edit, odds, evidence: { ...ratio, screen: doubt.odds, fit, neighbours, similarity } };
    });
}

/** In "the values is", either word could change, though the screen may doubt only one. */
function partnersOf(places: readonly Repair[][]): Doubt[] {
  const read = new Set(places.flatMap(([{ edit }]) => (edit.kind === 'missing' ? [] : edit.before + 1)));
  const partners = new Map<number, Doubt>();
  for (const [{ edit, evidence }] of places) {
    if (!OF_NUMBER.includes(edit.kind)) continue;
    for (const at of [edit.before, edit.after])
      if (!read.has(at)) partners.set(at, { at, isOfSpace: false, odds: evidence.screen });
  }
  return [...partners.values()];
}

/** Whether one changes a token that the other stands on. */
function touch(a: Edit, b: Edit): boolean {
  return a.before < b.after && b.before < a.after;
}

function mendSameSlip(reading: SentenceReading, surer: Repair, { edit, odds }: Repair): boolean {
  if (touch(surer.edit, edit)) return true;
  if (Math.abs(surer.edit.before - edit.before) > NEIGHBOURHOOD) return false;
  return edit.logSlip + reading.ratioAfter(surer.edit, edit) < odds - SAME_SLIP;
}

function slipOf({ passage }: Search, repairs: readonly Repair[]): ContextSlip {
  const [{ edit, odds }] = repairs;
  const [first, last] = tokensOf(passage, edit);
  return { ...placeOf(passage.tokens, first, last, odds), type: 'context', repairs };
}

/** One slip makes its neighbours look wrong too, so the places that one edit would settle become one suspect. */
export function contextSlips(model: Model, search: Search): ContextSlip[] {
  const reading = new SentenceReading(model, search.passage, search.ids);
  const tokens = withNgramFits(model, reading.tokens, search.ids);
  const doubts = model.screen.doubtsIn(tokens, SECOND_LOOK.leastOdds);
  if (doubts.length === 0) return [];
  const read = (doubt: Doubt, kinds?: readonly SlipKind[]): Repair[] => repairsAt(model, search, reading, doubt, kinds);
  const doubted = doubts
    .map((doubt) => read(doubt, doubt.odds > LEAST_ODDS.screen ? undefined : SECOND_LOOK.kinds))
    .filter((repairs) => repairs.length > 0);
  const partners = partnersOf(doubted).map((doubt) => read(doubt, OF_NUMBER));
  const places = [...doubted, ...partners.filter((repairs) => repairs.length > 0)].sort(
    (a, b) => b[0].odds - a[0].odds,
  );
  const slips: Repair[][] = [];
  for (const repairs of places) {
    const same = slips.find(([surest]) => mendSameSlip(reading, surest, repairs[0]));
    if (same) same.push(...repairs);
    else slips.push(repairs);
  }
  return slips.map((repairs) => slipOf(search, repairs));
}
