/** Reads cspell's configuration as layers. Nothing is run and nothing is fetched. */
import type { Settings } from '../../../shared/settings.ts';
import { languageOfLocales } from '../../checker/locales.ts';
import type { Warn } from '../../checker/errors.ts';
import { resolveSetting } from '../files/paths.ts';
import {
  type Config,
  IS_URL,
  type Part,
  type ReadConfig,
  globRoot,
  partsOf,
  records,
  strings,
} from './cspell-parts.ts';
import { type Layer, type ListFile, type Origin, layerOf } from './layer.ts';
import { isRecord } from './validate.ts';

/** cspell's own patterns, which the recognisers already cover. */
const BUILT_IN_PATTERNS = [
  'SpellChecker\\w+',
  'Urls',
  'Email',
  'RsaCert',
  'SshRsa',
  'Base64\\w*',
  'CommitHash(?:Link)?',
  '(?:CStyle|CSS)?HexValues?',
  'SHA',
  'HashStrings',
  'UnicodeRef',
  'UUID',
  'PublicKey',
  'EscapeCharacters',
  'href',
];
const BUILT_IN_PATTERN = new RegExp(`^(?:${BUILT_IN_PATTERNS.join('|')})$`, 'i');
/** cspell's patterns that stand for a setting of ours. */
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
    const reason = IS_URL.test(path) ? 'fetches nothing' : 'does not read tries';
    warn(`${source}: the dictionary "${String(name)}" is skipped, because Spellsense ${reason}.`);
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

/** The patterns that have names, by their names in lower case. */
type NamedPatterns = ReadonlyMap<string, readonly string[]>;

function namedPatternsIn(parts: readonly Part[]): NamedPatterns {
  const definitions = parts.flatMap(({ config }) => records(config.patterns));
  return new Map(definitions.map(({ name, pattern }) => [String(name).toLowerCase(), strings(pattern)]));
}

/** A name may stand for other names. `open` is those being expanded, which ends a loop. */
function expandPattern(named: NamedPatterns, name: string, open: readonly string[] = []): string[] {
  if (open.includes(name)) return [];
  const definition = named.get(name.toLowerCase());
  if (definition) return definition.flatMap((inner) => expandPattern(named, inner, [...open, name]));
  return BUILT_IN_PATTERN.test(name) ? [] : [name];
}

const isAlias = (name: string): boolean => Object.hasOwn(PATTERN_ALIASES, name.toLowerCase());

function settingsOf(config: Config, named: NamedPatterns): Partial<Settings> {
  const { language } = languageOfLocales(strings(config.language).join());
  const ignored = strings(config.ignoreRegExpList).flatMap((name) => expandPattern(named, name));
  const globs = records(config.ignorePaths).flatMap(({ glob }) => strings(glob));
  const settings: Partial<Settings> = {
    ...wordSettings(config),
    ignorePaths: [...strings(config.ignorePaths), ...globs],
    ignorePatterns: ignored.filter((name) => !isAlias(name)),
    ...(language && { language }),
    ...(typeof config.enabled === 'boolean' && { enabled: config.enabled }),
  };
  const aliased = ignored.filter(isAlias).map((name) => PATTERN_ALIASES[name.toLowerCase()]);
  return Object.assign(settings, ...aliased);
}

/** The last definition of each name. A name with none is one of cspell's own, whose words the lexicon has. */
function dictionariesIn(parts: readonly Part[]): Part[] {
  const byName = new Map<unknown, Part>();
  for (const { config, origin } of parts) {
    for (const definition of records(config.dictionaryDefinitions))
      byName.set(definition.name, { config: definition, origin });
  }
  return [...byName.values()];
}

export async function cspellLayers(top: unknown, topOrigin: Origin, read: ReadConfig, warn: Warn): Promise<Layer[]> {
  if (!isRecord(top)) return [];
  const parts = await partsOf(top, topOrigin, read, warn, new Set([topOrigin.source]));
  const named = namedPatternsIn(parts);
  // Overrides apply after all that is not one, wherever they were written.
  const ordered = [...parts.filter((part) => !part.appliesTo), ...parts.filter((part) => part.appliesTo)];
  const layers = ordered.map((part) => {
    const { config, origin, appliesTo = () => true } = part;
    warnOfSkipped(part, warn);
    return layerOf(settingsOf(config, named), { ...origin, base: globRoot(config, origin) }, warn, { appliesTo });
  });
  const dictionaries = dictionariesIn(parts).flatMap((definition) => dictionaryLayer(definition, parts, warn));
  return [...dictionaries, ...layers];
}
