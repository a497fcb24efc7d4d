/** Matches paths as cspell does, where that is not as git does. */
import {
  type GlobRule,
  type PathTest,
  compileGlob,
  ignoreRule,
  isGlob,
  namesSomething,
  rebase,
  within,
} from '../files/globs.ts';
import { pathWithin, resolveSetting } from '../files/paths.ts';
import type { System } from '../host.ts';
import { isRecord } from '../settings/validate.ts';
import { type Part, strings } from './config.ts';

type Place = Pick<Part, 'config' | 'origin' | 'globRoot' | 'project'>;

interface Glob {
  readonly text: string;
  readonly root: string | undefined;
}

const TRAILING_COMMENT = /(?:^|\s)#.*/;
const ANYWHERE = /^!?\*\*/;

/** Each is a string, or `{ glob, root }`. */
function globsOf({ config, globRoot, origin: { system } }: Place, key: string): Glob[] {
  return [config[key]].flat().flatMap((item) => {
    const { glob, root } = isRecord(item) ? item : { glob: item, root: undefined };
    const ownRoot = typeof root === 'string' ? resolveSetting(root, globRoot ?? system.cwd, system) : globRoot;
    const texts = strings(glob).map((text) => text.replace(TRAILING_COMMENT, '').replace(/^(?:!!)+/, ''));
    return texts.map((text) => ({ text: text.trim(), root: ownRoot })).filter(({ text }) => text !== '');
  });
}

/** A glob that begins with `**` is not confined to its file's folder. */
function ruleFrom({ project, origin: { system } }: Place, { text, root }: Glob, compile: typeof ignoreRule): GlobRule {
  if (!ANYWHERE.test(text)) return compile(text, root, system);
  const inProject = compile(text, project, system);
  const elsewhere = compile(text, undefined, system);
  const isInProject = (path: string): boolean => project !== undefined && pathWithin(project, path) !== undefined;
  return { ...inProject, matches: (path) => (isInProject(path) ? inProject : elsewhere).matches(path) };
}

/** A `!` glob wins wherever it stands. */
function matcherOf(rules: readonly GlobRule[]): PathTest {
  return (path) => {
    const matching = rules.filter(({ matches }) => matches(path));
    return matching.length > 0 && matching.every(({ isNegated }) => !isNegated);
  };
}

/** For `ignorePaths` and an override's `filename`. */
export function looseMatcher(places: readonly Place[], key: string): PathTest {
  const rulesOf = (place: Place): GlobRule[] =>
    globsOf(place, key)
      .filter(({ text }) => namesSomething(text))
      .map((glob) => ruleFrom(place, glob, ignoreRule));
  return matcherOf(places.flatMap(rulesOf));
}

/** `*.md` is for one folder only. */
function strictRule(glob: string, base: string | undefined, system: System, dot: boolean): GlobRule {
  if (glob.startsWith('!')) return ignoreRule(glob, base, system);
  const { folder, pattern } = base === undefined ? { folder: base, pattern: glob } : rebase(glob, base, system);
  const relative = pattern.replace(/^\.?(?:\/|$)/, '').replace(/\/$/, '/**') || '**';
  const matches = compileGlob(isGlob(relative) ? relative : `${relative}{,/**}`, system, dot);
  return { isNegated: false, matches: within(folder, matches) };
}

/** For `files`. Without any, every file is wanted. */
export function filesMatcher(places: readonly Place[], dot: boolean): PathTest {
  const compile: typeof ignoreRule = (glob, base, system) => strictRule(glob, base, system, dot);
  const rules = places.flatMap((place) => globsOf(place, 'files').map((glob) => ruleFrom(place, glob, compile)));
  return rules.length === 0 ? () => true : matcherOf(rules);
}
