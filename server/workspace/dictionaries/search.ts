/** Finds Hunspell dictionaries, and the one that suits a language best. */
import { basename, dirname, join } from '#path';
import type { FoundDictionary } from '../../checker/languages/dictionaries.ts';
import { type LanguageTag, parseTag, usualTag } from '../../checker/languages/tags.ts';
import { ancestors } from '../files/paths.ts';
import type { DictionaryFolder } from '../host.ts';
import type { NamedFile } from '../settings/layer.ts';
import type { SettingsFiles } from '../settings/settings-files.ts';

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
  async all(folder: string): Promise<FoundDictionary[]> {
    const found: FoundDictionary[] = [];
    for (const file of this.named.toReversed()) found.push(...(await this.atNamedPath(file)));
    for (const parent of ancestors(folder)) found.push(...(await this.inPackages(join(parent, 'node_modules'))));
    for (const usual of this.files.host.system.dictionaryFolders) found.push(...(await this.inFolder(usual)));
    return found;
  }

  private async atNamedPath({ path, source, isUsersOwn }: NamedFile): Promise<FoundDictionary[]> {
    const skip = (reason: string): FoundDictionary[] => {
      this.files.warn(`${source}: ${path} is skipped: ${reason}.`);
      return [];
    };
    if (!isUsersOwn && !(await this.files.isAllowed(path))) return skip('it is outside this untrusted workspace');
    const folder = ENDING.test(path) ? dirname(path) : path;
    const isNamed = (found: FoundDictionary): boolean => folder === path || found.path === path.replace(ENDING, '.dic');
    const found = [...(await this.inFolder({ path: folder })), ...(await this.inPackage(folder))].filter(isNamed);
    return found.length > 0
      ? found
      : skip('it has no dictionary named for its language, as de_DE.aff and de_DE.dic are');
  }

  private async inPackages(folder: string): Promise<FoundDictionary[]> {
    if (!(await this.files.isAllowed(folder))) return [];
    const packages = await this.paths(folder, PACKAGE);
    return (await Promise.all(packages.map((path) => this.inPackage(path)))).flat();
  }

  private async inPackage(folder: string): Promise<FoundDictionary[]> {
    const name = basename(folder).replace('dictionary-', '');
    return (await this.paths(folder, PACKAGE_FILE)).map((path) => foundAt(path, name));
  }

  private async inFolder({ path, isNested }: DictionaryFolder): Promise<FoundDictionary[]> {
    const folders = isNested ? await this.paths(path, EXTENSION) : [path];
    const files = await Promise.all(folders.map((folder) => this.paths(folder, AFFIX_FILE)));
    return files.flat().map((file) => foundAt(file));
  }

  private async paths(folder: string, pattern: RegExp): Promise<string[]> {
    return (await this.files.files.names(folder, pattern)).flatMap((name) => (name ? join(folder, name) : []));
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
