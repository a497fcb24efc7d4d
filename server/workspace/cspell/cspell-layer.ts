/** Merges the parts of cspell's configurations that are for a document, as cspell does, into one layer. */
import { basename } from '#path';
import type { Warn } from '../../checker/errors.ts';
import { dialectOfDictionary } from '../../checker/languages/tags.ts';
import { parsePattern } from '../../checker/patterns.ts';
import type { CspellRules, InDocument } from '../../checker/profile.ts';
import { Gitignores } from '../files/gitignore.ts';
import type { PathTest } from '../files/globs.ts';
import { type Layer, type Origin, layerOf } from '../settings/layer.ts';
import type { SettingsFiles } from '../settings/settings-files.ts';
import { Losses } from '../settings/validate.ts';
import { type Part, lastOf, strings } from './config.ts';
import { type CspellDictionaries, readDictionaries, wordsIn } from './dictionaries.ts';
import { filesMatcher, looseMatcher } from './globs.ts';
import { inLocale } from './languages.ts';
import { patternExpander } from './named-patterns.ts';
import { partOf } from './parts.ts';

export interface CspellSettings {
  readonly parts: readonly Part[];
  /** As in cspell, `files` gives way to what the command line names. */
  readonly obeysFiles: boolean;
}

const DIRECTIVE = 'A directive';

/** The checker reports what is wrong with a directive, along with its document. */
function partOfDirectives(inDocument: InDocument, origin: Origin): Part {
  const place = { origin, globRoot: undefined, project: undefined };
  return partOf({ ...inDocument }, place, new Losses(() => undefined));
}

function gitignoreTest(parts: readonly Part[], files: SettingsFiles): Layer['ignores'] {
  const { config, project } = parts.findLast((part) => typeof part.config.useGitignore === 'boolean') ?? {};
  if (config?.useGitignore !== true || project === undefined) return () => false;
  const texts = new Map<string, string | undefined>();
  const gitignores = new Gitignores(project, (path) => texts.get(path));
  return async (checked) => {
    for (const path of gitignores.filesAbove(checked).filter((other) => !texts.has(other))) {
      const file = { path, source: path, isUsersOwn: false, isOptional: true };
      texts.set(path, await files.read(file, (text) => text, files.warn));
    }
    return gitignores.ignores(checked);
  };
}

function leftOutTest(parts: readonly Part[], dictionaries: CspellDictionaries, obeysFiles: boolean): PathTest {
  const isIgnored = looseMatcher(parts, 'ignorePaths');
  const isWanted = filesMatcher(obeysFiles ? parts : [], lastOf(parts, 'enableGlobDot') === true);
  // Their words are odd on purpose.
  const configurations = parts.map(({ origin }) => origin.source).filter((path) => basename(path) !== 'package.json');
  const spellingFiles = new Set([...configurations, ...dictionaries.paths()]);
  return (path) => spellingFiles.has(path) || isIgnored(path) || !isWanted(path);
}

function warnOfUndefined(parts: readonly Part[], dictionaries: CspellDictionaries, warn: Warn): void {
  for (const { config, origin } of parts.filter((part) => part.origin.source !== DIRECTIVE)) {
    const names = strings(config.dictionaries).filter((name) => dictionaries.enabled.includes(name));
    for (const name of names.filter((other) => !dictionaries.has(other)))
      warn(`${origin.source}: the dictionary "${name}" is skipped, because nothing defines it.`);
  }
}

export async function mergeCspell(
  { parts: candidates, obeysFiles }: CspellSettings,
  inDocument: InDocument,
  files: SettingsFiles,
): Promise<{ layer: Layer; rules: CspellRules }> {
  const ofDirectives = { source: DIRECTIVE, base: undefined, isUsersOwn: false, system: files.host.system };
  const parts = inLocale([...candidates, partOfDirectives(inDocument, ofDirectives)]);
  const losses = new Losses(files.warn);
  const dictionaries = await readDictionaries(files.host, parts, losses);
  warnOfUndefined(parts, dictionaries, files.warn);
  const expandPattern = patternExpander(parts);
  const patternsOf = ({ config, origin }: Part, key: string): RegExp[] =>
    strings(config[key])
      .flatMap(expandPattern)
      .flatMap((text) => parsePattern(text, origin.source, losses.lose) ?? []);
  const patterns = parts.flatMap((part) => patternsOf(part, 'ignoreRegExpList'));
  // This list alone replaces the earlier ones.
  const including = parts.findLast(({ config }) => strings(config.includeRegExpList).length > 0);
  const language = strings(lastOf(parts, 'language')).join();
  const enabled = lastOf(parts, 'enabled');
  const minWordLength = lastOf(parts, 'minWordLength');
  const rules: CspellRules = {
    includePatterns: including ? patternsOf(including, 'includeRegExpList') : [],
    allowsCompounds: lastOf(parts, 'allowCompoundWords') === true,
    minWordLength: typeof minWordLength === 'number' ? minWordLength : 0,
    expandPattern,
    hasDictionary: (name) => dictionaries.has(name),
  };
  const isLeftOut = leftOutTest(parts, dictionaries, obeysFiles);
  const isGitignored = gitignoreTest(parts, files);
  const settings = { ...(language && { language }), ...(typeof enabled === 'boolean' && { enabled }) };
  const layer = layerOf(settings, ofDirectives, files.warn, {
    wordLists: [
      ...dictionaries.wordLists,
      ...parts.map(({ config, origin }) => ({ ...wordsIn(config), source: { path: origin.source } })),
    ],
    listFiles: dictionaries.listFiles,
    isCaseSensitive: lastOf(parts, 'caseSensitive') === true,
    addedDialects: dictionaries.enabled.flatMap((name) => dialectOfDictionary(name) ?? []),
    patterns,
    ignores: (path) => isLeftOut(path) || isGitignored(path),
    unread: [...parts.flatMap(({ unread }) => unread), ...losses.messages],
  });
  return { layer, rules };
}
