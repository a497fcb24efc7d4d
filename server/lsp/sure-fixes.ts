/** Fixes that are likely enough to be named in a message, and to push unlikely ones out of a menu. */
import { needsSentence } from '../../shared/settings.ts';
import type { Task } from '../checker/checker.ts';
import type { Problem, SourceFix } from '../checker/problem.ts';
import type { Profile } from '../checker/profile.ts';

const SURE_CONFIDENCE = 0.85;
/** A fix with less than this share of a sure one's confidence is almost never the right one. */
const FAR_BEHIND = 0.001;
/** The characters on either side of a word that its fix is taken to depend on. */
const CONTEXT = 24;

export function sureFixOf(problem: Problem): string | undefined {
  // The message already says all that there is to do.
  if (problem.code === 'repeated-word' || needsSentence(problem.code)) return undefined;
  if (problem.language.hasSlowFixes) return undefined;
  const [best] = problem.fixes();
  return best && best.confidence >= SURE_CONFIDENCE ? best.text : undefined;
}

/** Best first. */
export function fixesWorthOffering(problem: Problem): readonly SourceFix[] {
  const fixes = problem.fixes();
  if (fixes.length === 0 || fixes[0].confidence < SURE_CONFIDENCE) return fixes;
  return fixes.filter(({ confidence }) => confidence >= FAR_BEHIND * fixes[0].confidence);
}

/** What a ranking rests on, beside the text. */
interface Basis {
  readonly profile?: Profile;
  readonly projectVersion?: number;
}

interface Ranked extends Basis {
  readonly fix: string | undefined;
}

/**
 * The sure fixes of one document's problems. Ranking takes milliseconds a word, so each result is kept under the word
 * and its neighbours, for as long as they are in the document.
 */
export class SureFixes {
  private ranked = new Map<string, Ranked>();
  private keys = new Map<Problem, string>();
  private basis: Basis = {};

  /** Moves on to the problems of a new check. */
  follow(problems: readonly Problem[], text: string, { profile, projectVersion }: Basis): void {
    const earlier = this.ranked;
    this.basis = { profile, projectVersion };
    this.keys = new Map();
    this.ranked = new Map();
    for (const problem of problems) {
      const before = text.slice(Math.max(0, problem.start - CONTEXT), problem.start);
      const key = [problem.code, before, text.slice(problem.start, problem.end + CONTEXT)].join('\0');
      const known = earlier.get(key);
      this.keys.set(problem, key);
      if (known) this.ranked.set(key, known);
    }
  }

  /** After a change of settings the old fix stands until there is a new one, so that messages do not flicker. */
  of(problem: Problem): string | undefined {
    return this.ranked.get(this.keys.get(problem) ?? '')?.fix;
  }

  isRanked(problem: Problem): boolean {
    const known = this.ranked.get(this.keys.get(problem) ?? '');
    const { profile, projectVersion } = this.basis;
    return known !== undefined && known.profile === profile && known.projectVersion === projectVersion;
  }

  /** Says whether any fix is news. */
  *rank(problems: readonly Problem[]): Task<boolean> {
    let hasNews = false;
    for (const problem of problems) {
      const key = this.keys.get(problem);
      if (key === undefined || this.isRanked(problem)) continue;
      const fix = sureFixOf(problem);
      hasNews ||= fix !== this.of(problem);
      this.ranked.set(key, { fix, ...this.basis });
      yield;
    }
    return hasNews;
  }
}
