/** Finds and reads the settings files and word lists that apply to a folder. */
import { basename, dirname, join } from '#path';
import { UserError, type Warn, codeOf, reasonOf } from '../../checker/errors.ts';
import { CSPELL_FILES } from '../cspell/config-files.ts';
import type { Part } from '../cspell/config.ts';
import { type ConfigReader, partOf, partsOf } from '../cspell/parts.ts';
import {
  BASELINE_FILE,
  HARPER_WORDS,
  SETTINGS_FILE,
  WORKSPACE_WORDS,
  ancestors,
  leadsWithin,
  pathWithin,
} from '../files/paths.ts';
import { OTHER_CHECKERS_FILES, type OtherCheckers, otherCheckersIn } from '../other-checkers/find.ts';
import { literally } from '../other-checkers/foreign-patterns.ts';
import { TrackedFiles } from '../files/tracked-files.ts';
import type { Host } from '../host.ts';
import { parseDataFile } from './data-files.ts';
import { extendedLayersOf } from './extends.ts';
import { type Layer, type NamedFile, type Origin, layerOf } from './layer.ts';
import { Losses, isRecord } from './validate.ts';

const RELEVANT_NAMES = [
  SETTINGS_FILE,
  WORKSPACE_WORDS,
  HARPER_WORDS,
  BASELINE_FILE,
  ...OTHER_CHECKERS_FILES,
  'package.json',
  '.vscode',
  '.config',
  '.git',
  '.gitmodules',
];
const ANY_CSPELL_FILE = /\.?cspell\..*/.source;
const RELEVANT_NAME = new RegExp(`^(?:${RELEVANT_NAMES.join('|').replaceAll('.', '\\.')}|${ANY_CSPELL_FILE})$`, 'i');

/** What one folder holds itself. */
interface FolderSettings extends OtherCheckers {
  readonly cspell: Part[];
  readonly own: Layer[] | undefined;
  readonly lists: Layer[];
  readonly isRepository: boolean;
}

/** What applies within a folder, from weakest to strongest. */
export interface FoundSettings {
  readonly lists: readonly Layer[];
  /** Those of typos and of codespell. */
  readonly others: readonly Layer[];
  readonly cspell: readonly Part[];
  readonly own: readonly Layer[];
}

export class SettingsFiles implements ConfigReader {
  readonly files: TrackedFiles;
  readonly isInSubmodule: (path: string) => Promise<boolean>;
  private readonly byFolder = new Map<string, Promise<FolderSettings>>();
  private readonly foundFor = new Map<string, Promise<FoundSettings>>();
  private readonly roots = new Map<string, string | undefined>();
  private readonly commentMarks = new Map<string, string | undefined>();
  private givenLayers: Promise<Layer[]> | undefined;
  private globalCspell: Promise<Part[]> | undefined;

  /** `confinement` is the folders that an untrusted workspace must keep within, and `homes` those being worked in. */
  constructor(
    readonly host: Host,
    private readonly confinement: readonly string[] | undefined,
    readonly warn: Warn,
    private readonly homes: readonly string[],
  ) {
    this.files = new TrackedFiles(host.files);
    this.isInSubmodule = host.git.submoduleTest(homes);
  }

  /** Where a document that has no path is taken to be. */
  get home(): string {
    return this.homes[0];
  }

  /** From the top of its repository, or else of the folder that is worked in. The folders above say nothing of it. */
  async pathInProject(path: string): Promise<string> {
    const tops = [await this.host.git.repositoryOf(dirname(path)), ...this.homes];
    return tops.map((top) => top && pathWithin(top, path)).find(Boolean) ?? path;
  }

  /** Git is not run in an untrusted workspace. */
  async commentMarkIn(folder: string): Promise<string | undefined> {
    if (this.confinement) return undefined;
    if (!this.commentMarks.has(folder)) this.commentMarks.set(folder, await this.host.git.commentMarkIn(folder));
    return this.commentMarks.get(folder);
  }

  async isAllowed(path: string): Promise<boolean> {
    return !this.confinement || leadsWithin(this.host.files, this.confinement, path);
  }

  async exists(path: string): Promise<boolean> {
    return (await this.files.names(dirname(path), new RegExp(`^${literally(basename(path))}$`))).includes(
      basename(path),
    );
  }

  /** The layers of a settings file that the user names, whose globs start from the folder that is worked in. */
  given(path: string): Promise<Layer[]> {
    return (this.givenLayers ??= extendedLayersOf(path, this, this.home));
  }

  /** Gives undefined, and says why unless the file is optional and missing. */
  async read<Result>(
    { path, source, isUsersOwn, isOptional }: NamedFile,
    parse: (text: string) => Result,
    lose: Warn,
  ): Promise<Result | undefined> {
    try {
      if (!isUsersOwn && !(await this.isAllowed(path))) throw new UserError('it is outside this untrusted workspace');
      return parse(await this.files.text(path));
    } catch (error) {
      const isMissing = ['ENOENT', 'ENOTDIR'].includes(codeOf(error));
      const namedBy = source === path ? '' : `${source}: `;
      if (!isOptional || !isMissing) lose(`${namedBy}${path} is skipped: ${reasonOf(error)}.`);
      return undefined;
    }
  }

  readonly readConfig: ConfigReader['readConfig'] = async (path, { source, isUsersOwn }, lose) => {
    if (/\.[cm]?[jt]s$/.test(path)) {
      lose(`${path} is skipped, because Spellsense never runs a configuration file. Use JSON or YAML.`);
      return undefined;
    }
    const text = await this.read({ path, source, isUsersOwn }, (content) => content, lose);
    const isManifest = /[/\\]package\.json$/.test(path);
    if (text === undefined || (isManifest && !text.includes('"cspell"'))) return undefined;
    try {
      const content = await parseDataFile(path, text, lose);
      const config = isManifest && isRecord(content) ? content.cspell : content;
      if (isRecord(config) || config === undefined || config === null) return config;
      return lose(`${path}: the settings must be an object.`);
    } catch (error) {
      return lose(`${path} is skipped: ${reasonOf(error)}.`);
    }
  };

  /**
   * The nearest spellsense.json, and all on the way up of the workspace word lists and of the repository's cspell
   * configurations.
   */
  settingsFor(folder: string): Promise<FoundSettings> {
    const settings = this.foundFor.get(folder) ?? this.findSettings(folder);
    this.foundFor.set(folder, settings);
    return settings;
  }

  private async findSettings(folder: string): Promise<FoundSettings> {
    const found: FolderSettings[] = [];
    for (const parent of await this.searched(folder)) {
      const settings = this.byFolder.get(parent) ?? this.readFolder(parent);
      this.byFolder.set(parent, settings);
      found.push(await settings);
    }
    // cspell applies the configuration of the folder that it is run in as well as the nearest one.
    const top = found.findIndex(({ isRepository }) => isRepository);
    const inRepository = top < 0 ? found : found.slice(0, top + 1);
    const configurations = inRepository.toReversed().flatMap(({ cspell }) => cspell);
    const global = configurations.length > 0 ? await (this.globalCspell ??= this.readGlobalCspell()) : [];
    const nearest = (name: keyof OtherCheckers): readonly Layer[] =>
      inRepository.find((one) => one[name].length > 0)?.[name] ?? [];
    return {
      others: [...nearest('codespell'), ...nearest('typos')],
      lists: found.flatMap(({ lists }) => lists),
      cspell: [...global, ...configurations],
      own: found.find(({ own }) => own)?.own ?? [],
    };
  }

  /** For a file in no workspace folder: the nearest folder that looks like the top of a project. */
  async projectRootOf(folder: string): Promise<string | undefined> {
    if (!this.roots.has(folder))
      this.roots.set(folder, await this.nearestWith([SETTINGS_FILE, WORKSPACE_WORDS, '.git'], folder));
    return this.roots.get(folder);
  }

  /** The spellsense.json that applies within a folder. */
  async settingsPathFor(folder: string): Promise<string | undefined> {
    const nearest = await this.nearestWith([SETTINGS_FILE], folder);
    return nearest && join(nearest, SETTINGS_FILE);
  }

  private async nearestWith(names: readonly string[], folder: string): Promise<string | undefined> {
    for (const parent of await this.searched(folder))
      if ((await this.names(parent)).some((name) => names.includes(name))) return parent;
    return undefined;
  }

  private async searched(folder: string): Promise<string[]> {
    const folders = ancestors(folder);
    const areAllowed = await Promise.all(folders.map((parent) => this.isAllowed(parent)));
    return folders.filter((_, at) => areAllowed[at]);
  }

  private names(folder: string): Promise<string[]> {
    return this.files.names(folder, RELEVANT_NAME);
  }

  private originOf(path: string): Origin {
    return { source: path, base: dirname(path), isUsersOwn: false, system: this.host.system };
  }

  private async readFolder(folder: string): Promise<FolderSettings> {
    const names = await this.names(folder);
    const cspell = await this.readCspell(folder, names);
    const own = names.includes(SETTINGS_FILE) ? await extendedLayersOf(join(folder, SETTINGS_FILE), this) : undefined;
    const lists = [WORKSPACE_WORDS, HARPER_WORDS]
      .filter((name) => names.includes(name))
      .map((name) => layerOf({ wordLists: [name] }, this.originOf(join(folder, name)), this.warn));
    const baseline = join(folder, BASELINE_FILE);
    if (names.includes(BASELINE_FILE))
      lists.push(
        layerOf({}, this.originOf(baseline), this.warn, { baseline: { ...this.originOf(baseline), path: baseline } }),
      );
    const others = await otherCheckersIn(folder, names, this, this.host.system);
    return { ...others, cspell, own, lists, isRepository: names.includes('.git') };
  }

  /** Only the first configuration that can be read counts. */
  private async readCspell(folder: string, names: readonly string[]): Promise<Part[]> {
    const inner: string[] = [];
    for (const name of ['.vscode', '.config'].filter((other) => names.includes(other)))
      inner.push(...(await this.names(join(folder, name))).map((file) => `${name}/${file}`));
    const present = CSPELL_FILES.filter((name) => names.includes(name) || inner.includes(name));
    const unread: Part[] = [];
    for (const name of present) {
      const origin = this.originOf(join(folder, name));
      const losses = new Losses(this.warn);
      const config = await this.readConfig(origin.source, origin, losses.lose);
      if (losses.messages.length > 0) unread.push(partOf({}, { origin, globRoot: folder, project: folder }, losses));
      if (isRecord(config)) return [...unread, ...(await partsOf(config, origin, this))];
    }
    return unread;
  }

  private async readGlobalCspell(): Promise<Part[]> {
    for (const folder of this.host.system.cspellFolders) {
      if (!(await this.names(folder)).includes('cspell.json')) continue;
      const origin = { ...this.originOf(join(folder, 'cspell.json')), isUsersOwn: true };
      const config = await this.readConfig(origin.source, origin, this.warn);
      return isRecord(config) ? partsOf({ globRoot: this.home, ...config }, origin, this) : [];
    }
    return [];
  }
}
