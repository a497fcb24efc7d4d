import type { Task } from './common/task.ts';
import { Acquittals } from './decide/acquittals.ts';
import type { DocumentFacts } from './decide/document-facts.ts';
import { PassageStore } from './decide/passage-store.ts';
import { type Survey, type SurveyRequest, survey } from './decide/survey.ts';
import { type Verdict, verdictOn } from './decide/verdicts.ts';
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
    const { spans, maxFindings, present } = request;
    const { suspected, facts, isCutShort } = yield* this.survey(spans, request);
    const { acquittals } = this;
    acquittals?.follow(facts, speller.terms?.era);
    this.acquittals ??= new Acquittals();
    const results: Result[] = [];
    for (const { at, passage, analysis, suspects } of suspected) {
      for (const suspect of suspects) {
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

  *survey(spans: readonly SpanText[], request: SurveyRequest): Task<Survey> {
    const entries = yield* this.store.update(spans);
    return yield* survey(this.speller, entries, this.store.counts, request);
  }
}
