import { isAbsolute, resolve, sep } from '#path';
import picomatch from 'picomatch';
import type { System } from '../host.ts';
import { pathWithin, resolveSetting } from './paths.ts';

export type PathTest = (path: string) => boolean;

export interface GlobRule {
  readonly isNegated: boolean;
  readonly matches: PathTest;
}

/** Brackets that make a pattern: `(a|b)` with or without a mark before it, `@(a)`, `?(a)`, `+(a)` and `!(a)`. */
const PATTERN_GROUP = String.raw`\([^/]*\|[^/]*\)|[@?+!]\([^()/]*\)`;
const ROUND_BRACKET = new RegExp(String.raw`(\\.|\[[^\]/]*\]|${PATTERN_GROUP})|[()]`, 'g');
const GLOB_MARK = new RegExp(String.raw`[*?[{\\]|${PATTERN_GROUP}`);
/** `${cwd}/`, `~/`, `./` or `../../`: the glob names the folder that it starts from. */
const OWN_START = /^(?:\$\{\w+[^}]*\}|~(?=\/)|\.\.?(?=\/))(?:\/\.\.?(?=\/))*/;

/** With the sign that it escapes, if any. Windows allows no `*` or `?` in a name, so there those need no escape. */
const BACKSLASH = sep !== '/' ? /\\([[\](){}!+@# ])?/g : /\\([[\](){}!+@# *?\\])?/g;

/** `docs\sub`, as people on Windows write it, in the form that globs have. */
export function withSlashes(glob: string): string {
  return glob.replace(BACKSLASH, (found, escaped?: string) => (escaped === undefined ? '/' : found));
}

export const isGlob = (text: string): boolean => GLOB_MARK.test(text);

/** Tests a relative path with forward slashes. Round brackets are part of a name, as in `app/(shop)`. */
export function compileGlob(glob: string, { ignoresCase }: System, dot = true): PathTest {
  const escaped = glob.replace(ROUND_BRACKET, (bracket, kept?: string) => kept ?? `[${bracket}]`);
  const matches = picomatch(escaped, { dot, nonegate: true, nocase: ignoresCase });
  return (path) => matches(path);
}

/** The folder that a glob names before its first wildcard, and the rest. */
export function splitGlob(glob: string): { folder: string; pattern: string } {
  const parts = glob.split('/');
  const first = parts.findIndex(isGlob);
  if (first < 0) return { folder: glob, pattern: '' };
  return { folder: parts.slice(0, first).join('/') + (first > 0 ? '/' : ''), pattern: parts.slice(first).join('/') };
}

/** Moves a leading `../`, `${cwd}` or absolute path from a glob into its base. */
export function rebase(glob: string, base: string, system: System): { folder: string; pattern: string } {
  const start = OWN_START.exec(glob)?.[0];
  if (start) return { folder: resolveSetting(start, base, system), pattern: glob.slice(start.length) };
  const inner = isAbsolute(glob) && glob.split('/').length > 2 ? pathWithin(base, resolve(glob)) : undefined;
  return { folder: base, pattern: inner ? `/${inner}` : glob };
}

/** A test of the part of a path that lies within a folder; or with no folder, of all of it. */
export function within(folder: string | undefined, matches: PathTest): PathTest {
  return (path) => {
    const inner = folder === undefined ? path.replaceAll('\\', '/').replace(/^\//, '') : pathWithin(folder, path);
    return inner !== undefined && matches(inner);
  };
}

/** As in .gitignore, with braces too: a bare name counts at any depth, and a folder covers what is in it. */
export function ignoreRule(glob: string, base: string | undefined, system: System): GlobRule {
  const isNegated = glob.startsWith('!');
  const written = withSlashes(glob.slice(isNegated ? 1 : 0));
  const { folder, pattern } = base === undefined ? { folder: base, pattern: written } : rebase(written, base, system);
  const bare = pattern.replace(/\/$/, '');
  const isAnchored = bare.includes('/') && folder !== undefined;
  const relative = bare.replace(/^\.?\//, '') || '*';
  const anchored = isAnchored ? relative : `**/${relative}`;
  const tests = [compileGlob(anchored, system), compileGlob(`${anchored}/**`, system)];
  return { isNegated, matches: within(folder, (inner) => tests.some((test) => test(inner))) };
}

export const namesSomething = (glob: string): boolean => /[^!./]/.test(glob);

/** The last glob that matches decides, so `!` takes back. Only `./` and `../` start from `base` rather than `root`. */
export function pathMatcher(system: System, globs: readonly string[], base: string | undefined, root = base): PathTest {
  const rules = globs
    .filter(namesSomething)
    .map((glob) => ignoreRule(glob, /^!?\.\.?[/\\]/.test(glob) ? base : root, system));
  return (path) => rules.findLast(({ matches }) => matches(path))?.isNegated === false;
}
