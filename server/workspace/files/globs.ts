import picomatch from 'picomatch';
import { pathWithin } from './paths.ts';

/**
 * Matches paths as .gitignore does, with braces too: a bare name counts at any depth, a folder covers what is in it,
 * and `!` takes back.
 */
export function pathMatcher(globs: readonly string[], base: string | undefined): (path: string) => boolean {
  const rules = globs
    .filter((glob) => /[^!./]/.test(glob))
    .map((glob) => {
      const isNegated = glob.startsWith('!');
      const bare = glob.replace(/^!/, '').replace(/\/$/, '');
      const isAnchored = bare.includes('/') && base !== undefined;
      const relative = bare.replace(/^\.?\//, '');
      const anchored = isAnchored ? relative : `**/${relative}`;
      return { isNegated, matches: picomatch([anchored, `${anchored}/**`], { dot: true }) };
    });
  return (path) => {
    if (rules.length === 0) return false;
    const inner = base === undefined ? path.replaceAll('\\', '/').replace(/^\//, '') : pathWithin(base, path);
    if (inner === undefined) return false;
    const lastMatch = rules.findLast(({ matches }) => matches(inner));
    return lastMatch !== undefined && !lastMatch.isNegated;
  };
}
