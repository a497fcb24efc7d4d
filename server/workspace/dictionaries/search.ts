/** Finds Hunspell dictionaries, and the one that suits a language best. */
import { basename, dirname, join } from 'node:path';
import type { FoundDictionary } from '../../checker/languages/dictionaries.ts';
import { type LanguageTag, parseTag, usualTag } from '../../checker/languages/tags.ts';
import { ancestors, userDictionariesPath } from '../files/paths.ts';
import type { NamedFile } from '../settings/layer.ts';
import type { SettingsFiles } from '../settings/settings-files.ts';
import { type DictionaryFolder, usualFolders } from './folders.ts';

const ENDING = /\.(?:dic|aff)$/;
/** The ending leaves out hyphenation patterns, which are `.dic` files too. */
const AFFIX_FILE = /^[a-z]{2,3}(?:[-_@][\w@-]+)?\.aff$/i;
const PACKAGE_FILE = /^index\.aff$/;
const PACKAGE = /^dictionary-[a-z]{2,3}(?:-[\w-]+)?$/;
const EXTENSION = /^dict-/;
/** The languages whose regions spell everyday words differently. */
const DIFFER = new Set(['de', 'pt']);

const foundAt = (path: string, name = basename(path).replace(ENDING, '')): FoundDictionary => ({
  tag: usualTag(name),
  path: path.replace(ENDING, '.dic'),
});

/** Every folder is looked at through `files`, so that an editor notices when a dictionary is installed. */
export class DictionarySearch {
  constructor(
    private readonly files: SettingsFiles,
    private readonly named: readonly NamedFile[],
  ) {}

  /** The settings' own, the packages of the project around `folder`, then the user's and the system's. */
  all(folder: string): FoundDictionary[] {
    return [
      ...this.named.toReversed().flatMap((file) => this.atNamedPath(file)),
      ...ancestors(folder).flatMap((parent) => this.inPackages(join(parent, 'node_modules'))),
      ...usualFolders(userDictionariesPath()).flatMap((usual) => this.inFolder(usual)),
    ];
  }

  private atNamedPath({ path, source, isUsersOwn }: NamedFile): FoundDictionary[] {
    const skip = (reason: string): FoundDictionary[] => {
      this.files.warn(`${source}: ${path} is skipped: ${reason}.`);
      return [];
    };
    if (!isUsersOwn && !this.files.isAllowed(path)) return skip('it is outside this untrusted workspace');
    const folder = ENDING.test(path) ? dirname(path) : path;
    const isNamed = (found: FoundDictionary): boolean => folder === path || found.path === path.replace(ENDING, '.dic');
    const found = [...this.inFolder({ path: folder }), ...this.inPackage(folder)].filter(isNamed);
    return found.length > 0
      ? found
      : skip('it has no dictionary named for its language, as de_DE.aff and de_DE.dic are');
  }

  private inPackages(folder: string): FoundDictionary[] {
    if (!this.files.isAllowed(folder)) return [];
    return this.paths(folder, PACKAGE).flatMap((path) => this.inPackage(path));
  }

  private inPackage(folder: string): FoundDictionary[] {
    return this.paths(folder, PACKAGE_FILE).map((path) => foundAt(path, basename(folder).replace('dictionary-', '')));
  }

  private inFolder({ path, isNested }: DictionaryFolder): FoundDictionary[] {
    const folders = isNested ? this.paths(path, EXTENSION) : [path];
    return folders.flatMap((folder) => this.paths(folder, AFFIX_FILE)).map((file) => foundAt(file));
  }

  private paths(folder: string, pattern: RegExp): string[] {
    return this.files.files.names(folder, pattern).flatMap((name) => (name ? join(folder, name) : []));
  }
}

/** With the script and the region that the language usually has: `de` is `de-Latn-DE`. */
function inFull(tag: LanguageTag): LanguageTag {
  try {
    const { script, region } = new Intl.Locale(tag.code, { script: tag.script, region: tag.region }).maximize();
    return { ...tag, script, region };
  } catch {
    return tag;
  }
}

/** Another region's spelling would raise false alarms, so it serves only where no region was asked for. */
export function bestFor(name: string, found: readonly FoundDictionary[]): FoundDictionary | undefined {
  const asked = parseTag(name);
  const wanted = inFull(asked);
  const offers = found
    .filter(({ tag }) => parseTag(tag).code === wanted.code)
    .map((dictionary) => ({ dictionary, tag: inFull(parseTag(dictionary.tag)) }))
    .filter(({ tag }) => tag.script === wanted.script && (asked.variant === '' || tag.variant === asked.variant));
  const inRegion = offers.filter(({ tag }) => tag.region === wanted.region);
  // A dictionary named for no region, as French's is, is for all of them, unless the language is known to differ.
  const general = offers.filter(({ dictionary }) => !parseTag(dictionary.tag).region && !DIFFER.has(wanted.code));
  return [...inRegion, ...(asked.region === undefined ? offers : general)][0]?.dictionary;
}
