import type { Task } from './common/task.ts';
import { type Entry, PassageStore } from './decide/passage-store.ts';
import { type DocumentFacts, apostropheShift, slipShift, verdict } from './decide/verdicts.ts';
import { analyse } from './detect/analysis.ts';
import { Finding } from './finding.ts';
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

interface Survey {
  /** The positions of the spans that have suspects. */
  readonly suspected: number[];
  typoSigns: number;
  lostApostrophes: number;
  foreignWords: number;
  isCutShort: boolean;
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

  constructor(readonly speller: Speller) {
    this.store = new PassageStore(speller);
  }

  /** May be dropped at any pause, and started again. */
  *check<Span extends SpanText, Result>({
    spans,
    maxFindings,
    usesInCode,
    present,
  }: CheckRequest<Span, Result>): Task<CheckResult<Result>> {
    const { speller, store } = this;
    const { counts } = store;
    const entries = yield* store.update(spans);
    const results: Result[] = [];
    const sought = Math.max(maxFindings, FEWEST_FINDINGS_SOUGHT);
    const { suspected, typoSigns, lostApostrophes, foreignWords, isCutShort } = yield* this.survey(entries, sought);
    const facts: DocumentFacts = {
      counts,
      foreignWords,
      usesInCode,
      slipShift: slipShift(typoSigns, counts.wordCount),
      apostropheShift: apostropheShift(lostApostrophes, counts.apostropheCount),
    };
    for (const at of suspected) {
      const { passage, analysis } = entries[at];
      if (!analysis) continue;
      for (const suspect of analysis.suspects) {
        const odds = verdict(speller, passage, suspect, facts);
        if (odds === undefined) continue;
        const finding = new Finding(speller, facts, passage, analysis.ids, suspect, odds);
        const result = present(spans[at], finding);
        if (result === undefined) continue;
        if (results.length === maxFindings) return { results, isCutShort: true };
        results.push(result);
      }
    }
    return { results, isCutShort };
  }

  private *survey(entries: readonly Entry[], sought: number): Task<Survey> {
    const survey: Survey = { suspected: [], typoSigns: 0, lostApostrophes: 0, foreignWords: 0, isCutShort: false };
    const unknown = new Set<string | undefined>();
    let suspects = 0;
    let work = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      if (!entry.analysis) {
        entry.analysis = analyse(this.speller, entry.passage);
        work += entry.text.length + CHARACTERS_PER_SUSPECT * entry.analysis.suspects.length;
        if (work > SLICE) {
          yield;
          work = 0;
        }
      }
      const { analysis } = entry;
      survey.typoSigns += analysis.typoSigns;
      survey.foreignWords += analysis.foreignWords;
      if (analysis.suspects.length === 0) continue;
      if (unknown.size > DISTINCT_UNKNOWNS_PER_FINDING * sought || suspects > SUSPECTS_PER_FINDING * sought)
        return { ...survey, isCutShort: true };
      survey.suspected.push(at);
      survey.lostApostrophes += analysis.lostApostrophes;
      suspects += analysis.suspects.length;
      for (const { type, first } of analysis.suspects)
        if (type === 'unknown') unknown.add(entry.passage.words[first]?.stem);
    }
    return survey;
  }
}
