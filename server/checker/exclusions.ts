/** What the settings and a document's directives keep from being flagged. */
import type { Code } from '../../shared/settings.ts';
import type { Directives } from './directives/directives.ts';
import { type Matches, type PatternRunner, parsePattern } from './patterns.ts';
import type { Profile } from './profile.ts';
import { type Range, overlapTest } from './ranges.ts';

export class Exclusions {
  /** A notice for each pattern that could not be read or run. */
  readonly skipped: string[] = [];
  private readonly ignoring: readonly RegExp[];
  private readonly including: readonly RegExp[];
  private readonly byCode: ReadonlyMap<Code, (range: Range) => boolean>;
  private isExcluded: ((range: Range) => boolean) | undefined;

  constructor(
    private readonly source: string,
    private readonly directives: Directives,
    private readonly profile: Profile,
  ) {
    const ownIncluding = this.parse(directives.includePatterns);
    this.ignoring = [...profile.patterns, ...this.parse(directives.ignorePatterns)];
    this.including = ownIncluding.length > 0 ? ownIncluding : profile.cspell.includePatterns;
    this.byCode = new Map([...directives.silencedCodes].map(([code, ranges]) => [code, overlapTest(ranges)]));
  }

  get isComplete(): boolean {
    return this.skipped.length === 0;
  }

  /** Runs the patterns. It must come before `silences`. */
  async search(runner: PatternRunner): Promise<void> {
    const { source, directives, profile, ignoring, including, skipped } = this;
    const matches = await runner.matches(profile.matchPattern, [...ignoring, ...including], source, skipped);
    this.isExcluded = silenceTest(
      directives.silenced,
      matches.slice(0, ignoring.length),
      matches.slice(ignoring.length),
    );
  }

  silences(range: Range, code: Code): boolean {
    return this.isExcluded?.(range) === true || this.byCode.get(code)?.(range) === true;
  }

  private parse(texts: readonly string[]): RegExp[] {
    return texts
      .flatMap((text) => this.profile.cspell.expandPattern(text))
      .flatMap((text) => parsePattern(text, 'A directive', (message) => this.skipped.push(message)) ?? []);
  }
}

function silenceTest(silenced: readonly Range[], ignored: Matches, included: Matches): (range: Range) => boolean {
  const rangesOf = (found: Matches): Range[] => found.flatMap((ranges) => ranges ?? []);
  const isIgnored = overlapTest([...silenced, ...rangesOf(ignored)]);
  // Better to check too much than to pass a document unread.
  if (included.length === 0 || included.includes(undefined)) return isIgnored;
  const isIncluded = overlapTest(rangesOf(included));
  return (range) => isIgnored(range) || !isIncluded(range);
}

/** What a document's directives ask for in vain. */
export function unmetDirectives({ settings }: Directives, profile: Profile): string[] {
  const missing = (settings.dictionaries ?? []).filter(
    (name) => !/^!/.test(name) && !profile.cspell.hasDictionary(name),
  );
  return missing.map((name) => `A directive: the dictionary "${name}" is skipped, because nothing defines it.`);
}
