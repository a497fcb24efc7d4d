/** Takes the spans of one document's versions to their findings, by the same steps in every language. */
import { inconsistenciesIn } from './english/consistency.ts';
import type { ProjectUsage } from './usage/project-usage.ts';
import type { Task } from './common/task.ts';
import { isForeignDocument } from './detect/document-facts.ts';
import { type LanguagesOf, PassageStore } from './detect/passage-store.ts';
import { type Survey, type SurveyRequest, survey } from './detect/survey.ts';
import { CERTAIN } from './detect/suspect.ts';
import type { Finding } from './finding.ts';
import type { Language, Sighting, Verdict } from './language.ts';
import type { Speller } from './speller.ts';
import type { SpanText } from './text/span.ts';
import { WordFinding } from './word-finding.ts';

export interface CheckRequest extends SurveyRequest {
  /** By default, every span is in English. */
  readonly languagesOf?: LanguagesOf;
  /** Whether the rarer of two right spellings is a finding. */
  readonly seeksInconsistencies?: boolean;
  /** Whether to add the suspects that a change elsewhere in the document could make findings. */
  readonly includesNearMisses?: boolean;
}

export interface SpanFinding {
  /** Its span's position. */
  readonly at: number;
  readonly finding: Finding;
  readonly language: Language;
  /** Whether its passage's own words show that all of it is in that language. */
  readonly isLanguageCertain: boolean;
}

export interface CheckResult {
  readonly findings: readonly SpanFinding[];
  readonly choices: Survey['choices'];
  /** Whether checking stopped, because there were far more suspects than `maxFindings`. */
  readonly isCutShort: boolean;
  /** Whether much of the text is in a language that nobody named, and so was passed over. */
  readonly isForeign: boolean;
}

const BY_SETTINGS: Verdict = { odds: CERTAIN, needed: -Infinity };

/**
 * In log odds. Each typo that is added to a clean document raises its unknown words' odds by one at most, and less each
 * time. The slips among known words depend on their document far less.
 */
const NEAR_MISS = { word: 3, context: 1 };

/** Undefined if the suspect is not likely enough. */
function* findingOf(language: Language, sighting: Sighting): Task<Finding | undefined> {
  const { suspect } = sighting;
  const { leniency = 0 } = sighting;
  const { odds, needed } = suspect.type === 'forbidden' ? BY_SETTINGS : yield* language.weigh(sighting);
  if (odds + leniency <= needed) return undefined;
  if (suspect.type === 'context') return language.proofreader?.findingOf({ ...sighting, suspect });
  return new WordFinding(language, { ...sighting, suspect }, odds);
}

export class DocumentCheck {
  private readonly store = new PassageStore();

  constructor(readonly speller: Speller) {}

  /** May be dropped at any pause, and started again. */
  *check(spans: readonly SpanText[], request: CheckRequest): Task<CheckResult> {
    const { entries, choices, suspected, facts, isCutShort } = yield* this.survey(spans, request);
    const findings: SpanFinding[] = [];
    for (const { at, passage, analysis, suspects } of suspected) {
      const { assignment, ids } = analysis;
      for (const suspect of suspects) {
        const language = assignment.languageAt(suspect.first);
        const isLenient = request.includesNearMisses === true && language.isCalibrated;
        const leniency = isLenient ? NEAR_MISS[suspect.type === 'context' ? 'context' : 'word'] : 0;
        const finding = yield* findingOf(language, { suspect, passage, ids, facts, leniency });
        if (finding) findings.push({ at, finding, language, isLanguageCertain: assignment.isCertain });
      }
    }
    if (request.seeksInconsistencies) findings.push(...(yield* this.inconsistencies(entries, findings, facts.project)));
    return { findings, choices, isCutShort, isForeign: isForeignDocument(facts) };
  }

  /** Those that overlap no other finding. */
  private *inconsistencies(
    entries: Survey['entries'],
    others: readonly SpanFinding[],
    project: ProjectUsage,
  ): Task<SpanFinding[]> {
    const { english } = this.speller;
    const passages = entries.map(({ passage, analysis }) => {
      const isEnglish =
        analysis?.assignment.checked.includes(english) && analysis.unnamedWords + analysis.namedWords === 0;
      return isEnglish ? passage : undefined;
    });
    const taken = new Map<number, Finding[]>();
    const take = ({ at, finding }: Pick<SpanFinding, 'at' | 'finding'>): boolean => {
      const before = taken.get(at) ?? [];
      taken.set(at, [...before, finding]);
      return before.every(({ start, end }) => end <= finding.start || finding.end <= start);
    };
    others.forEach(take);
    const found = yield* inconsistenciesIn(english, passages, project);
    return found.filter(take).map((one) => ({ ...one, language: english, isLanguageCertain: true }));
  }

  *survey(spans: readonly SpanText[], request: CheckRequest): Task<Survey> {
    const { speller, store } = this;
    const entries = yield* store.update(spans, request.languagesOf ?? (() => speller.englishOnly));
    return yield* survey(speller, entries, store.usage, request);
  }
}
