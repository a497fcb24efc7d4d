import type { Range } from '../text/span.ts';

/** A place in a passage that may be wrong, as far as the passage alone can tell. */
interface Place extends Range {
  /** Its first and last tokens. */
  readonly first: number;
  readonly last: number;
  /** The log odds that it is a mistake. */
  readonly odds: number;
}

export interface UnknownWord extends Place {
  readonly type: 'unknown';
  /** The key of the word it is most likely a slip for. */
  readonly nearest: string | undefined;
  /**
   * Why it might be a word after all: known affixes on a known word, a programmers' list, or two
   * full words run together.
   */
  readonly excuse: 'derivation' | 'jargon' | 'compound' | undefined;
  /** Whether it is a misspelling of the kind that its writer would repeat. */
  readonly isHabitual: boolean;
}

export interface ConfusedWord extends Place {
  readonly type: 'confused';
  /** Likeliest first. */
  readonly candidates: readonly { readonly id: number; readonly odds: number }[];
}

/** A mistake whose fixes need no search. */
export interface FixedMistake extends Place {
  readonly type: 'spacing' | 'split' | 'repeated' | 'forbidden' | 'capital' | 'dialect' | 'in-name';
  readonly fixes: readonly string[];
}

export type Suspect = UnknownWord | ConfusedWord | FixedMistake;

export function placeOf(tokens: readonly Range[], first: number, last: number, odds: number): Place {
  return { start: tokens[first].start, end: tokens[last].end, first, last, odds };
}

/** For what a rule or a setting says is wrong. */
export const CERTAIN = 6;
/** About one word in a hundred is misspelled in what people type. */
export const LOG_TYPO_RATE = Math.log(0.01);
