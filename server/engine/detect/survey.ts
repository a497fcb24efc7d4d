/** Finds a document's suspects. */
import type { Task } from '../common/task.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import type { DocumentUsage } from '../usage/document-usage.ts';
import type { ProjectUsage } from '../usage/project-usage.ts';
import { type Analysis, allSuspects } from './analysis.ts';
import type { LanguageOption } from './assignment.ts';
import { type DocumentFacts, FactsTally } from './document-facts.ts';
import { chooseLanguages } from './language-choice.ts';
import type { KnownPassage } from './language-set.ts';
import { type SearchHelper, type SentSearch, sentSearchOf } from './search-helper.ts';
import type { Suspect } from './suspect.ts';

export interface SurveyRequest {
  usesInCode(key: string): boolean;
  readonly project?: ProjectUsage;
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
  /** One for each span that may be in several languages. */
  readonly choices: readonly (LanguageOption | undefined)[];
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
  private readonly analyses: Analysis[] = [];
  private work = 0;

  constructor(
    private readonly speller: Speller,
    private readonly entries: readonly KnownPassage[],
    private readonly request: SurveyRequest,
  ) {
    this.sought = Math.max(request.maxFindings ?? Infinity, FEWEST_FINDINGS_SOUGHT);
  }

  *run(usage: DocumentUsage): Task<Survey> {
    const { speller, entries, request } = this;
    const choices = yield* chooseLanguages(entries);
    yield* this.analyseAll(choices);
    const facts = this.tally.facts(usage, request.project ?? speller.projectUsage(), request.usesInCode);
    const suspected: SuspectedPassage[] = [];
    request.helper?.begin({ options: speller.options, searches: this.searchesLeft() });
    const searched = yield* this.searchAll(suspected);
    return { entries, choices, suspected, facts, isCutShort: searched < entries.length };
  }

  private *analyseAll(choices: Survey['choices']): Task<void> {
    const { entries, tally, sought } = this;
    let suspects = 0;
    for (let at = 0; at < entries.length; at++) {
      const entry = entries[at];
      const choice = choices.at(at);
      let { analysis } = entry;
      if (!analysis || (choice && analysis.assignment.main !== choice)) {
        analysis = entry.analysis = entry.languages.analyse(entry, choice);
        if (this.isTimeToPause(entry.passage, analysis.suspects)) yield;
      }
      const count = analysis.suspects.length;
      const hasEnough =
        tally.unknownWords > DISTINCT_UNKNOWNS_PER_FINDING * sought || suspects > SUSPECTS_PER_FINDING * sought;
      if (count > 0 && hasEnough) return;
      suspects += count;
      tally.add(entry.passage, analysis);
      this.analyses.push(analysis);
    }
  }

  /** Adds the slips that only the sentence shows. Gives how many passages it came to. */
  private *searchAll(suspected: SuspectedPassage[]): Task<number> {
    const { entries, analyses } = this;
    let count = 0;
    for (let at = 0; at < analyses.length; at++) {
      const { passage } = entries[at];
      const analysis = analyses[at];
      if (!analysis.allSuspects) {
        analysis.allSuspects = allSuspects(passage, analysis, this.request.helper?.slipsAt(at));
        if (this.isTimeToPause(passage, analysis.allSuspects)) yield;
      }
      const suspects = analysis.allSuspects;
      if (suspects.length === 0) continue;
      if (count > SUSPECTS_PER_FINDING * this.sought) return at;
      count += suspects.length;
      suspected.push({ at, passage, analysis, suspects });
    }
    return analyses.length;
  }

  private searchesLeft(): SentSearch[] {
    return this.analyses.flatMap(({ proofreading, ids, allSuspects }, at) => {
      const { passage } = this.entries[at];
      return proofreading && !allSuspects ? sentSearchOf({ passage, ids, closed: proofreading.closed }, at) : [];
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
  speller: Speller,
  entries: readonly KnownPassage[],
  usage: DocumentUsage,
  request: SurveyRequest,
): Task<Survey> {
  return new Surveyor(speller, entries, request).run(usage);
}
