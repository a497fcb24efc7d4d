import { NO_WORD } from '../model/trie.ts';
import { plainMisspellingIn } from './spelling/in-names.ts';
import { memoized } from '../common/caches.ts';
import type { Task } from '../common/task.ts';
import type { Inspection } from '../detect/inspection.ts';
import type { Fix } from '../finding.ts';
import type { Language, Proofreader, Sighting, Verdict } from '../language.ts';
import { type Passage, readPassage, startsSentence } from '../lookup/passage.ts';
import { UserWords, type WordLists } from '../lookup/user-words.ts';
import { type Word, lookUp } from '../lookup/words.ts';
import type { ErrorModel } from '../model/error-model.ts';
import { Flag } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import type { SpellerOptions } from '../options.ts';
import { keyOf } from '../text/keys.ts';
import type { SpanText } from '../text/span.ts';
import type { ProjectUsage } from '../usage/project-usage.ts';
import type { Candidate, CandidateSources, SearchableVocabulary } from './candidates/candidate.ts';
import { allCandidates } from './candidates/full-search.ts';
import { likeliestCandidates } from './candidates/quick-search.ts';
import { confidencesIn } from './fixes/confidence.ts';
import { type Place, type Suggestion, rank, styled } from './fixes/ranking.ts';
import { englishClaimOn } from './foreignness.ts';
import { DIALECTS, type Dialect } from './grammar/dialects.ts';
import { LONGEST_WORD } from './grammar/orthography.ts';
import { inspectEnglish } from './inspection.ts';
import { ContextFinding } from './proofreading/context-finding.ts';
import { contextSlips } from './proofreading/context-slips.ts';
import { weighRepairs } from './proofreading/repair-weighing.ts';
import { fixesForMisreading } from './scans/misreading-verdicts.ts';
import { ScanErrorModel } from './scans/scan-error-model.ts';
import { ProjectTerms } from './spelling/project-terms.ts';
import { type VerdictSources, verdictOn } from './verdicts.ts';

/** Enough for the distinct words of a long book, and for its unknown ones. */
const CACHED_WORDS = 30_000;
const CACHED_UNKNOWN_WORDS = 8_000;
const CACHED_SEARCHES = 300;

/** The model under one set of options and word lists. Each step that it calls takes only the part that it needs. */
export class English implements Language, SearchableVocabulary, CandidateSources, VerdictSources {
  readonly name: string;
  readonly script = 'latin';
  readonly hasSlowFixes = false;
  readonly isCalibrated = true;
  readonly userWords: UserWords;
  readonly proofreader: Proofreader | undefined;
  readonly errorModel: ErrorModel;
  readonly scanner: ScanErrorModel | undefined;
  readonly wordOf = memoized(CACHED_WORDS, (text) => this.lookUp(text));
  readonly hasPlainMisspelling = memoized(
    CACHED_WORDS,
    (name): boolean => plainMisspellingIn(this, name) !== undefined,
  );
  readonly nearestTo = memoized(CACHED_UNKNOWN_WORDS, (key): Candidate[] => likeliestCandidates(this, key));
  readonly styled = styled;
  private readonly candidatesOf = memoized(CACHED_SEARCHES, (text) => allCandidates(this, this.wordOf(text)));
  private readonly termsByProject = new WeakMap<ProjectUsage, ProjectTerms>();
  private readonly dialectFlags: number;

  constructor(
    readonly model: Model,
    readonly options: SpellerOptions,
    lists: WordLists,
  ) {
    const typing = model.typingOn(options.keyboard);
    this.name = options.dialects[0];
    this.scanner = options.channel === 'ocr' ? new ScanErrorModel(model.lexicon, typing) : undefined;
    this.errorModel = this.scanner ?? typing;
    this.userWords = new UserWords(lists, keyOf);
    this.dialectFlags = options.dialects.reduce((flags, dialect) => flags | Flag[dialect], 0);
    if (options.realWords === 'off') return;
    this.proofreader = {
      slipsIn: (search) => contextSlips(model, search),
      findingOf: ({ passage, suspect, facts }) =>
        new ContextFinding(this, facts, passage, weighRepairs(model, passage, suspect, facts)),
    };
  }

  read(span: SpanText): Passage {
    return readPassage(span, this.wordOf);
  }

  knows(word: Word): boolean {
    return word.isListed && this.model.lexicon.has(word.entry, this.dialectFlags);
  }

  claimOn(word: Word): number {
    return englishClaimOn(this.model.lexicon, word);
  }

  *isNearWord({ key, hasAccent }: Word): Task<boolean> {
    if (hasAccent || key.length > LONGEST_WORD) return false;
    yield;
    const { lexicon } = this.model;
    return [...lexicon.trie.near(key, 1)].some((entry) => this.claimOn(this.wordOf(lexicon.key(entry))) === 1);
  }

  dialectFor(leaning: Dialect | undefined): Dialect | undefined {
    const { dialects } = this.options;
    if (leaning && dialects.includes(leaning)) return leaning;
    return dialects.length === DIALECTS.length ? undefined : dialects[0];
  }

  termsOf(project: ProjectUsage): ProjectTerms | undefined {
    if (!project.knowsWords) return undefined;
    const terms = this.termsByProject.get(project) ?? new ProjectTerms(this, project);
    this.termsByProject.set(project, terms);
    return terms;
  }

  inspect(inspection: Inspection): void {
    inspectEnglish(this, inspection);
  }

  *weigh({ passage, suspect, facts, leniency }: Sighting): Task<Verdict> {
    yield;
    return verdictOn(this, passage, suspect, facts, leniency ? 'in full' : 'until settled');
  }

  *fixesFor(sighting: Sighting, odds: number): Task<Fix[]> {
    yield;
    const { passage, ids, suspect, facts } = sighting;
    if (suspect.type === 'misread') return fixesForMisreading({ ...sighting, suspect });
    const at = suspect.first;
    const { usage, project, foreignWords } = facts;
    const word = passage.words[at] as Word;
    const opensSentence = passage.kind === 'identifier' || startsSentence(passage, at);
    const ranked = this.rank(word, { passage, ids, at, startsSentence: opensSentence, usage, project });
    const nearTerms = this.termsOf(project)?.near(word.stem) ?? [];
    const confidences = confidencesIn(this, { passage, ids, at, word, odds, usage, foreignWords, nearTerms }, ranked);
    return ranked.map(({ text }, number) => ({ text, confidence: confidences[number] }));
  }

  /** The lexicon has a few old forms that are mistakes today, such as "builded". */
  private lookUp(text: string): Word {
    const word = lookUp(this.model.lexicon, text);
    const isOldForm = word.isListed && this.model.misspellings.has(word.key);
    return isOldForm ? { ...word, entry: NO_WORD, isListed: false } : word;
  }

  /** All that a word may stand for, best first. */
  rank(word: Word, place: Place): Suggestion[] {
    const terms = this.termsOf(place.project);
    const isNearTerm = [word.key, word.stem].some((key) => terms?.near(key).length);
    // Unless the project has a term near it, a word has the same candidates in every document.
    const candidates = isNearTerm ? allCandidates(this, word, terms?.near) : this.candidatesOf(word.text);
    return rank(this, word, place, candidates);
  }
}
