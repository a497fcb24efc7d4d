/** Remembers why known words were let off, since an edit changes little of what their verdicts rest on. */
import type { ConfusedWord } from '../detect/suspect.ts';
import type { CountsRead } from '../lookup/document-counts.ts';
import type { DocumentFacts } from './document-facts.ts';
import { type Verdict, isForeignDocument } from './verdicts.ts';
import { MOST_WEIGHT_OF_A_SHIFT } from './weighing.ts';

interface Acquittal {
  readonly era: number;
  readonly counts: CountsRead;
  readonly inCode: readonly (readonly [key: string, isUsed: boolean])[];
  /** How far its odds fell short, under these two shifts. */
  readonly margin: number;
  readonly slipShift: number;
  readonly apostropheShift: number;
}

export class Acquittals {
  private readonly known = new WeakMap<ConfusedWord, Acquittal>();
  private general: readonly unknown[] = [];
  /** Goes up whenever something changes that every verdict rests on. */
  private era = 0;

  /** Before each round of verdicts. `projectEra` changes whenever the project may say something else. */
  follow(facts: DocumentFacts, projectEra: number | undefined): void {
    const general = [facts.logLength, facts.technicality, isForeignDocument(facts), projectEra];
    if (general.some((value, at) => value !== this.general[at])) this.era++;
    this.general = general;
  }

  holdsFor(suspect: ConfusedWord, facts: DocumentFacts): boolean {
    const acquittal = this.known.get(suspect);
    if (acquittal?.era !== this.era) return false;
    const { slipShift, apostropheShift, margin, inCode } = acquittal;
    const drift = Math.abs(facts.slipShift - slipShift) + Math.abs(facts.apostropheShift - apostropheShift);
    if (MOST_WEIGHT_OF_A_SHIFT * drift >= margin || !facts.counts.stillGives(acquittal.counts)) return false;
    return inCode.every((answer) => facts.usesInCode(answer[0]) === answer[1]);
  }

  /** Gives the verdict, and notes what it rests on. */
  judge(suspect: ConfusedWord, facts: DocumentFacts, verdictUnder: (facts: DocumentFacts) => Verdict): Verdict {
    const inCode = new Map<string, boolean>();
    const usesInCode = (key: string): boolean => {
      const isUsed = facts.usesInCode(key);
      inCode.set(key, isUsed);
      return isUsed;
    };
    const [verdict, counts] = facts.counts.noting(() => verdictUnder({ ...facts, usesInCode }));
    const { slipShift, apostropheShift } = facts;
    const margin = verdict.needed - verdict.odds;
    this.known.set(suspect, { era: this.era, counts, inCode: [...inCode], margin, slipShift, apostropheShift });
    return verdict;
  }
}
