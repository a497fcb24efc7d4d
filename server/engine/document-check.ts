import type { Task } from './common/task.ts';
import { Acquittals } from './decide/acquittals.ts';
import { type DocumentFacts, FactsTally } from './decide/document-facts.ts';
import type { KnownPassage } from './decide/passage-cache.ts';
import { PassageStore } from './decide/passage-store.ts';
import { type Verdict, verdictOn } from './decide/verdicts.ts';
import { analyse } from './detect/analysis.ts';
import type { Suspect } from './detect/suspect.ts';
import { Finding } from './finding.ts';
import type { Passage } from './lookup/passage.ts';
import type { Speller } from './speller.ts';
import type { SpanText } from './text/span.ts';

export interface CheckRequest<Span extends SpanText, Result> {
  readonly spans: readonly Span[];
  readonly maxFindings: number;
  usesInCode(key: string): boolean;
  /** What the caller makes of a finding. Undefined drops it, and it does not count towards `maxFindings`. */
  present(span: Span, finding: Finding): Result | undefined;
}

export interface CheckResult<Result> {
  readonly results: Result[];
  /** Whether checking stopped for `maxFindings`. */
  readonly isCutShort: boolean;
}

/** A document's suspects, before any verdict. */
export interface Survey {
  /** One for each span. */
  readonly entries: readonly KnownPassage[];
  /** The positions of the spans that have suspects. */
  readonly suspected: readonly number[];
  readonly facts: DocumentFacts;
  readonly isCutShort: boolean;
}

/** Characters between pauses: about a millisecond. */
const SLICE = 1500;
const CHARACTERS_PER_SUSPECT = 20;
/**
 * Most unknown words are names, which cost as much as findings to weigh.
 * This many for each finding allowed keep any text under two seconds.
 */
const DISTINCT_UNKNOWNS_PER_FINDING = 2;
const SUSPECTS_PER_FINDING = 10;
/** A user who wants few findings shown still wants the whole document searched for them. */
const FEWEST_FINDINGS_SOUGHT = 1000;

/** Checks the versions of one document. */
export class DocumentCheck {
  private readonly store: PassageStore;
  /** From the second check on. Most documents have only one, which this would slow. */
  private acquittals: Acquittals | undefined;

  constructor(readonly speller: Speller) {
    this.store = new PassageStore(speller.passages);
  }

  /** May be dropped at any pause, and started again. */
  *check<Span extends SpanText, Result>(request: CheckRequest<Span, Result>): Task<CheckResult<Result>> {
    const { speller } = this;
    const { spans, maxFindings, usesInCode, present } = request;
    const { entries, suspected, facts, isCutShort } = yield* this.survey(spans, usesInCode, maxFindings);
    const { acquittals } = this;
    acquittals?.follow(facts, speller.terms?.era);
    this.acquittals ??= new Acquittals();
    const results: Result[] = [];
    for (const at of suspected) {
      const { passage, analysis } = entries[at];
      if (!analysis) continue;
      for (const suspect of analysis.suspects) {
        const odds = this.oddsAsFinding(passage, suspect, facts, acquittals);
        if (odds === undefined) continue;
        const result = present(spans[at], new Finding(speller, facts, passage, analysis.ids, suspect, odds));
        if (result === undefined) continue;
        if (results.length === maxFindings) return { results, isCutShort: true };
        results.push(result);
      }
    }
    return { results, isCutShort };
  }

  /** Undefined if the suspect is no finding. */
  private oddsAsFinding(
    passage: Passage,
    suspect: Suspect,
    facts: DocumentFacts,
    acquittals?: Acquittals,
  ): number | undefined {
    const isRemembered = acquittals !== undefined && suspect.type === 'confused';
    if (isRemembered && acquittals.holdsFor(suspect, facts)) return undefined;
    const verdictUnder = (given: DocumentFacts): Verdict =>
      verdictOn(this.speller, passage, suspect, given, 'until settled');
    const { odds, needed } = isRemembered ? acquittals.judge(suspect, facts, verdictUnder) : verdictUnder(facts);
    return odds <= needed ? undefined : odds;
  }

  *survey(spans: readonly SpanText[], usesInCode: (key: string) => boolean, maxFindings = Infinity): Task<Survey> {
    const entries = yield* this.store.update(spans);
    const sought = Math.max(maxFindings, FEWEST_FINDINGS_SOUGHT);
    const tally = new FactsTally();
    const suspected: number[] = [];
    let suspects = 0;
    let work = 0;
    let isCutShort = false;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      if (!entry.analysis) {
        entry.analysis = analyse(this.speller, entry.passage);
        work += entry.passage.text.length + CHARACTERS_PER_SUSPECT * entry.analysis.suspects.length;
        if (work > SLICE) {
          yield;
          work = 0;
        }
      }
      if (entry.analysis.suspects.length > 0) {
        isCutShort =
          tally.unknownWords > DISTINCT_UNKNOWNS_PER_FINDING * sought || suspects > SUSPECTS_PER_FINDING * sought;
        if (isCutShort) break;
        suspected.push(at);
        suspects += entry.analysis.suspects.length;
      }
      tally.add(entry.passage, entry.analysis);
    }
    return { entries, suspected, facts: tally.facts(this.store.counts, usesInCode), isCutShort };
  }
}
