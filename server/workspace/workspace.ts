import { dirname, join } from '#path';
import QuickLRU from 'quick-lru';
import type { Scope } from '../../shared/protocol.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { isCommitMessage, languageOf } from '../checker/document-kind.ts';
import { UserError, type Warn } from '../checker/errors.ts';
import type { Profile } from '../checker/profile.ts';
import type { Model } from '../engine/model/model.ts';
import { type Part, lastOf } from './cspell/config.ts';
import { configOfEditor } from './cspell/editor.ts';
import { partsFor } from './cspell/languages.ts';
import { partsOf } from './cspell/parts.ts';
import { SETTINGS_FILE, WORKSPACE_WORDS, pathWithin } from './files/paths.ts';
import type { Lookup } from './files/tracked-files.ts';
import type { Host } from './host.ts';
import { mergeLayers } from './merge-layers.ts';
import { loadGivenFormat } from './settings/given-format.ts';
import { type Layer, type ListFile, layerOf, layersOf } from './settings/layer.ts';
import { type FoundSettings, SettingsFiles } from './settings/settings-files.ts';
import { Losses } from './settings/validate.ts';

export interface WorkspaceOptions {
  readonly roots: readonly string[];
  readonly isTrusted: boolean;
  /** Settings that outrank every file: the command line's flags, or the library's options. */
  readonly overruling?: unknown;
  /** It takes the place of the nearest spellsense.json. */
  readonly settingsFile?: string;
  /** What messages call the overruling settings. */
  readonly overrulingSource?: string;
  /** Whether the user has named what to check, which cspell's `files` then does not narrow. */
  readonly hasOperands?: boolean;
  /** An editor's settings for a language in one of its folders. The same settings must come back as the same object. */
  readonly editorSettings?: (root: string | undefined, language: string) => Promise<EditorSettings>;
  readonly warn: Warn;
}

/** An editor's settings as it gave them, under `spellsense` and under `cSpell`. */
export interface EditorSettings {
  readonly spellsense?: unknown;
  readonly cSpell?: unknown;
}

interface EditorLayers {
  readonly layers: readonly Layer[];
  readonly cspell: readonly Part[];
}

/** Each profile has its own caches, of a few megabytes at most. */
const KEPT_PROFILES = 12;
const NO_EDITOR: EditorSettings = {};
const NO_FILES: FoundSettings = { lists: [], others: [], cspell: [], own: [] };

/** Joins settings, word lists and the model for the documents of some folders. */
export class Workspace {
  private settingsFiles!: SettingsFiles;
  private editorLayers!: WeakMap<EditorSettings, Map<string | undefined, Promise<EditorLayers>>>;
  private readonly profiles = new QuickLRU<string, Promise<Profile>>({ maxSize: KEPT_PROFILES });
  private readonly userLayer: Layer;
  private readonly overruling: readonly Layer[];
  /** The last look at the files. Whatever is asked after it began waits for its end. */
  private refreshing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly host: Host,
    private readonly model: Model,
    private readonly options: WorkspaceOptions,
  ) {
    const { system } = host;
    const { warn, overruling, overrulingSource: source = 'command line' } = options;
    const origin = { source, base: undefined, isUsersOwn: true, system };
    const path = system.userWords;
    const listFiles: ListFile[] = path
      ? [{ path, source: path, isUsersOwn: true, format: 'plain', isOptional: true }]
      : [];
    this.userLayer = layerOf({}, origin, warn, { listFiles });
    this.overruling = layersOf(overruling, origin, new Losses(warn));
    this.forget();
  }

  /**
   * The workspace folder that a document belongs to. One in no folder goes with its own project, or else with the first
   * folder.
   */
  async rootOf(path: string | undefined): Promise<string | undefined> {
    const { roots } = this.options;
    if (path === undefined) return roots[0];
    const [innermost] = roots
      .filter((root) => pathWithin(root, path) !== undefined)
      .sort((a, b) => b.length - a.length);
    return innermost ?? (await this.settingsFiles.projectRootOf(dirname(path))) ?? roots[0];
  }

  async profileFor(document: DocumentPlace): Promise<Profile> {
    await this.refreshing;
    const { settingsFiles } = this;
    const root = await this.rootOf(document.path);
    const folder = document.path === undefined ? root : dirname(document.path);
    // "Add to workspace words" must also work for a file from elsewhere.
    const isElsewhere =
      root !== undefined && document.path !== undefined && pathWithin(root, document.path) === undefined;
    const rootLists = isElsewhere && folder !== root ? await this.workspaceWordLayers(root) : [];
    const editor = (await this.options.editorSettings?.(root, languageOf(document))) ?? NO_EDITOR;
    const fromEditor = await this.layersOfEditor(editor, root);
    const found = folder === undefined ? NO_FILES : await settingsFiles.settingsFor(folder);
    const applies = (layer: Layer): boolean => layer.appliesTo(document);
    const weaker = [this.userLayer, ...fromEditor.layers, ...rootLists, ...found.lists, ...found.others].filter(
      applies,
    );
    const parts = partsFor([...fromEditor.cspell, ...found.cspell], document);
    const { settingsFile } = this.options;
    const own = settingsFile === undefined ? found.own : await settingsFiles.given(settingsFile);
    const layers = [...own, ...this.overruling].filter(applies);
    const commentMark =
      folder !== undefined && isCommitMessage(document) ? await settingsFiles.commentMarkIn(folder) : undefined;
    const merge = async (): Promise<Profile> => {
      const formatName = [...weaker, ...layers].findLast((layer) => layer.format)?.format;
      const format = await loadGivenFormat(formatName, parts, commentMark);
      const cspell = { parts, obeysFiles: !this.options.hasOperands };
      return mergeLayers(this.model, weaker, settingsFiles, { cspell, layers, format });
    };
    // The files changed while they were being read.
    if (settingsFiles !== this.settingsFiles) return this.profileFor(document);
    const ids = [weaker, parts, layers].map((group) => group.map(({ id }) => id).join());
    const key = [...ids, commentMark].join(' ');
    const profile = this.profiles.get(key) ?? merge();
    this.profiles.set(key, profile);
    return profile;
  }

  /** How many files and folders have been read or sought. */
  get followedFiles(): number {
    return this.settingsFiles.files.size;
  }

  /** The settings files, word lists and dictionaries that have been read or sought since this was last called. */
  newLookups(): Lookup[] {
    return this.settingsFiles.files.newLookups();
  }

  /** The files of other checkers whose settings apply in a folder. */
  async otherCheckersIn(folder: string): Promise<string[]> {
    const { cspell, others } = await this.settingsFiles.settingsFor(folder);
    const sources = [
      ...cspell.map(({ origin }) => origin.source),
      ...others.map(({ wordLists }) => wordLists[0].source?.path),
    ];
    return [...new Set(sources)].filter((source) => source !== undefined);
  }

  /** Whether a cspell configuration asks for the files that git ignores as well. */
  async includesIgnored(folder: string): Promise<boolean> {
    return lastOf((await this.settingsFiles.settingsFor(folder)).cspell, 'useGitignore') === false;
  }

  /** Looks at the files again, or at some of them. If it says true, profiles must be asked for anew. */
  refresh(isAmong?: (path: string) => boolean): Promise<boolean> {
    const look = this.refreshing.then(async () => {
      const isStale = await this.settingsFiles.files.hasChanged(isAmong);
      if (isStale) this.forget();
      return isStale;
    });
    this.refreshing = look;
    return look;
  }

  async wordListPath(scope: Scope, documentPath: string | undefined): Promise<string> {
    if (scope === 'workspace')
      return this.allowed(join(await this.requiredRootOf(documentPath, 'word list'), WORKSPACE_WORDS));
    const { userWords } = this.host.system;
    if (userWords === undefined) throw new UserError('There is no word list of your own here.');
    return userWords;
  }

  /** The spellsense.json that governs a document, or else where one would. */
  async settingsPathFor(documentPath: string | undefined): Promise<string> {
    const nearest = documentPath && (await this.settingsFiles.settingsPathFor(dirname(documentPath)));
    return this.allowed(nearest ?? join(await this.requiredRootOf(documentPath, 'settings file'), SETTINGS_FILE));
  }

  private async requiredRootOf(documentPath: string | undefined, sought: string): Promise<string> {
    const root = await this.rootOf(documentPath);
    if (root === undefined) throw new UserError(`There is no workspace ${sought}, because no folder is open.`);
    return root;
  }

  private async allowed(path: string): Promise<string> {
    if (await this.settingsFiles.isAllowed(path)) return path;
    throw new UserError(`${path} leads outside this untrusted workspace.`);
  }

  private async workspaceWordLayers(root: string): Promise<Layer[]> {
    const { lists } = await this.settingsFiles.settingsFor(root);
    return lists.filter(({ listFiles }) => listFiles[0]?.path === join(root, WORKSPACE_WORDS));
  }

  /** Drops all that has been read. */
  forget(): void {
    const { isTrusted, roots, warn } = this.options;
    const homes = roots.length > 0 ? roots : [this.host.system.cwd];
    this.settingsFiles = new SettingsFiles(this.host, isTrusted ? undefined : roots, warn, homes);
    this.editorLayers = new WeakMap();
    this.profiles.clear();
  }

  private layersOfEditor(editor: EditorSettings, root: string | undefined): Promise<EditorLayers> {
    const byRoot = this.editorLayers.get(editor) ?? new Map<string | undefined, Promise<EditorLayers>>();
    const layers = byRoot.get(root) ?? this.readEditorSettings(editor, root);
    byRoot.set(root, layers);
    this.editorLayers.set(editor, byRoot);
    return layers;
  }

  private async readEditorSettings(editor: EditorSettings, root: string | undefined): Promise<EditorLayers> {
    const { warn } = this.options;
    // VS Code withholds an untrusted workspace's values for our settings that name files, so what is left is the user's
    // own. That does not hold for cspell's.
    const origin = { source: 'Editor settings', base: root, isUsersOwn: true, system: this.host.system };
    const layers = layersOf(editor.spellsense, origin, new Losses(warn));
    const config = configOfEditor(editor.cSpell, String(layers[0].scalars.language ?? 'en') !== 'en');
    const cspell = await partsOf(config, { ...origin, isUsersOwn: false }, this.settingsFiles);
    return { layers, cspell };
  }
}
