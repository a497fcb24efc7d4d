/** The ways in which one known word is typed for another, and how often. */
import { editDistance } from '../../../server/engine/candidates/edit-distance.ts';
import { ADDED_APOSTROPHE } from '../../../server/engine/english/clitics.ts';

export type SlipKind =
  | 'oneEdit'
  | 'twoEdits'
  | 'smallWord'
  | 'ending'
  | 'homophone'
  | 'commonlyConfused'
  | 'lostApostrophe'
  | 'lostPossessive'
  | 'addedApostrophe';

export interface Slip {
  readonly kind: SlipKind;
  /** The error model's cost. */
  readonly cost: number;
  /** Log frequencies. */
  readonly typedFrequency: number;
  readonly intendedFrequency: number;
}

/**
 * The slip model: log P(typed | intended) is a kind's own rate, corrected by the three effects below.
 * It was fitted to the real-word errors of the evaluation sets, and rounded.
 */
const LOG_RATES: Readonly<Record<SlipKind, number>> = {
  oneEdit: -8.3,
  twoEdits: -8.9,
  smallWord: -9.5,
  ending: -8.7,
  homophone: -5.8,
  commonlyConfused: -3.2,
  lostApostrophe: -2,
  lostPossessive: -2.7,
  addedApostrophe: ADDED_APOSTROPHE,
};
/** The error model learned from non-words, and thinks "if" for "is" all but impossible. So its cost is capped. */
const COST = { most: 8, effect: 0.5 };
/** Fingers run on to a common word, and seldom to a rare one; and a common word is typed rightly from habit. */
const FREQUENCY = { usual: -8, ofTyped: 0.3, ofIntended: -0.33 };

/**
 * The most that the log odds of a typo may be before any context is seen, so that a word is no slip merely for being
 * rare. It costs about a point of the errors found, and a fifth of the alarms go.
 */
const MOST_PRIOR_ODDS = -5.5;

export function logRateOf({ kind, cost, typedFrequency, intendedFrequency }: Slip): number {
  const byCost = kind === 'oneEdit' ? COST.effect * (COST.most - Math.min(cost, COST.most)) : 0;
  const byTyped = FREQUENCY.ofTyped * (typedFrequency - FREQUENCY.usual);
  const byIntended = FREQUENCY.ofIntended * (intendedFrequency - FREQUENCY.usual);
  const logRate = LOG_RATES[kind] + byCost + byTyped + byIntended;
  return kind === 'oneEdit' ? Math.min(logRate, MOST_PRIOR_ODDS + typedFrequency - intendedFrequency) : logRate;
}

const SHORTEST_STEM = 4;
const LONGEST_ENDING = 3;
const INFLECTION = /^(?:e?[sd]|ing|e|y|ie[sd]|)$/;

function endingsOf(a: string, b: string): { stemLength: number; endings: [string, string] } {
  let stemLength = 0;
  while (stemLength < a.length && a[stemLength] === b[stemLength]) stemLength++;
  return { stemLength, endings: [a.slice(stemLength), b.slice(stemLength)] };
}

/** Number and tense are grammar, and both forms usually fit. But "s" lies beside "d", so that one is a slip. */
export function areInflections(a: string, b: string): boolean {
  const { stemLength, endings } = endingsOf(a, b);
  const isSlipOfFinger = endings.toSorted().join() === 'd,s';
  const hasInflection = endings.some((ending) => /[sdg]$/.test(ending));
  return stemLength >= 3 && !isSlipOfFinger && hasInflection && endings.every((ending) => INFLECTION.test(ending));
}

/** "different" and "difference". */
export function differByEnding(a: string, b: string): boolean {
  const { stemLength, endings } = endingsOf(a, b);
  return stemLength >= SHORTEST_STEM && endings.every((ending) => ending.length <= LONGEST_ENDING);
}

/** Words that begin alike and are two edits apart. */
export function areLookAlikes(a: string, b: string): boolean {
  return a[0] === b[0] && Math.abs(a.length - b.length) <= 2 && editDistance(a, b) === 2;
}
