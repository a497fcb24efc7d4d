import type { Passage } from '../lookup/passage.ts';
import type { Suspect } from './suspect.ts';

/** What a passage shows of its writer and its subject. */
export interface Style {
  /** How many of its sentences, and of its uses of "I", lack their capital. */
  missingCapitals: number;
  /** How many of its lower-case words the lexicon lacks, likely slips aside. */
  termCount: number;
  /** The sum over its words of how much commoner each is in the mostly technical corpus than in English, as a log. */
  technicality: number;
}

/** One language's look at a passage. A token that one step has taken is closed to the steps after it. */
export class Inspection {
  readonly suspects: Suspect[] = [];
  readonly style: Style = { missingCapitals: 0, termCount: 0, technicality: 0 };
  /** The passage's ids with the clear slips put right, as context for their neighbours. */
  ids: readonly number[];

  /** `closed` starts as the tokens that are in another language. */
  constructor(
    readonly passage: Passage,
    public closed?: Set<number>,
  ) {
    this.ids = passage.ids;
  }

  isOpen(at: number): boolean {
    return !this.closed?.has(at);
  }

  close({ first, last }: Suspect): void {
    this.closed ??= new Set();
    for (let at = first; at <= last; at++) this.closed.add(at);
  }

  /** `readAs` replaces the suspect's ids. */
  take(suspect: Suspect, readAs: readonly number[] = []): void {
    this.suspects.push(suspect);
    this.close(suspect);
    if (readAs.length > 0) this.ids = this.ids.toSpliced(suspect.first, readAs.length, ...readAs);
  }
}
