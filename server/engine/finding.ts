import type { Task } from './common/task.ts';
import type { Range, WordChange } from './text/span.ts';

export type FindingCode =
  | 'non-word'
  | 'real-word'
  | 'word-form'
  | 'missing-word'
  | 'extra-word'
  | 'repeated-word'
  | 'forbidden-word'
  | 'inconsistent';

export interface Fix {
  /** How the finding's range then reads. */
  readonly text: string;
  /** The chance that the text is wrong and that this is what was meant. */
  readonly confidence: number;
  /** Where the fix changes less than the whole range. */
  readonly change?: WordChange;
}

/** Its range is in a span's text, and its fixes are worked out when asked for. */
export interface Finding extends Range {
  readonly code: FindingCode;
  readonly text: string;
  readonly message: string;
  /** Why the settings forbid it, in their own words. */
  readonly reason?: string;
  /** What to add to a word list to be rid of it. */
  readonly acceptance: string | undefined;
  /** A phrase so long that a word list with it would excuse only this one place. */
  readonly dismissal?: string;
  /** Its words that are only grammar. One that markup sets apart is being talked about, and is no mistake. */
  readonly smallWords?: readonly Range[];
  /** Best first. */
  fixes(): Fix[];
  /** The same with pauses, where it takes a search. */
  searchFixes?(): Task<Fix[]>;
}
