/** Finds and reads the settings files and word lists that apply to a folder. */
import { dirname, join } from 'node:path';
import { UserError, type Warn } from '../../checker/errors.ts';
import { reasonOf } from '../errors.ts';
import { HARPER_WORDS, SETTINGS_FILE, WORKSPACE_WORDS, ancestors, destinationOf, pathWithin } from '../files/paths.ts';
import { TrackedFiles } from '../files/tracked-files.ts';
import type { ReadConfig } from './cspell-parts.ts';
import { cspellLayers } from './cspell.ts';
import { parseDataFile } from './data-files.ts';
import { type Layer, type NamedFile, type Origin, layerOf, layersOf } from './layer.ts';
import { isRecord, validateSettings } from './validate.ts';

const withExtensions = (stems: readonly string[], extensions: string): string[] =>
  stems.flatMap((stem) => extensions.split(' ').map((extension) => `${stem}.${extension}`));
const PLAIN_NAMES = ['.cspell.json', 'cspell.json', '.cSpell.json', 'cSpell.json', '.cspell.jsonc', 'cspell.jsonc'];
const DATA = 'json jsonc yaml yml';
const CODE = 'mjs cjs js toml mts ts cts';
/** In the order that cspell tries them. */
const CSPELL_FILES = [
  'package.json',
  ...PLAIN_NAMES,
  '.vscode/cspell.json',
  '.vscode/cSpell.json',
  '.vscode/.cspell.json',
  ...withExtensions(['.cspell.config', 'cspell.config'], DATA),
  ...withExtensions(['cspell.config', '.cspell.config'], CODE),
  ...withExtensions(['.cspell', 'cspell'], 'yaml yml'),
  ...[
    ...PLAIN_NAMES,
    ...withExtensions(['cspell.config', '.cspell.config'], `${DATA} ${CODE}`),
    'cspell.yaml',
    'cspell.yml',
  ].map((name) => `.config/${name}`),
];
const RELEVANT_NAMES = [SETTINGS_FILE, WORKSPACE_WORDS, HARPER_WORDS, 'package.json', '.vscode', '.config', '.git'];
const ANY_CSPELL_FILE = /\.?cspell\..*/.source;
const RELEVANT_NAME = new RegExp(`^(?:${RELEVANT_NAMES.join('|').replaceAll('.', '\\.')}|${ANY_CSPELL_FILE})$`, 'i');

const originOf = (path: string): Origin => ({ source: path, base: dirname(path), isUsersOwn: false });

/** What one folder holds itself. */
interface FolderSettings {
  readonly cspell: Layer[] | undefined;
  readonly own: Layer[] | undefined;
  readonly lists: Layer[];
  readonly isRepository: boolean;
}

export class SettingsFiles {
  readonly files = new TrackedFiles();
  private readonly byFolder = new Map<string, Promise<FolderSettings>>();

  /** `confinement` is the folders that an untrusted workspace must keep within. */
  constructor(
    private readonly confinement: readonly string[] | undefined,
    private readonly warn: Warn,
  ) {}

  isAllowed(path: string): boolean {
    return this.confinement?.some((root) => pathWithin(destinationOf(root), destinationOf(path)) !== undefined) ?? true;
  }

  /** Gives undefined, and says why unless the file is optional and missing. */
  read<Result>(
    { path, source, isUsersOwn }: NamedFile,
    parse: (text: string) => Result,
    isOptional = false,
  ): Result | undefined {
    try {
      if (!isUsersOwn && !this.isAllowed(path)) throw new UserError('it is outside this untrusted workspace');
      return parse(this.files.text(path));
    } catch (error) {
      const isMissing = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
      const namedBy = source === path ? '' : `${source}: `;
      if (!isOptional || !isMissing) this.warn(`${namedBy}${path} is skipped: ${reasonOf(error)}.`);
      return undefined;
    }
  }

  readonly readConfig: ReadConfig = async (path, { source, isUsersOwn }) => {
    if (/\.(?:[cm]?[jt]s|toml)$/.test(path)) {
      const reason = path.endsWith('.toml') ? 'does not read TOML' : 'never runs a configuration file';
      this.warn(`${path} is skipped, because Spellsense ${reason}. Use JSON or YAML.`);
      return undefined;
    }
    const text = this.read({ path, source, isUsersOwn }, (content) => content);
    const isManifest = /[/\\]package\.json$/.test(path);
    if (text === undefined || (isManifest && !text.includes('"cspell"'))) return undefined;
    try {
      const content = await parseDataFile(path, text, this.warn);
      return isManifest && isRecord(content) ? content.cspell : content;
    } catch (error) {
      return this.warn(`${path} is skipped: ${reasonOf(error)}.`);
    }
  };

  /**
   * The nearest spellsense.json, and all on the way up of the workspace word lists and of the repository's cspell
   * configurations.
   */
  async layersFor(folder: string): Promise<Layer[]> {
    const found: FolderSettings[] = [];
    for (const parent of this.searched(folder)) {
      const settings = this.byFolder.get(parent) ?? this.readFolder(parent);
      this.byFolder.set(parent, settings);
      found.push(await settings);
    }
    // cspell applies the configuration of the folder that it is run in as well as the nearest one.
    const top = found.findIndex(({ isRepository }) => isRepository);
    const inRepository = top < 0 ? found : found.slice(0, top + 1);
    return [
      ...found.flatMap(({ lists }) => lists),
      ...inRepository.toReversed().flatMap(({ cspell }) => cspell ?? []),
      ...(found.find(({ own }) => own)?.own ?? []),
    ];
  }

  /** For a file in no workspace folder: the nearest folder that looks like the top of a project. */
  projectRootOf(folder: string): string | undefined {
    return this.searched(folder).find((parent) =>
      this.names(parent).some((name) => [SETTINGS_FILE, WORKSPACE_WORDS, '.git'].includes(name)),
    );
  }

  private searched(folder: string): string[] {
    return ancestors(folder).filter((parent) => this.isAllowed(parent));
  }

  private names(folder: string): string[] {
    return this.files.names(folder, RELEVANT_NAME);
  }

  private async readFolder(folder: string): Promise<FolderSettings> {
    const names = this.names(folder);
    const cspell = await this.readCspell(folder, names);
    const own = names.includes(SETTINGS_FILE) ? await this.readOwn(join(folder, SETTINGS_FILE)) : undefined;
    const lists = [WORKSPACE_WORDS, HARPER_WORDS]
      .filter((name) => names.includes(name))
      .map((name) => layerOf({ wordLists: [name] }, originOf(join(folder, name)), this.warn));
    return { cspell, own, lists, isRepository: names.includes('.git') };
  }

  /** Only the first configuration that can be read counts. */
  private async readCspell(folder: string, names: readonly string[]): Promise<Layer[] | undefined> {
    const inner = ['.vscode', '.config']
      .filter((name) => names.includes(name))
      .flatMap((name) => this.names(join(folder, name)).map((file) => `${name}/${file}`));
    const present = CSPELL_FILES.filter((name) => names.includes(name) || inner.includes(name));
    for (const name of present) {
      const path = join(folder, name);
      const config = await this.readConfig(path, originOf(path));
      if (isRecord(config)) return cspellLayers(config, originOf(path), this.readConfig, this.warn);
    }
    return undefined;
  }

  private async readOwn(path: string): Promise<Layer[]> {
    const content = await this.readConfig(path, originOf(path));
    return layersOf(validateSettings(content, path, this.warn), originOf(path), this.warn);
  }
}
