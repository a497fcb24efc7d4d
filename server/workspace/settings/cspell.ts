/** Reads cspell's configuration as layers. Nothing is run and nothing is fetched. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Settings } from '../../../shared/settings.ts';
import { languageOfLocales } from '../../checker/locales.ts';
import type { Warn } from '../../checker/errors.ts';
import { ancestors, resolveSetting } from '../files/paths.ts';
import { type Layer, type ListFile, type Origin, forFiles, layerOf } from './layer.ts';
import { isRecord } from './validate.ts';

type Config = Record<string, unknown>;

interface Part {
  readonly config: Config;
  readonly origin: Origin;
  readonly appliesTo?: Layer['appliesTo'];
}

/** Gives a configuration file's content, or undefined once it has said why not. */
export type ReadConfig = (path: string, origin: Origin) => Promise<unknown>;

/** cspell's own patterns, which the recognisers already cover. */
const BUILT_IN_PATTERN =
  /^(?:SpellChecker\w+|Urls|Email|RsaCert|SshRsa|Base64\w*|CommitHash(?:Link)?|(?:CStyle|CSS)?HexValues?|SHA|HashStrings|UnicodeRef|UUID|PublicKey|EscapeCharacters|href)$/i;
const PATTERN_ALIASES: Readonly<Record<string, Partial<Settings>>> = {
  string: { strings: false },
  phpheredoc: {},
  cstylecomment: { comments: false },
  everything: { enabled: false },
};
const UNSUPPORTED_KEYS = ['includeRegExpList', 'files'];
const STRING_KEYS = [
  'words',
  'userWords',
  'ignoreWords',
  'flagWords',
  'ignoreRegExpList',
  'dictionaries',
  'import',
  'language',
];
const IS_URL = /^[a-z][a-z+-]+:\/\//i;

const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
const records = (value: unknown): Config[] => [value].flat().filter(isRecord);

function importPath(name: string, folder: string): string {
  const local = resolveSetting(name, folder);
  if (/^[.~/]/.test(name) || existsSync(local)) return local;
  const inPackage = /\.\w+$/.test(name) ? name : `${name}/cspell-ext.json`;
  return (
    ancestors(folder)
      .map((parent) => join(parent, 'node_modules', inPackage))
      .find(existsSync) ?? local
  );
}

/** A configuration after all that it imports, each with its overrides. */
async function partsOf(
  config: Config,
  origin: Origin,
  read: ReadConfig,
  warn: Warn,
  seen: Set<string>,
): Promise<Part[]> {
  const parts: Part[] = [];
  for (const name of strings(config.import)) {
    const path = importPath(name, origin.base ?? process.cwd());
    if (IS_URL.test(name)) warn(`${origin.source}: the import ${name} is skipped, because Spellsense fetches nothing.`);
    if (IS_URL.test(name) || seen.has(path)) continue;
    const imported = await read(path, origin);
    if (isRecord(imported))
      parts.push(
        ...(await partsOf(imported, { ...origin, source: path, base: dirname(path) }, read, warn, seen.add(path))),
      );
  }
  const forLanguage = ({ languageId, locale }: Config): Layer['appliesTo'] => {
    const ids = strings(languageId ?? '*').flatMap((list) => list.split(/[\s,]+/));
    const isEnglish = /\*|\ben/i.test(strings(locale ?? '*').join());
    return (document) => isEnglish && (ids.includes('*') || ids.includes(document.languageId ?? ''));
  };
  return [
    ...parts,
    { config, origin },
    ...records(config.overrides).map((override) => ({
      config: override,
      origin,
      appliesTo: forFiles(strings(override.filename), globRoot(config, origin)),
    })),
    ...records(config.languageSettings).map((settings) => ({
      config: settings,
      origin,
      appliesTo: forLanguage(settings),
    })),
  ];
}

function globRoot(config: Config, { base }: Origin): string | undefined {
  if (base === undefined) return undefined;
  if (typeof config.globRoot === 'string') return resolveSetting(config.globRoot, base);
  return /[/\\]\.(?:vscode|config)$/.test(base) ? dirname(base) : base;
}

/** `name` turns a dictionary on, `!name` off and `!!name` on again: the most marks win. */
function enabledDictionaries(references: readonly string[]): Set<string> {
  const marks = new Map<string, number>();
  for (const reference of references) {
    const name = reference.replace(/^!+/, '');
    marks.set(name, Math.max(marks.get(name) ?? 0, reference.length - name.length));
  }
  return new Set([...marks].filter(([, count]) => count % 2 === 0).map(([name]) => name));
}

function wordSettings({ words, userWords, ignoreWords, flagWords }: Config): Partial<Settings> {
  return {
    words: [...strings(words), ...strings(userWords)],
    ignoreWords: strings(ignoreWords),
    forbiddenWords: strings(flagWords),
  };
}

/** A dictionary as a layer, which applies to a document if the parts that apply to it leave the dictionary on. */
function dictionaryLayer({ config: definition, origin }: Part, parts: readonly Part[], warn: Warn): Layer[] {
  const { name, path, type, noSuggest, addWords } = definition;
  const { source, base, isUsersOwn } = origin;
  const isOnIn = (some: readonly Part[]): boolean =>
    enabledDictionaries(some.flatMap(({ config }) => strings(config.dictionaries))).has(String(name));
  if (!parts.some((part) => isOnIn([part]))) return [];
  if (typeof path === 'string' && (IS_URL.test(path) || /\.b?trie/.test(path))) {
    warn(
      `${source}: the dictionary "${String(name)}" is skipped, because Spellsense ${IS_URL.test(path) ? 'fetches nothing' : 'does not read tries'}.`,
    );
    return [];
  }
  const listFiles = strings(path).map((file): ListFile => ({
    path: resolveSetting(file, base ?? process.cwd()),
    source,
    isUsersOwn,
    format: 'plain',
    isSplit: type === 'W' || type === 'C',
    isSuggested: noSuggest !== true,
    isOptional: addWords === true,
  }));
  return [
    layerOf(wordSettings(definition), origin, warn, {
      listFiles,
      appliesTo: (document) => isOnIn(parts.filter(({ appliesTo }) => appliesTo?.(document) ?? true)),
    }),
  ];
}

function warnOfSkipped({ config, origin: { source } }: Part, warn: Warn): void {
  const { others } = languageOfLocales(strings(config.language).join());
  if (others.length > 0)
    warn(`${source}: the language ${others.join(', ')} is skipped, because Spellsense checks only English.`);
  for (const key of UNSUPPORTED_KEYS)
    if (strings(config[key]).some((item) => !/^[*/]+$/.test(item)))
      warn(`${source}: "${key}" is skipped, because Spellsense does not support it.`);
  for (const key of STRING_KEYS) {
    const wrong = [config[key] ?? []].flat().find((item) => typeof item !== 'string' && item !== null);
    if (wrong !== undefined)
      warn(`${source}: "${key}" has ${JSON.stringify(wrong).slice(0, 60)}, but must have only strings.`);
  }
}

export async function cspellLayers(top: unknown, topOrigin: Origin, read: ReadConfig, warn: Warn): Promise<Layer[]> {
  if (!isRecord(top)) return [];
  const parts = await partsOf(top, topOrigin, read, warn, new Set([topOrigin.source]));
  // A name with no definition is one of cspell's bundled dictionaries, whose words the lexicon has.
  const definitions = new Map(
    parts.flatMap(({ config, origin }) =>
      records(config.dictionaryDefinitions).map(
        (definition) => [definition.name, { config: definition, origin }] as const,
      ),
    ),
  );
  const patterns = new Map(
    parts
      .flatMap(({ config }) => records(config.patterns))
      .map(({ name, pattern }) => [String(name).toLowerCase(), strings(pattern)]),
  );
  const expand = (name: string, open: readonly string[] = []): string[] =>
    open.includes(name)
      ? []
      : (patterns.get(name.toLowerCase())?.flatMap((inner) => expand(inner, [...open, name])) ??
        (BUILT_IN_PATTERN.test(name) ? [] : [name]));
  const isAlias = (name: string): boolean => Object.hasOwn(PATTERN_ALIASES, name.toLowerCase());

  // Overrides apply after all that is not one, wherever they were written.
  const layers = [...parts.filter((part) => !part.appliesTo), ...parts.filter((part) => part.appliesTo)].map((part) => {
    const { config, origin, appliesTo = () => true } = part;
    const { language } = languageOfLocales(strings(config.language).join());
    const ignored = strings(config.ignoreRegExpList).flatMap((name) => expand(name));
    warnOfSkipped(part, warn);
    const settings: Partial<Settings> = {
      ...wordSettings(config),
      ignorePaths: [
        ...strings(config.ignorePaths),
        ...records(config.ignorePaths).flatMap(({ glob }) => strings(glob)),
      ],
      ignorePatterns: ignored.filter((name) => !isAlias(name)),
      ...(language && { language }),
      ...(typeof config.enabled === 'boolean' && { enabled: config.enabled }),
      ...(Object.assign(
        {},
        ...ignored.filter(isAlias).map((name) => PATTERN_ALIASES[name.toLowerCase()]),
      ) as Partial<Settings>),
    };
    return layerOf(settings, { ...origin, base: globRoot(config, origin) }, warn, { appliesTo });
  });
  return [...[...definitions.values()].flatMap((definition) => dictionaryLayer(definition, parts, warn)), ...layers];
}
