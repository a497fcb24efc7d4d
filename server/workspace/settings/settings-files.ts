/** Finds and reads the settings files and word lists that apply to a folder. */
import { dirname, join } from 'node:path';
import { UserError, type Warn } from '../../checker/errors.ts';
import { reasonOf } from '../errors.ts';
import { HARPER_WORDS, SETTINGS_FILE, WORKSPACE_WORDS, ancestors, destinationOf, pathWithin } from '../files/paths.ts';
import { TrackedFiles } from '../files/tracked-files.ts';
import { type ReadConfig, cspellLayers } from './cspell.ts';
import { parseDataFile } from './data-files.ts';
import { type Layer, type NamedFile, layerOf, layersOf } from './layer.ts';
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
const RELEVANT_NAME =
  /^(?:spellsense\.json|\.spellsense-words\.txt|\.harper-dictionary\.txt|\.?cspell\..*|package\.json|\.vscode|\.config|\.git)$/i;

/** What one folder holds itself. */
interface Holdings {
  readonly cspell: Layer[] | undefined;
  readonly own: Layer[] | undefined;
  readonly lists: Layer[];
  readonly isRepository: boolean;
}

export class SettingsFiles {
  readonly files = new TrackedFiles();
  private readonly holdings = new Map<string, Promise<Holdings>>();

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
      if (!isOptional || !isMissing)
        this.warn(`${source === path ? '' : `${source}: `}${path} is skipped: ${reasonOf(error)}.`);
      return undefined;
    }
  }

  readonly readConfig: ReadConfig = async (path, { source, isUsersOwn }) => {
    if (/\.(?:[cm]?[jt]s|toml)$/.test(path)) {
      this.warn(
        `${path} is skipped, because Spellsense ${path.endsWith('.toml') ? 'does not read TOML' : 'never runs a configuration file'}. Use JSON or YAML.`,
      );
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

  /** The nearest spellsense.json, and all on the way up of the workspace word lists and of the repository's cspell configurations. */
  async layersFor(folder: string): Promise<Layer[]> {
    const found: Holdings[] = [];
    for (const parent of this.searched(folder)) {
      const holdings = this.holdings.get(parent) ?? this.holdingsOf(parent);
      this.holdings.set(parent, holdings);
      found.push(await holdings);
    }
    // cspell applies the configuration of the folder that it is run in as well as the nearest one.
    const inRepository = found.slice(0, found.findIndex(({ isRepository }) => isRepository) + 1 || undefined);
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

  private async holdingsOf(folder: string): Promise<Holdings> {
    const names = this.names(folder);
    const originOf = (path: string): { source: string; base: string; isUsersOwn: false } => ({
      source: path,
      base: dirname(path),
      isUsersOwn: false,
    });
    const inner = ['.vscode', '.config']
      .filter((name) => names.includes(name))
      .flatMap((name) => this.names(join(folder, name)).map((file) => `${name}/${file}`));
    let cspell: Layer[] | undefined;
    let own: Layer[] | undefined;
    for (const name of CSPELL_FILES.filter((candidate) => names.includes(candidate) || inner.includes(candidate))) {
      const path = join(folder, name);
      const config = await this.readConfig(path, originOf(path));
      if (isRecord(config)) cspell ??= await cspellLayers(config, originOf(path), this.readConfig, this.warn);
      if (cspell) break;
    }
    if (names.includes(SETTINGS_FILE)) {
      const path = join(folder, SETTINGS_FILE);
      own = layersOf(
        validateSettings(await this.readConfig(path, originOf(path)), path, this.warn),
        originOf(path),
        this.warn,
      );
    }
    const lists = [WORKSPACE_WORDS, HARPER_WORDS]
      .filter((name) => names.includes(name))
      .map((name) => layerOf({ wordLists: [name] }, originOf(join(folder, name)), this.warn));
    return { cspell, own, lists, isRepository: names.includes('.git') };
  }
}
