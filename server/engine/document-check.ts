import { type Analysis, analyse } from './detect/analysis.ts';
import { type DocumentFacts, slipShift, verdict } from './detect/verdicts.ts';
import { Evidence } from './evidence.ts';
import { Finding } from './finding.ts';
import type { Passage } from './passage.ts';
import type { SpanText } from './span.ts';
import type { Speller } from './speller.ts';
import type { Task } from './task.ts';

export interface CheckRequest<Span extends SpanText, Result> {
  readonly spans: readonly Span[];
  readonly maxFindings: number;
  usesInCode(key: string): boolean;
  /** What the caller makes of a finding. Undefined drops it, and it does not count towards `maxFindings`. */
  present(span: Span, finding: Finding): Result | undefined;
}

export interface CheckResult<Result> {
  readonly results: Result[];
  /** Whether checking stopped at `maxFindings`. */
  readonly isCutShort: boolean;
}

interface Entry {
  readonly passage: Passage;
  analysis?: Analysis;
  /** How many times the evidence holds the passage, and how many times the spans being checked do. */
  counted: number;
  wanted: number;
  round: number;
}

/** Characters between pauses: about a millisecond of each kind of work. */
const READ_SLICE = 20_000;
const ANALYSIS_SLICE = 1_500;
/** Most unknown words are names, which cost as much as findings to weigh. These many for each finding allowed keep any text under two seconds. */
const DISTINCT_UNKNOWNS_PER_FINDING = 3;
const SUSPECTS_PER_FINDING = 10;

/** Checks the versions of one document. Each passage is read and analysed once, for as long as it stays in the document. */
export class DocumentCheck {
  readonly evidence: Evidence;
  private readonly entries = new Map<SpanText['kind'], Map<string, Entry>>();
  private round = 0;

  constructor(readonly speller: Speller) {
    this.evidence = new Evidence(speller.model.lexicon);
  }

  /** May be dropped at any pause, and started again. */
  *check<Span extends SpanText, Result>(request: CheckRequest<Span, Result>): Task<CheckResult<Result>> {
    const entries = yield* this.readAll(request.spans);
    const { analysed, haste } = yield* this.analyseAll(entries, request.maxFindings);
    const facts: DocumentFacts = { evidence: this.evidence, slipShift: slipShift(haste, this.evidence.wordCount), usesInCode: request.usesInCode };
    const results: Result[] = [];
    for (let at = 0; at < analysed; at++) {
      const { passage, analysis } = entries[at], span = request.spans[at];
      for (const suspect of analysis?.suspects ?? []) {
        const odds = verdict(this.speller, passage, suspect, facts);
        const result = odds === undefined ? undefined : request.present(span, new Finding(this.speller, facts, passage, analysis?.ids ?? [], suspect, odds));
        if (result === undefined) continue;
        if (results.length === request.maxFindings) return { results, isCutShort: true };
        results.push(result);
      }
    }
    return { results, isCutShort: analysed < entries.length };
  }

  private *readAll(spans: readonly SpanText[]): Task<Entry[]> {
    const round = ++this.round, entries: Entry[] = [];
    let work = 0;
    for (const span of spans) {
      let ofKind = this.entries.get(span.kind);
      if (!ofKind) this.entries.set(span.kind, (ofKind = new Map()));
      let entry = ofKind.get(span.text);
      if (!entry) {
        ofKind.set(span.text, (entry = { passage: this.speller.read(span), counted: 0, wanted: 0, round }));
        work += span.text.length;
      }
      entry.wanted = entry.round === round ? entry.wanted + 1 : 1;
      entry.round = round;
      entries.push(entry);
      for (; entry.counted < entry.wanted; entry.counted++) this.evidence.add(entry.passage);
      if (work > READ_SLICE) work = (yield, 0);
    }
    for (const ofKind of this.entries.values()) {
      for (const entry of ofKind.values()) {
        const wanted = entry.round === round ? entry.wanted : 0;
        for (; entry.counted > wanted; entry.counted--) this.evidence.remove(entry.passage);
        if (wanted === 0) ofKind.delete(entry.passage.text);
      }
    }
    return entries;
  }

  private *analyseAll(entries: readonly Entry[], maxFindings: number): Task<{ analysed: number; haste: number }> {
    const unknown = new Set<string | undefined>();
    let analysed = 0, haste = 0, suspects = 0, work = 0;
    while (analysed < entries.length && unknown.size <= DISTINCT_UNKNOWNS_PER_FINDING * Math.max(maxFindings, 1000) && suspects <= SUSPECTS_PER_FINDING * Math.max(maxFindings, 1000)) {
      const entry = entries[analysed++];
      if (!entry.analysis) {
        entry.analysis = analyse(this.speller, entry.passage);
        work += entry.passage.text.length + 20 * entry.analysis.suspects.length;
      }
      haste += entry.analysis.haste;
      for (const { type, first } of entry.analysis.suspects) {
        if (type === 'unknown') unknown.add(entry.passage.words[first]?.stem);
        suspects++;
      }
      if (work > ANALYSIS_SLICE) work = (yield, 0);
    }
    return { analysed, haste };
  }
}
