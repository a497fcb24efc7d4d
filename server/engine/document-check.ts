import type { Task } from './common/task.ts';
import { ContextFinding } from './context-finding.ts';
import { PassageStore } from './decide/passage-store.ts';
import { type Survey, type SurveyRequest, survey } from './decide/survey.ts';
import { isForeignDocument, verdictOn } from './decide/verdicts.ts';
import { Finding, type Mistake } from './finding.ts';
import type { Speller } from './speller.ts';
import type { SpanText } from './text/span.ts';

export interface CheckRequest<Span extends SpanText, Result> extends SurveyRequest {
  readonly spans: readonly Span[];
  readonly maxFindings: number;
  /** What the caller makes of a finding. Undefined drops it, and it does not count towards `maxFindings`. */
  present(span: Span, finding: Mistake): Result | undefined;
}

export interface CheckResult<Result> {
  readonly results: Result[];
  /** Whether checking stopped for `maxFindings`. */
  readonly isCutShort: boolean;
  /** Whether much of the text is in another language, and so was passed over. */
  readonly isForeign: boolean;
}

/** Checks the versions of one document. */
export class DocumentCheck {
  private readonly store: PassageStore;

  constructor(readonly speller: Speller) {
    this.store = new PassageStore(speller.passages);
  }

  /** May be dropped at any pause, and started again. */
  *check<Span extends SpanText, Result>(request: CheckRequest<Span, Result>): Task<CheckResult<Result>> {
    const { speller } = this;
    const { spans, maxFindings, present } = request;
    const { suspected, facts, isCutShort } = yield* this.survey(spans, request);
    const isForeign = isForeignDocument(facts);
    const results: Result[] = [];
    for (const { at, passage, analysis, suspects } of suspected) {
      for (const suspect of suspects) {
        const { odds, needed, repairs } = verdictOn(speller, passage, suspect, facts, 'until settled');
        if (odds <= needed) continue;
        const finding =
          suspect.type === 'context'
            ? new ContextFinding(speller, facts, passage, repairs ?? [])
            : new Finding(speller, facts, passage, analysis.ids, suspect, odds);
        const result = present(spans[at], finding);
        if (result === undefined) continue;
        if (results.length === maxFindings) return { results, isCutShort: true, isForeign };
        results.push(result);
      }
    }
    return { results, isCutShort, isForeign };
  }

  *survey(spans: readonly SpanText[], request: SurveyRequest): Task<Survey> {
    const entries = yield* this.store.update(spans);
    return yield* survey(this.speller, entries, this.store.counts, request);
  }
}
