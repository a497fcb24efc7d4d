/** The answers that the user gave for everywhere. */
import type { Problem, SourceFix } from '../../checker/problem.ts';

const keyOf = ({ code, word }: Problem): string => `${code} ${word.toLowerCase()}`;
const withCapital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Gives a fix for one word the capitals of another, or undefined if it is not plain which those are. */
function recased(fix: string, from: string, to: string): string | undefined {
  if (to === from) return fix;
  if (to === from.toUpperCase()) return fix.toUpperCase();
  return to === withCapital(from) ? withCapital(fix) : undefined;
}

export class StandingAnswers {
  constructor(
    private readonly skipped = new Set<string>(),
    private readonly fixes = new Map<string, { word: string; text: string }[]>(),
  ) {}

  copy(): StandingAnswers {
    return new StandingAnswers(new Set(this.skipped), new Map(this.fixes));
  }

  skip(problem: Problem): void {
    this.skipped.add(keyOf(problem));
  }

  skips(problem: Problem): boolean {
    return this.skipped.has(keyOf(problem));
  }

  fix(problem: Problem, { text }: SourceFix): void {
    this.fixes.set(keyOf(problem), [{ word: problem.word, text }, ...(this.fixes.get(keyOf(problem)) ?? [])]);
  }

  fixFor(problem: Problem): SourceFix | undefined {
    for (const { word, text } of this.fixes.get(keyOf(problem)) ?? []) {
      const written = recased(text, word, problem.word);
      if (written !== undefined) return problem.fixWith(written);
      const offered = problem.fixes().find((fix) => fix.text.toLowerCase() === text.toLowerCase());
      if (offered) return offered;
    }
    return undefined;
  }
}
