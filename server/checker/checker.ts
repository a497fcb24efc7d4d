import type { SearchHelper } from '../engine/detect/search-helper.ts';
import { DocumentCheck } from '../engine/document-check.ts';
import type { SpanKind } from '../engine/text/span.ts';
import type { Speller } from '../engine/speller.ts';
import { once } from '../engine/common/once.ts';
import { type Task, complete, finish } from '../engine/common/task.ts';
import type { Format, Reading, Span } from '../formats/format.ts';
import { formatNameFor, loadFormat } from '../formats/registry.ts';
import { type Profile, type Scalars, UNREAD_EXCLUSIONS } from './profile.ts';
import { exclusionsIn, unmetDirectives } from './exclusions.ts';
import type { DictionaryFault } from './languages/dictionaries.ts';
import type { Division } from './languages/division.ts';
import { DocumentLanguages } from './languages/document-languages.ts';
import { type NamedLanguages, languagesNamed } from './languages/tags.ts';
import { PatternRunner } from './patterns.ts';
import { CheckedSource } from './checked-source.ts';
import { markersAfter } from './directives/markers.ts';
import { type Directives, readDirectives } from './directives/directives.ts';
import type { Problem } from './problem.ts';
import { ProblemList } from './problem-list.ts';
import { changeBetween } from './ranges.ts';
import { DocumentTerms, type ProjectPlace } from './terms/document-terms.ts';

export { type Task, complete, finish };

export interface DocumentPlace {
  readonly path: string | undefined;
  readonly languageId: string | undefined;
}

export interface Report {
  /** In source order. */
  readonly problems: readonly Problem[];
  /** What was skipped, and how to have it checked. */
  readonly notices: readonly string[];
  /** The dictionaries that its text needs and lacks. A host tells of each once, for all documents. */
  readonly dictionaryFaults: readonly DictionaryFault[];
  /** The spans that were checked as English. */
  readonly spans: readonly Span[];
  /** Whether checking stopped before the end of the text. */
  readonly isCutShort?: boolean;
  /** Why none of the problems has an automatic fix, where the settings or the file's place rule that out. */
  readonly whyNotFixed?: string;
}

export const EMPTY_REPORT: Report = { problems: [], notices: [], dictionaryFaults: [], spans: [] };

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
  readonly division: Division;
  usesInCode(key: string): boolean;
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
  private readonly terms = new DocumentTerms();
  private readonly languages: DocumentLanguages;

  constructor(
    private readonly format: Format,
    private readonly path: string | undefined,
  ) {
    this.languages = new DocumentLanguages(path);
  }

  /** `name` tells the format where there is no path, as for an editor's virtual documents. */
  static async open({ path, languageId }: DocumentPlace, source: string, name = path): Promise<Checker> {
    const formatName = formatNameFor({ languageId, fileName: name, source });
    return new Checker(await loadFormat(formatName), path);
  }

  /** Does the work that no project bears on, so that a check of the same source has little left to do. */
  *readAhead(source: string, profile: Profile): Task<void> {
    const plan = yield* this.plan(source, profile, undefined);
    if ('problems' in plan) return;
    const { engine, division, usesInCode } = plan;
    yield* engine.survey(division.english, { usesInCode, maxFindings: profile.settings.maxFindings });
  }

  /** May be dropped at any pause. */
  *check(source: string, usualProfile: Profile, project?: ProjectPlace, helper?: SearchHelper): Task<Report> {
    const plan = yield* this.plan(source, usualProfile, project);
    if ('problems' in plan) return plan;
    const { format, reading, directives, profile, engine, division, usesInCode } = plan;
    const { speller } = engine;
    const { maxFindings } = usualProfile.settings;
    const { isSilenced, isComplete, skipped } = exclusionsIn(source, directives, profile, this.patternRunner);
    const isKeptAsItIs = once(() => profile.keepsAsItIs(this.path));
    const list = new ProblemList(new CheckedSource(source, reading, isKeptAsItIs), {
      profile,
      speller,
      directives,
      isSilenced,
      whyNotFixed: () =>
        isComplete()
          ? (profile.whyNotFixed(this.path) ?? division.whyNotFixed ?? format.whyNotFixed)
          : UNREAD_EXCLUSIONS,
    });
    const english = yield* engine.check({
      spans: division.english,
      maxFindings,
      present: (span, finding) => {
        const ruling = division.rulingOn(span, finding);
        return ruling === 'foreign' ? undefined : list.problemOf(span, finding, ruling === 'fixable');
      },
      usesInCode,
      helper,
    });
    const others = division.mistakes.flatMap(({ span, mistake }) => list.problemOf(span, mistake, false) ?? []);
    const outcome = list.finish([...english.results, ...others], english.isCutShort);
    const notices = [...reading.notices, ...unmetDirectives(directives, profile), ...skipped, ...outcome.notices];
    if (english.isForeign) notices.push(NOT_ENGLISH);
    return { ...outcome, notices, dictionaryFaults: division.faults, spans: division.english };
  }

  /** Gives the report at once for a document that is not to be checked. */
  private *plan(source: string, usualProfile: Profile, project: ProjectPlace | undefined): Task<Plan | Report> {
    const { settings } = usualProfile;
    const { maxDocumentLength, maxNesting } = settings;
    if (!usualProfile.covers(this.path)) return EMPTY_REPORT;
    if (source.length > maxDocumentLength)
      return { ...EMPTY_REPORT, notices: [`Not checked: ${tooLong(maxDocumentLength)}.`] };
    const format = (this.path === undefined ? undefined : usualProfile.format) ?? this.format;
    const { reading, markers } = yield* this.read(source, format, maxNesting);
    const directives = readDirectives(source, markers);
    const profile = usualProfile.under(directives.settings);
    if (!profile.settings.enabled) return EMPTY_REPORT;
    const ownLanguages = languagesNamed(directives.settings.language ?? []);
    const languages = ownLanguages.tags.length > 0 ? ownLanguages : profile.languages;
    const plain = this.spellerFor(profile, ownLanguages, directives);
    const speller = settings.projectTerms ? yield* this.terms.spellerFor(plain, source, project) : plain;
    const usesInCode = (key: string): boolean => reading.usesWord(key);
    const surroundings = { usesInCode, project: settings.projectTerms ? project : undefined };
    const spans = spansToCheck(reading.spans, settings);
    const division = yield* this.languages.divide(spans, profile, languages, surroundings);
    if (this.engine?.speller !== speller) this.engine = new DocumentCheck(speller);
    return { format, reading, directives, profile, engine: this.engine, division, usesInCode };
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
