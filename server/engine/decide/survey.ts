/** Finds a document's suspects. */
import type { Task } from '../common/task.ts';
import { type Analysis, allSuspects, analyse, isProofread } from '../detect/analysis.ts';
import type { Detector } from '../detect/detector.ts';
import { type SearchHelper, type SentSearch, sentSearchOf } from '../detect/search-helper.ts';
import type { Suspect } from '../detect/suspect.ts';
import type { DocumentCounts } from '../lookup/document-counts.ts';
import type { Passage } from '../lookup/passage.ts';
import { type DocumentFacts, FactsTally } from './document-facts.ts';
import type { KnownPassage } from './passage-cache.ts';

export interface SurveyRequest {
  usesInCode(key: string): boolean;
  readonly maxFindings?: number;
  readonly helper?: SearchHelper;
}

export interface SuspectedPassage {
  /** Its span's position. */
  readonly at: number;
  readonly passage: Passage;
  readonly analysis: Analysis;
  /** In text order. */
  readonly suspects: readonly Suspect[];
}

/** A document's suspects, before any verdict. */
export interface Survey {
  /** One for each span. */
  readonly entries: readonly KnownPassage[];
  readonly suspected: readonly SuspectedPassage[];
  readonly facts: DocumentFacts;
  readonly isCutShort: boolean;
}

/** Characters between pauses: about a millisecond. */
const SLICE = 1500;
const CHARACTERS_PER_SUSPECT = 40;
/**
 * Most unknown words are names, which cost as much as findings to weigh.
 * This many for each finding allowed keep any text under two seconds.
 */
const DISTINCT_UNKNOWNS_PER_FINDING = 2;
const SUSPECTS_PER_FINDING = 10;
/** A user who wants few findings shown still wants the whole document searched for them. */
const FEWEST_FINDINGS_SOUGHT = 1000;

class Surveyor {
  private readonly tally = new FactsTally();
  private readonly sought: number;
  private work = 0;

  constructor(
    private readonly detector: Detector,
    private readonly entries: readonly KnownPassage[],
    private readonly request: SurveyRequest,
  ) {
    this.sought = Math.max(request.maxFindings ?? Infinity, FEWEST_FINDINGS_SOUGHT);
  }

  *run(counts: DocumentCounts): Task<Survey> {
    const { entries } = this;
    const analysed = yield* this.analyseAll();
    const facts = this.tally.facts(counts, this.request.usesInCode);
    const suspected: SuspectedPassage[] = [];
    this.request.helper?.begin({ options: this.detector.options, searches: this.searchesBefore(analysed) });
    const searched = yield* this.searchAll(analysed, suspected);
    return { entries, suspected, facts, isCutShort: searched < entries.length };
  }

  /** Gives how many passages it came to. */
  private *analyseAll(): Task<number> {
    const { detector, entries, tally, sought } = this;
    let suspects = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      if (!entry.analysis) {
        entry.analysis = analyse(detector, entry.passage);
        if (this.isTimeToPause(entry.passage, entry.analysis.suspects)) yield;
      }
      const count = entry.analysis.suspects.length;
      const hasEnough =
        tally.unknownWords > DISTINCT_UNKNOWNS_PER_FINDING * sought || suspects > SUSPECTS_PER_FINDING * sought;
      if (count > 0 && hasEnough) return at;
      suspects += count;
      tally.add(entry.passage, entry.analysis);
    }
    return entries.length;
  }

  /** Adds the slips that only the sentence shows, in the first `end` passages. Gives how many it came to. */
  private *searchAll(end: number, suspected: SuspectedPassage[]): Task<number> {
    const { detector, entries } = this;
    let count = 0;
    for (let at = 0; at < end; at++) {
      const entry = entries[at];
      const { passage } = entry;
      const analysis = entry.analysis as Analysis;
      if (!entry.suspects) {
        entry.suspects = allSuspects(detector, passage, analysis, this.request.helper?.slipsAt(at));
        if (this.isTimeToPause(passage, entry.suspects)) yield;
      }
      const { suspects } = entry;
      if (suspects.length === 0) continue;
      if (count > SUSPECTS_PER_FINDING * this.sought) return at;
      count += suspects.length;
      suspected.push({ at, passage, analysis, suspects });
    }
    return end;
  }

  private searchesBefore(end: number): SentSearch[] {
    return this.entries.slice(0, end).flatMap(({ passage, analysis, suspects }, at) => {
      const isNeeded = analysis && !suspects && isProofread(this.detector, passage);
      return isNeeded ? sentSearchOf({ passage, ids: analysis.ids, closed: analysis.closed }, at) : [];
    });
  }

  private isTimeToPause({ text }: Passage, suspects: readonly Suspect[]): boolean {
    this.work += text.length + CHARACTERS_PER_SUSPECT * suspects.length;
    if (this.work <= SLICE) return false;
    this.work = 0;
    return true;
  }
}

export function survey(
  detector: Detector,
  entries: readonly KnownPassage[],
  counts: DocumentCounts,
  request: SurveyRequest,
): Task<Survey> {
  return new Surveyor(detector, entries, request).run(counts);
}
