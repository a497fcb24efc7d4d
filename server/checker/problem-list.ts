/** Turns one check's findings into problems, less those that the settings, the directives or the limits rule out. */
import type { Code } from '../../shared/settings.ts';
import { once } from '../engine/common/once.ts';
import type { Mistake } from '../engine/finding.ts';
import type { Speller } from '../engine/speller.ts';
import { keyOf } from '../engine/text/keys.ts';
import type { Span } from '../formats/format.ts';
import type { CheckedSource } from './checked-source.ts';
import type { Directives } from './directives/directives.ts';
import { HeldProblem, Problem } from './problem.ts';
import type { Profile } from './profile.ts';
import type { Range } from './ranges.ts';
import { isRunTogether } from './words/compound-words.ts';

export interface Rules {
  readonly profile: Profile;
  readonly speller: Speller;
  readonly directives: Directives;
  isSilenced(range: Range, code: Code): boolean;
  /** It may look at the disk, and so is asked only if there is something to fix. */
  whyNotFixed(): string | undefined;
}

export interface Outcome {
  /** In source order. */
  readonly problems: readonly Problem[];
  readonly notices: readonly string[];
  readonly isCutShort: boolean;
  readonly whyNotFixed: string | undefined;
}

/** A directive may name the word, the phrase that it is in, or the whole identifier. */
function isAcceptedBy({ words }: Directives, span: Span, finding: Mistake): boolean {
  if (words.size === 0) return false;
  const names = [finding.text, finding.acceptance ?? '', span.text.slice(0, 100)];
  return names.some((name) => words.has(keyOf(name)));
}

function isAcceptedByCspell({ cspell }: Profile, speller: Speller, { code, text }: Mistake): boolean {
  if (code !== 'non-word') return false;
  return text.length < cspell.minWordLength || (cspell.allowsCompounds && isRunTogether(speller, text));
}

function cutShortNotice(found: number, maxFindings: number): string {
  const cause = found === maxFindings ? `${maxFindings} findings` : 'too many unknown words';
  return `Checking stopped after ${cause}, and the rest was skipped; raise maxFindings to check it.`;
}

export class ProblemList {
  private readonly whyNotFixed: () => string | undefined;
  private hasLongWord = false;

  constructor(
    private readonly checked: CheckedSource,
    private readonly rules: Rules,
  ) {
    this.whyNotFixed = once(rules.whyNotFixed);
  }

  /** Undefined if the finding is not to be shown. */
  problemOf(span: Span, finding: Mistake, mayBeFixed: boolean): Problem | undefined {
    const { profile, speller, directives, isSilenced } = this.rules;
    const KindOfProblem = mayBeFixed && this.whyNotFixed() === undefined ? Problem : HeldProblem;
    const problem = new KindOfProblem(this.checked, span, finding, profile.severities[finding.code]);
    if (problem.severity === 'off' || isSilenced(problem, problem.code)) return undefined;
    if (finding.smallWords?.some((word) => span.isSetApart(word))) return undefined;
    if (isAcceptedBy(directives, span, finding) || isAcceptedByCspell(profile, speller, finding)) return undefined;
    if (finding.end - finding.start <= profile.settings.maxWordLength) return problem;
    this.hasLongWord = true;
    return undefined;
  }

  finish(all: readonly Problem[], hasStopped: boolean): Outcome {
    const { autocorrect, maxFindings, maxWordLength } = this.rules.profile.settings;
    const problems = all.toSorted((a, b) => a.start - b.start).slice(0, maxFindings);
    for (const problem of problems) this.checked.noteFlagged(problem);
    const whyNotFixed = autocorrect || problems.length > 0 ? this.whyNotFixed() : undefined;
    const notices: string[] = [];
    if (autocorrect && whyNotFixed !== undefined) notices.push(`Not corrected: ${whyNotFixed}.`);
    if (this.hasLongWord)
      notices.push(`Words of more than ${maxWordLength} letters were skipped; raise maxWordLength to check them.`);
    const isCutShort = hasStopped || all.length > maxFindings;
    if (isCutShort) notices.push(cutShortNotice(problems.length, maxFindings));
    return { problems, notices, isCutShort, whyNotFixed };
  }
}
