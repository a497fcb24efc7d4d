import { type Task, complete, finish, waitFor } from '../engine/common/task.ts';
import { type FoundSlips, type SearchHelper, type SearchOrder, searchFromEnd } from '../engine/detect/search-helper.ts';
import { type CheckRequest, DocumentCheck } from '../engine/document-check.ts';
import type { Speller } from '../engine/speller.ts';
import type { SpanKind } from '../engine/text/span.ts';
import type { ProjectUsage } from '../engine/usage/project-usage.ts';
import type { ProjectPlace } from '../engine/usage/signs.ts';
import type { Format, Reading, Span } from '../formats/format.ts';
import { formatNameFor, loadFormat } from '../formats/registry.ts';
import { CheckedSource } from './checked-source.ts';
import { type Directives, readDirectives } from './directives/directives.ts';
import { markersAfter } from './directives/markers.ts';
import { Exclusions, unmetDirectives } from './exclusions.ts';
import type { DictionaryFault } from './languages/dictionaries.ts';
import { DocumentLanguages, type LanguagePlan } from './languages/document-languages.ts';
import { type NamedLanguages, languagesNamed } from './languages/tags.ts';
import { PatternRunner } from './patterns.ts';
import { ProblemList } from './problem-list.ts';
import type { Problem } from './problem.ts';
import { type Profile, type Scalars, UNREAD_EXCLUSIONS } from './profile.ts';
import type { BaselineEntry } from './baseline.ts';
import { changeBetween } from './ranges.ts';
import { withSecondLook } from './second-look.ts';
import { LinkedWords } from './terms/links.ts';

export { type Task, complete, finish, waitFor };
export { type FoundSlips, type SearchHelper, type SearchOrder, searchFromEnd };

export interface DocumentPlace {
  readonly path: string | undefined;
  readonly languageId: string | undefined;
  /** The format that it is read in, whatever its name and the settings say. */
  readonly format?: string;
}

export const NO_DOCUMENT: DocumentPlace = { path: undefined, languageId: undefined };

export interface Report {
  /** In source order. */
  readonly problems: readonly Problem[];
  /** What was skipped, and how to have it checked. */
  readonly notices: readonly string[];
  /** The dictionaries that its text needs and lacks. A host tells of each once, for all documents. */
  readonly dictionaryFaults: readonly DictionaryFault[];
  /** The spans that are mostly in English. */
  readonly spans: readonly Span[];
  /** Whether the settings turn checking off, or leave this file out. */
  readonly isLeftOut?: boolean;
  /** Whether checking stopped before the end of the text. */
  readonly isCutShort?: boolean;
  /** Why none of the problems has an automatic fix, where the settings or the file's place rule that out. */
  readonly whyNotFixed?: string;
}

export const EMPTY_REPORT: Report = { problems: [], notices: [], dictionaryFaults: [], spans: [] };

export type CheckExtras = Pick<CheckRequest, 'helper' | 'includesNearMisses'>;

interface Version {
  readonly source: string;
  readonly reading: Reading;
  readonly markers: readonly number[];
  readonly maxNesting: number;
  readonly format: Format;
}

/** What is to be checked in one version, and how. */
interface Plan {
  readonly format: Format;
  readonly reading: Reading;
  readonly directives: Directives;
  /** Under those directives. */
  readonly profile: Profile;
  readonly engine: DocumentCheck;
  readonly languages: LanguagePlan;
  readonly request: CheckRequest;
  readonly baseline: readonly BaselineEntry[];
}

const NOT_ENGLISH =
  'Much of it is not in English, and that text was not checked; name its language in the setting "language" to check it.';

export const tooLong = (limit: number): string =>
  `it is longer than ${limit.toLocaleString('en')} characters; raise maxDocumentLength to check it`;

function spansToCheck(spans: readonly Span[], settings: Scalars): readonly Span[] {
  const isOn: Record<SpanKind, boolean> = {
    prose: true,
    unknown: true,
    comment: settings.comments,
    string: settings.strings,
    identifier: settings.identifiers,
  };
  return Object.values(isOn).every(Boolean) ? spans : spans.filter(({ kind }) => isOn[kind]);
}

/** Takes the versions of one document from source to problems, redoing only what each edit touched. */
export class Checker {
  private last: Version | undefined;
  private engine: DocumentCheck | undefined;
  /** The speller for a document whose directives change it. */
  private changed: { readonly profile: Profile; readonly changes: string; readonly speller: Speller } | undefined;
  private readonly patternRunner = new PatternRunner();
  private readonly links = new LinkedWords();
  private projectUsage: ProjectUsage | undefined;
  private languages: DocumentLanguages | undefined;

  constructor(
    private readonly format: Format,
    readonly place: DocumentPlace,
  ) {}

  /** `name` tells the format where there is no path, as for an editor's virtual documents. */
  static async open(place: DocumentPlace, source: string, name = place.path): Promise<Checker> {
    const formatName = place.format ?? formatNameFor({ languageId: place.languageId, fileName: name, source });
    return new Checker(await loadFormat(formatName), place);
  }

  /** Does the work that no project bears on, so that a check of the same source has little left to do. */
  *readAhead(source: string, profile: Profile): Task<void> {
    const plan = yield* this.plan(source, profile, undefined);
    if ('engine' in plan) yield* plan.engine.survey(plan.languages.spans, plan.request);
  }

  /** May be dropped at any pause. */
  *check(source: string, usualProfile: Profile, project?: ProjectPlace, extras: CheckExtras = {}): Task<Report> {
    const plan = yield* this.plan(source, usualProfile, project);
    if ('problems' in plan) return plan;
    const { format, reading, directives, profile, engine, languages, request, baseline } = plan;
    const { findings, choices, isCutShort, isForeign } = yield* engine.check(languages.spans, {
      ...request,
      ...extras,
    });
    // Most documents have no finding, and so need neither a search for patterns nor a look at the disk.
    const needsRules = findings.length > 0 || profile.settings.autocorrect;
    const exclusions = new Exclusions(source, directives, profile);
    if (needsRules) yield* waitFor(exclusions.search(this.patternRunner));
    const protection = needsRules ? yield* waitFor(profile.protectionOf(this.place.path)) : undefined;
    const whyNotFixed = exclusions.isComplete
      ? (protection?.whyNotFixed ?? languages.whyNotFixed ?? format.whyNotFixed)
      : UNREAD_EXCLUSIONS;
    const checked = new CheckedSource(source, reading, protection?.isKeptAsItIs === true);
    const { english } = engine.speller;
    const list = new ProblemList(checked, {
      profile,
      english,
      directives,
      exclusions,
      languages,
      baseline,
      whyNotFixed,
      pathInProject: protection?.pathInProject,
    });
    const outcome = list.outcomeOf(findings, isCutShort);
    const notices = [
      ...reading.notices,
      ...unmetDirectives(directives, profile),
      ...exclusions.skipped,
      ...outcome.notices,
    ];
    if (isForeign) notices.push(NOT_ENGLISH);
    const isMostlyEnglish = (_: Span, at: number): boolean => !choices[at] || choices[at].language === english;
    const spans = choices.length === 0 ? languages.spans : languages.spans.filter(isMostlyEnglish);
    return { ...outcome, notices, dictionaryFaults: languages.faults, spans };
  }

  /** Gives the report at once for a document that is not to be checked. */
  private *plan(source: string, usualProfile: Profile, project: ProjectPlace | undefined): Task<Plan | Report> {
    const { path } = this.place;
    const { settings } = usualProfile;
    const { maxDocumentLength, maxNesting } = settings;
    if (!(yield* waitFor(usualProfile.covers(path)))) return { ...EMPTY_REPORT, isLeftOut: true };
    if (source.length > maxDocumentLength)
      return { ...EMPTY_REPORT, notices: [`Not checked: ${tooLong(maxDocumentLength)}.`] };
    const takesGivenFormat = path !== undefined && this.place.format === undefined;
    const format = (takesGivenFormat ? usualProfile.format : undefined) ?? this.format;
    const version = yield* this.read(source, format, maxNesting);
    const { reading, markers } = version;
    const directives = readDirectives(source, markers);
    const profile = yield* waitFor(usualProfile.under(directives.settings));
    if (!profile.settings.enabled) return EMPTY_REPORT;
    const ownLanguages = languagesNamed(directives.settings.language ?? []);
    const named = ownLanguages.tags.length > 0 ? ownLanguages : profile.languages;
    const speller = this.spellerFor(profile, ownLanguages, directives);
    if (this.engine?.speller !== speller) this.engine = new DocumentCheck(speller);
    if (this.languages?.speller !== speller || this.languages.named.tags.join() !== named.tags.join())
      this.languages = new DocumentLanguages(profile, speller, named, path);
    const { engine } = this;
    const baseline = yield* waitFor(profile.baselineFor(path));
    // Old findings must not use up the limit.
    const maxFindings = settings.maxFindings + baseline.length;
    let spans = spansToCheck(reading.spans, settings);
    if (settings.literals && settings.strings && settings.identifiers)
      spans = yield* withSecondLook(spans, version, speller.english, maxFindings);
    const languages = yield* this.languages.plan(spans);
    const sources = settings.projectTerms ? { place: project, linked: yield* this.links.in(source) } : {};
    this.projectUsage = speller.projectUsage(sources, this.projectUsage);
    const usesInCode = (key: string): boolean => reading.usesWord(key);
    const request = {
      languagesOf: languages.languagesOf,
      project: this.projectUsage,
      usesInCode,
      maxFindings,
      seeksInconsistencies: settings.consistency,
    };
    return { format, reading, directives, profile, engine, languages, request, baseline };
  }

  private *read(source: string, format: Format, maxNesting: number): Task<Version> {
    const last = this.last?.maxNesting === maxNesting && this.last.format === format ? this.last : undefined;
    if (last?.source === source) return last;
    const change = changeBetween(last?.source ?? '', source);
    const reading = yield* last ? last.reading.reread(source, change) : format.read(source, { maxNesting });
    const markers = markersAfter(last?.markers ?? [], source, change);
    this.last = { source, reading, markers, maxNesting, format };
    return this.last;
  }

  private spellerFor(profile: Profile, { english: language }: NamedLanguages, { forbidden }: Directives): Speller {
    if (language === undefined && forbidden.length === 0) return profile.speller;
    const changes = JSON.stringify([language, forbidden]);
    if (this.changed?.profile !== profile || this.changed.changes !== changes)
      this.changed = { profile, changes, speller: profile.spellerWith({ language, forbidden }) };
    return this.changed.speller;
  }
}

/** For a document that will not change. */
export async function checkOnce(
  place: DocumentPlace,
  source: string,
  profile: Profile,
  project?: ProjectPlace,
): Promise<Report> {
  const checker = await Checker.open(place, source);
  return complete(checker.check(source, profile, project));
}
