/** What the settings and a document's directives keep from being flagged. */
import type { Directives } from './directives/directives.ts';
import { type PatternRunner, parsePattern } from './patterns.ts';
import type { Profile } from './profile.ts';
import { type Range, overlapTest } from './ranges.ts';

export interface Exclusions {
  isSilenced(range: Range): boolean;
  /** A notice for each pattern that could not be read or run. */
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
  const matches = runner.matches(profile.runWithTimeLimit, [...ignoring, ...including], source, skipped);
  const rangesOf = (found: typeof matches): Range[] => found.flatMap((ranges) => ranges ?? []);
  const isIgnored = overlapTest([...directives.silenced, ...rangesOf(matches.slice(0, ignoring.length))]);
  const included = matches.slice(ignoring.length);
  // Better to check too much than to pass a document unread.
  if (included.length === 0 || included.includes(undefined)) return { isSilenced: isIgnored, skipped };
  const isIncluded = overlapTest(rangesOf(included));
  return { isSilenced: (range) => isIgnored(range) || !isIncluded(range), skipped };
}

/** What a document's directives ask for in vain. */
export function unmetDirectives({ settings }: Directives, profile: Profile): string[] {
  const missing = (settings.dictionaries ?? []).filter(
    (name) => !/^!/.test(name) && !profile.cspell.hasDictionary(name),
  );
  return missing.map((name) => `A directive: the dictionary "${name}" is skipped, because nothing defines it.`);
}
