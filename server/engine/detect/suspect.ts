import type { Candidate } from '../english/candidates/candidate.ts';
import type { Range } from '../text/span.ts';
import type { Evidence } from '../english/proofreading/edit-evidence.ts';
import type { Edit } from '../english/proofreading/edits.ts';

/** A place in a passage that may be wrong, as far as the passage alone can tell. */
interface Place extends Range {
  /** Its first and last tokens. */
  readonly first: number;
  readonly last: number;
  /** The log odds that it is a mistake, in a usual document. */
  readonly odds: number;
}

export interface UnknownWord extends Place {
  readonly type: 'unknown';
  /** The word that it is most likely a slip for. */
  readonly nearest: Candidate | undefined;
  /** The log odds of that by the noisy channel alone, without the classifier. */
  readonly slipOdds: number;
  /** Whether no slip is in sight, and it is a likely name, a known word with affixes, or in a scientific list. */
  readonly isPlausible: boolean;
  /** The values of `UNKNOWN_WORD_FEATURES`. */
  readonly features: readonly number[];
  /** Where it is near one of the user's words: the suspect that it would be if no list had that. */
  readonly apartFromLists?: UnknownWord;
}

/** One way to mend a slip. */
export interface Repair {
  readonly edit: Edit;
  /** The log odds that it was meant, by the rate of the slip and the sentence model alone. */
  readonly odds: number;
  readonly evidence: Evidence;
}

/** A slip among known words. Its place is that of its first repair, and the others may lie beside it. */
export interface ContextSlip extends Place {
  readonly type: 'context';
  readonly repairs: readonly Repair[];
}

/** A mistake whose fixes need no search. */
export interface FixedMistake extends Place {
  readonly type: 'spacing' | 'split' | 'repeated' | 'forbidden' | 'capital' | 'dialect' | 'in-name';
  readonly fixes: readonly string[];
  /** Why the settings forbid it. */
  readonly reason?: string;
}

/** A word that a language's dictionary lacks. It may be only a part of its token, as after an elision. */
export interface UnlistedWord extends Place {
  readonly type: 'unlisted';
}

/** Something in a scan that may stand for a printed word. */
export interface Misreading extends Place {
  readonly type: 'misread';
  /** Whether it is a known word as it stands. */
  readonly isWord: boolean;
  /** Likeliest first, each with its log odds, and its confusions as "printed→read". */
  readonly readings: readonly {
    readonly candidate: Candidate;
    readonly odds: number;
    readonly confusions: readonly string[];
  }[];
}

export type Suspect = UnknownWord | UnlistedWord | Misreading | ContextSlip | FixedMistake;

export function placeOf(tokens: readonly Range[], first: number, last: number, odds: number): Place {
  return { start: tokens[first].start, end: tokens[last].end, first, last, odds };
}

/** For what a rule or a setting says is wrong. */
export const CERTAIN = 6;
/** About one word in a hundred is misspelled in what people type. */
export const LOG_TYPO_RATE = Math.log(0.01);
