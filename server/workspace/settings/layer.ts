/**
 * Settings come in layers: the editor's, a cspell configuration's, spellsense.json's, and the overrides in each.
 * Later layers win, and lists add up.
 */
import { basename } from '#path';
import {
  type HouseTerm,
  CODES,
  type Code,
  type Override,
  type Settings,
  type Severity,
} from '../../../shared/settings.ts';
import type { DocumentPlace } from '../../checker/checker.ts';
import { formatCalled } from '../../checker/document-kind.ts';
import type { Warn } from '../../checker/errors.ts';
import type { Dialect } from '../../checker/languages/tags.ts';
import { parsePattern } from '../../checker/patterns.ts';
import type { Scalars } from '../../checker/profile.ts';
import { type FileFormat, type WordList, listOfEntries, parseForbidden } from '../../checker/words/word-lists.ts';
import { pathMatcher } from '../files/globs.ts';
import { resolveSetting } from '../files/paths.ts';
import type { System } from '../host.ts';
import { isRecord, Losses, validateSettings } from './validate.ts';

/** A file that some settings name. */
export interface NamedFile {
  readonly path: string;
  /** What named it, for messages. */
  readonly source: string;
  /** Whether the user named it, rather than the workspace. */
  readonly isUsersOwn: boolean;
  readonly isOptional?: boolean;
}

export interface ListFile extends NamedFile {
  readonly format: FileFormat;
  /** Several words to a line. */
  readonly isSplit?: boolean;
  readonly isSuggested?: boolean;
}

export interface Layer {
  /** Tells layers apart in cache keys. */
  readonly id: number;
  readonly scalars: Partial<Scalars>;
  readonly severities: Partial<Record<Code, Severity>>;
  readonly wordLists: readonly WordList[];
  readonly listFiles: readonly ListFile[];
  /** Folders and files of Hunspell dictionaries. */
  readonly dictionaryPaths: readonly NamedFile[];
  /** Whether its words are accepted only with their own capitals. */
  readonly isCaseSensitive: boolean;
  /** Accepted beside the language's own. */
  readonly addedDialects: readonly Dialect[];
  /** Null takes back an earlier layer's. */
  readonly projectModel: NamedFile | null | undefined;
  readonly patterns: readonly RegExp[];
  readonly baseline?: NamedFile;
  /** Whether it is another checker's, whose forbidden words mean only themselves. */
  readonly isForeign?: boolean;
  /** Why exclusions that it may have had could not be read. */
  readonly unread: readonly string[];
  /** The format that its files are read in. */
  readonly format?: string;
  ignores(path: string): boolean | Promise<boolean>;
  appliesTo(document: DocumentPlace): boolean;
}

export interface Origin {
  readonly source: string;
  /** The folder that paths and globs start from. */
  readonly base: string | undefined;
  /** Where globs start, if not there. */
  readonly globRoot?: string;
  readonly isUsersOwn: boolean;
  readonly system: System;
}

export function formatOfList(path: string): FileFormat {
  if (path.endsWith('.dic')) return 'dic';
  if (path.endsWith('.add')) return 'vim';
  return /^\.?hunspell_/.test(basename(path)) ? 'hunspell' : 'plain';
}

function forbiddenIn(setting: Settings['forbiddenWords']): WordList['forbidden'] {
  if (Array.isArray(setting)) return setting.map(parseForbidden);
  return Object.entries(setting).map(([word, value]) => {
    const { use = [], reason }: HouseTerm = isRecord(value) ? value : { use: value as string[] };
    return { word, replacements: [use].flat().filter(Boolean), reason };
  });
}

let layerCount = 0;

export function layerOf(settings: Partial<Settings>, origin: Origin, warn: Warn, extras: Partial<Layer> = {}): Layer {
  const {
    words = [],
    ignoreWords = [],
    wordLists = [],
    dictionaryPaths = [],
    forbiddenWords = [],
    ignorePaths = [],
    ignorePatterns = [],
    severity = {},
    projectModel,
    ...others
  } = settings;
  const { source, base, isUsersOwn, system } = origin;
  const list = listOfEntries(words);
  const { lose, messages: unread } = new Losses(warn);
  const named = (path: string): NamedFile => ({
    path: resolveSetting(path, base ?? system.cwd, system),
    source,
    isUsersOwn,
  });
  const forbidden = [...list.forbidden, ...forbiddenIn(forbiddenWords)];
  const projectModelFile = projectModel ? named(projectModel) : undefined;
  return {
    id: ++layerCount,
    scalars: Object.fromEntries(Object.entries(others).filter(([key]) => key !== 'overrides' && key !== 'files')),
    severities: typeof severity === 'string' ? Object.fromEntries(CODES.map((code) => [code, severity])) : severity,
    wordLists: [{ ...list, ignored: [...ignoreWords], forbidden, source: { path: source } }],
    dictionaryPaths: dictionaryPaths.map(named),
    isCaseSensitive: false,
    addedDialects: [],
    listFiles: wordLists
      .map((entry) => (typeof entry === 'string' ? { path: entry } : entry))
      .map(({ path, format }) => ({ ...named(path), format: format ?? formatOfList(path) })),
    projectModel: projectModel === '' ? null : projectModelFile,
    patterns: ignorePatterns.flatMap((pattern) => parsePattern(pattern, source, lose) ?? []),
    unread,
    ignores: pathMatcher(system, ignorePaths, base, origin.globRoot),
    appliesTo: () => true,
    ...extras,
  };
}

function layerOfOverride({ format: name, ...settings }: Override, origin: Origin, warn: Warn): Layer {
  const matches = pathMatcher(origin.system, [settings.files].flat(), origin.base, origin.globRoot);
  const format = name === undefined ? undefined : formatCalled(name);
  const losses = new Losses(warn);
  if (name !== undefined && format === undefined)
    losses.lose(`${origin.source}: "format" is "${name}", but must be a known format, such as "html" or "markdown".`);
  const layer = layerOf(settings, origin, warn, {
    format,
    appliesTo: ({ path }) => path !== undefined && matches(path),
  });
  return { ...layer, unread: [...losses.messages, ...layer.unread] };
}

/** Some settings as they were written, as a layer, followed by a layer for each of their overrides. */
export function layersOf(written: unknown, origin: Origin, losses: Losses): Layer[] {
  const { warn } = losses;
  const settings = validateSettings(written, origin.source, warn, losses.lose);
  const layer = layerOf(settings, origin, warn);
  const overrides = (settings.overrides ?? []).map((override) => layerOfOverride(override, origin, warn));
  return [{ ...layer, unread: [...losses.messages, ...layer.unread] }, ...overrides];
}
