/** How often each slip is made. */
import { ADDED_APOSTROPHE } from '../../../server/engine/english/grammar/clitics.ts';
import type { SlipKind } from '../../../server/engine/model/confusion-sets.ts';

export interface Slip {
  readonly kind: SlipKind;
  /** Keys. One is empty where a word is missing or extra. */
  readonly typed: string;
  readonly intended: string;
  /** The error model's cost. */
  readonly cost: number;
  /** Log frequencies. That of no word is 0. */
  readonly typedFrequency: number;
  readonly intendedFrequency: number;
}

/*
 * The rates of slips: log P(typed | intended) is a kind's own rate, corrected by the effects below. All were fitted by
 * Poisson regression to the slips in the evaluation's pages, and rounded. Only about one slip in five is labelled
 * there, which the kinds' rates allow for. Kinds that those pages hardly have were set from the other sets.
 */
const LOG_RATES: Readonly<Record<SlipKind, number>> = {
  oneEdit: -9.6,
  twoEdits: -10.9,
  smallWord: -10.8,
  preposition: -11.5,
  derivation: -9.8,
  homophone: -7,
  commonlyConfused: -4.9,
  article: -6.8,
  lostApostrophe: -3,
  lostPossessive: -5,
  addedApostrophe: ADDED_APOSTROPHE,
  joined: -3.5,
  lostS: -7,
  addedS: -7.1,
  lostEd: -6.8,
  addedEd: -8.4,
  otherForm: -8.6,
  agreement: -9,
  adverb: -7.5,
  missing: -7.9,
  extra: -13,
};
/** How far some slips among the small words are from their kind's rate, as `typed>intended`. */
const OWN_RATES: Readonly<Record<string, number>> = {
  '>be': 1.6,
  '>to': 0.6,
  '>and': -0.9,
  '>for': -1,
  '>in': -1,
  'a>': 1.3,
  'will>': 1.2,
  'and>': -1,
  'is>': -1,
  'a>an': -0.8,
  'an>a': 0.6,
  'an>and': 0.6,
  'be>by': 1.2,
  'is>it': 1.5,
  "it's>its": 1,
  'not>no': 1.2,
  'or>of': 1.3,
  'the>that': 1.2,
  'the>to': 0.7,
  'then>than': 0.7,
  'you>your': 0.6,
  'your>you': 1.1,
};
/** Fingers run on to a common word, and seldom to a rare one; and a common word is typed rightly from habit. */
const FREQUENCY = { usual: -8, ofTyped: 0.47, ofIntended: -0.33 };
const SMALL_WORD_FREQUENCY = { usual: -5, ofMissing: 0.5, ofExtra: 1.25 };
/** The error model learned from non-words, and thinks "if" for "is" all but impossible. So it has only a small say. */
const ONE_EDIT = { usualCost: 8, mostCost: 14, byCost: -0.35, ofFirstLetter: -1, ofSwap: 1.5 };
/** A slip in a long word is less often seen. */
const LENGTH = { usual: 4, most: 8, effect: 0.4 };

function byFrequency({ kind, typedFrequency, intendedFrequency }: Slip): number {
  if (kind === 'joined') return 0;
  if (kind === 'missing') return SMALL_WORD_FREQUENCY.ofMissing * (intendedFrequency - SMALL_WORD_FREQUENCY.usual);
  if (kind === 'extra') return SMALL_WORD_FREQUENCY.ofExtra * (typedFrequency - SMALL_WORD_FREQUENCY.usual);
  const byTyped = FREQUENCY.ofTyped * (typedFrequency - FREQUENCY.usual);
  return byTyped + FREQUENCY.ofIntended * (intendedFrequency - FREQUENCY.usual);
}

function byLetters({ kind, typed, intended, cost }: Slip): number {
  if (kind !== 'oneEdit') return 0;
  const lettersOf = (key: string): string => [...key].sort().join();
  return (
    ONE_EDIT.byCost * (Math.min(cost, ONE_EDIT.mostCost) - ONE_EDIT.usualCost) +
    (typed[0] === intended[0] ? 0 : ONE_EDIT.ofFirstLetter) +
    (lettersOf(typed) === lettersOf(intended) ? ONE_EDIT.ofSwap : 0) +
    LENGTH.effect * (Math.min(intended.length, LENGTH.most) - LENGTH.usual)
  );
}

export function logRateOf(slip: Slip): number {
  const ownRate = OWN_RATES[`${slip.typed}>${slip.intended}`] ?? 0;
  return LOG_RATES[slip.kind] + byFrequency(slip) + byLetters(slip) + ownRate;
}
