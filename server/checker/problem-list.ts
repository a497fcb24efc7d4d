/** Turns one check's findings into problems, less those that the settings, the directives or the limits rule out. */
import { mayBeWrongOnPurpose } from './test-strings.ts';
import { type BaselineEntry, notInBaseline } from './baseline.ts';
import type { SpanFinding } from '../engine/document-check.ts';
import type { English } from '../engine/english/english.ts';
import type { Finding } from '../engine/finding.ts';
import { keyOf } from '../engine/text/keys.ts';
import type { Span } from '../formats/format.ts';
import type { CheckedSource } from './checked-source.ts';
import type { Directives } from './directives/directives.ts';
import type { Exclusions } from './exclusions.ts';
import type { LanguagePlan } from './languages/document-languages.ts';
import { HeldProblem, Problem } from './problem.ts';
import type { Profile } from './profile.ts';
import { isRunTogether } from './words/compound-words.ts';

export interface Rules {
  readonly profile: Profile;
  readonly english: English;
  readonly directives: Directives;
  readonly exclusions: Exclusions;
  readonly languages: LanguagePlan;
  readonly pathInProject: string | undefined;
  readonly baseline: readonly BaselineEntry[];
  readonly whyNotFixed: string | undefined;
}

export interface Outcome {
  /** In source order. */
  readonly problems: readonly Problem[];
  readonly notices: readonly string[];
  readonly isCutShort: boolean;
  readonly whyNotFixed: string | undefined;
}

/** A directive may name the word, the phrase that it is in, or the whole identifier. */
function isAcceptedBy({ words }: Directives, span: Span, finding: Finding): boolean {
  if (words.size === 0) return false;
  const names = [finding.text, finding.acceptance ?? '', span.text.slice(0, 100)];
  return names.some((name) => words.has(keyOf(name)));
}

function isAcceptedByCspell({ cspell }: Profile, english: English, { code, text }: Finding): boolean {
  if (code !== 'non-word') return false;
  return text.length < cspell.minWordLength || (cspell.allowsCompounds && isRunTogether(english, text));
}

function cutShortNotice(found: number, maxFindings: number): string {
  const cause = found === maxFindings ? `${maxFindings} findings` : 'too many unknown words';
  return `Checking stopped after ${cause}, and the rest was skipped; raise maxFindings to check it.`;
}

export class ProblemList {
  private hasLongWord = false;

  constructor(
    private readonly checked: CheckedSource,
    private readonly rules: Rules,
  ) {}

  outcomeOf(findings: readonly SpanFinding[], hasStopped: boolean): Outcome {
    const { autocorrect, maxFindings, maxWordLength } = this.rules.profile.settings;
    const inOrder = findings.flatMap((found) => this.problemOf(found) ?? []).sort((a, b) => a.start - b.start);
    const all = notInBaseline(inOrder, this.rules.baseline);
    const problems = all.slice(0, maxFindings);
    for (const problem of problems) this.checked.noteFlagged(problem);
    const whyNotFixed = autocorrect || problems.length > 0 ? this.rules.whyNotFixed : undefined;
    const notices: string[] = [];
    if (autocorrect && whyNotFixed !== undefined) notices.push(`Not corrected: ${whyNotFixed}.`);
    if (this.hasLongWord)
      notices.push(`Words of more than ${maxWordLength} letters were skipped; raise maxWordLength to check them.`);
    const isCutShort = hasStopped || all.length > maxFindings;
    if (isCutShort) notices.push(cutShortNotice(problems.length, maxFindings));
    return { problems, notices, isCutShort, whyNotFixed };
  }

  /** Undefined if the finding is not to be shown. */
  private problemOf({ at, finding, language, isLanguageCertain }: SpanFinding): Problem | undefined {
    const { profile, english, directives, exclusions, languages, whyNotFixed } = this.rules;
    const span = languages.spans[at];
    const mayBeForeign = language === english && finding.code === 'non-word' && languages.isWordElsewhere(finding.text);
    if (mayBeForeign && span.kind === 'identifier') return undefined;
    const isSureOfLanguage = isLanguageCertain && !mayBeForeign && !languages.isDeclaredForeign(span);
    const mayBeFixed = whyNotFixed === undefined && language.isCalibrated && isSureOfLanguage;
    const KindOfProblem = mayBeFixed ? Problem : HeldProblem;
    const problem = new KindOfProblem(this.checked, span, finding, language, profile.severities[finding.code]);
    if (problem.severity === 'off' || exclusions.silences(problem, problem.code)) return undefined;
    const isInput =
      finding.code === 'non-word' && (span.isLiteral || (span.kind === 'string' && !span.text.includes(' ')));
    if (isInput && mayBeWrongOnPurpose(this.rules.pathInProject, this.checked.page, problem)) return undefined;
    if (finding.smallWords?.some((word) => span.isSetApart(word))) return undefined;
    if (isAcceptedBy(directives, span, finding) || isAcceptedByCspell(profile, english, finding)) return undefined;
    if (finding.end - finding.start <= profile.settings.maxWordLength) return problem;
    this.hasLongWord = true;
    return undefined;
  }
}
