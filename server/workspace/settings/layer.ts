/**
 * Settings come in layers: the editor's, a cspell configuration's, spellsense.json's, and the overrides in each.
 * Later layers win, and lists add up.
 */
import { basename } from 'node:path';
import { CODES, type Code, type ListFormat, type Settings, type Severity } from '../../../shared/settings.ts';
import type { DocumentPlace } from '../../checker/checker.ts';
import type { Scalars } from '../../checker/profile.ts';
import type { Warn } from '../../checker/errors.ts';
import { pathMatcher } from '../files/globs.ts';
import { resolveSetting } from '../files/paths.ts';
import { type WordList, addPlainEntry, emptyList, parseForbidden } from '../../checker/words/word-lists.ts';
import { parsePattern } from '../../checker/patterns.ts';

/** A file that some settings name. */
export interface NamedFile {
  readonly path: string;
  /** What named it, for messages. */
  readonly source: string;
  /** Whether the user named it, rather than the workspace. */
  readonly isUsersOwn: boolean;
}

export interface ListFile extends NamedFile {
  readonly format: ListFormat;
  readonly isOptional?: boolean;
  /** Several words to a line. */
  readonly isSplit?: boolean;
  readonly isSuggested?: boolean;
}

export interface Layer {
  /** Tells layers apart in cache keys. */
  readonly id: number;
  readonly scalars: Partial<Scalars>;
  readonly severities: Partial<Record<Code, Severity>>;
  readonly words: WordList;
  readonly listFiles: readonly ListFile[];
  /** Null takes back an earlier layer's. */
  readonly projectModel: NamedFile | null | undefined;
  readonly patterns: readonly RegExp[];
  ignores(path: string): boolean;
  appliesTo(document: DocumentPlace): boolean;
}

export interface Origin {
  readonly source: string;
  /** The folder that paths and globs start from. */
  readonly base: string | undefined;
  readonly isUsersOwn: boolean;
}

function formatOfList(path: string): ListFormat {
  if (path.endsWith('.add')) return 'vim';
  return /^\.?hunspell_/.test(basename(path)) ? 'hunspell' : 'plain';
}

function forbiddenIn(setting: Settings['forbiddenWords']): WordList['forbidden'] {
  if (Array.isArray(setting)) return setting.map(parseForbidden);
  return Object.entries(setting).map(([word, replacements]) => ({
    word,
    replacements: [replacements].flat().filter(Boolean),
  }));
}

let layerCount = 0;

export function layerOf(settings: Partial<Settings>, origin: Origin, warn: Warn, extras: Partial<Layer> = {}): Layer {
  const {
    words = [],
    ignoreWords = [],
    wordLists = [],
    forbiddenWords = [],
    ignorePaths = [],
    ignorePatterns = [],
    severity = {},
    projectModel,
    ...others
  } = settings;
  const { source, base, isUsersOwn } = origin;
  const list = emptyList();
  const named = (path: string): NamedFile => ({
    path: resolveSetting(path, base ?? process.cwd()),
    source,
    isUsersOwn,
  });
  for (const word of words) addPlainEntry(list, word);
  const forbidden = [...list.forbidden, ...forbiddenIn(forbiddenWords)];
  const projectModelFile = projectModel ? named(projectModel) : undefined;
  return {
    id: ++layerCount,
    scalars: Object.fromEntries(Object.entries(others).filter(([key]) => key !== 'overrides' && key !== 'files')),
    severities: typeof severity === 'string' ? Object.fromEntries(CODES.map((code) => [code, severity])) : severity,
    words: { accepted: list.accepted, ignored: [...ignoreWords], forbidden },
    listFiles: wordLists
      .map((entry) => (typeof entry === 'string' ? { path: entry } : entry))
      .map(({ path, format }) => ({ ...named(path), format: format ?? formatOfList(path) })),
    projectModel: projectModel === '' ? null : projectModelFile,
    patterns: ignorePatterns.flatMap((pattern) => parsePattern(pattern, source, warn) ?? []),
    ignores: pathMatcher(ignorePaths, base),
    appliesTo: () => true,
    ...extras,
  };
}

export function forFiles(globs: string | readonly string[], base: string | undefined): Layer['appliesTo'] {
  const matches = pathMatcher([globs].flat(), base);
  return ({ path }) => path !== undefined && matches(path);
}

/** Some settings as a layer, followed by a layer for each of their overrides. */
export function layersOf(settings: Partial<Settings>, origin: Origin, warn: Warn): Layer[] {
  const overrides = (settings.overrides ?? []).map((override) =>
    layerOf(override, origin, warn, { appliesTo: forFiles(override.files, origin.base) }),
  );
  return [layerOf(settings, origin, warn), ...overrides];
}
