/** What the settings and a document's directives keep from being flagged. */
import type { Code } from '../../shared/settings.ts';
import { once } from '../engine/common/once.ts';
import type { Directives } from './directives/directives.ts';
import { type Matches, type PatternRunner, parsePattern } from './patterns.ts';
import type { Profile } from './profile.ts';
import { type Range, overlapTest } from './ranges.ts';

export interface Exclusions {
  isSilenced(range: Range, code: Code): boolean;
  /** Whether every pattern could be read and run. */
  isComplete(): boolean;
  /** A notice for each that could not. They are not run until one of the questions above is asked. */
  readonly skipped: readonly string[];
}

export function exclusionsIn(
  source: string,
  directives: Directives,
  profile: Profile,
  runner: PatternRunner,
): Exclusions {
  const skipped: string[] = [];
  const parse = (texts: readonly string[]): RegExp[] =>
    texts
      .flatMap((text) => profile.cspell.expandPattern(text))
      .flatMap((text) => parsePattern(text, 'A directive', (message) => skipped.push(message)) ?? []);
  const ignoring = [...profile.patterns, ...parse(directives.ignorePatterns)];
  const ownIncluding = parse(directives.includePatterns);
  const including = ownIncluding.length > 0 ? ownIncluding : profile.cspell.includePatterns;
  // Most documents have no finding, and so need no search.
  const test = once(() => {
    const matches = runner.matches(profile.runWithTimeLimit, [...ignoring, ...including], source, skipped);
    return silenceTest(directives.silenced, matches.slice(0, ignoring.length), matches.slice(ignoring.length));
  });
  const isComplete = (): boolean => {
    test();
    return skipped.length === 0;
  };
  const byCode = new Map([...directives.silencedCodes].map(([code, ranges]) => [code, overlapTest(ranges)]));
  return { isSilenced: (range, code) => test()(range) || byCode.get(code)?.(range) === true, isComplete, skipped };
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
