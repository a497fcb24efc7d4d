import { dirname, join } from 'node:path';
import type { Scope } from '../../shared/protocol.ts';
import { UserError, type Warn } from '../checker/errors.ts';
import { SETTINGS_FILE, WORKSPACE_WORDS, pathWithin, userWordsPath } from './files/paths.ts';
import type { Observation } from './files/tracked-files.ts';
import type { Model } from './load-model.ts';
import { mergeLayers } from './merge-layers.ts';
import type { Profile } from '../checker/profile.ts';
import { type Part, lastOf } from './cspell/config.ts';
import { configOfEditor } from './cspell/editor.ts';
import { partsFor } from './cspell/languages.ts';
import { partsOf } from './cspell/parts.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { isCommitMessage } from '../checker/document-kind.ts';
import { loadGivenFormat } from './settings/given-format.ts';
import { type Layer, layerOf, layersOf } from './settings/layer.ts';
import { Losses } from './settings/losses.ts';
import { type FoundSettings, SettingsFiles } from './settings/settings-files.ts';
import { validateSettings } from './settings/validate.ts';

export interface WorkspaceOptions {
  readonly model: Model;
  readonly roots: readonly string[];
  readonly isTrusted: boolean;
  /** Settings that outrank every file: the command line's flags. */
  readonly overruling?: unknown;
  /** Whether the user has named what to check, which cspell's `files` then does not narrow. */
  readonly hasOperands?: boolean;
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
const MOST_PROFILES = 16;
const NO_EDITOR: EditorSettings = {};
const NO_FILES: FoundSettings = { lists: [], cspell: [], own: [] };

/**
 * Joins settings, word lists and the model for the documents of some folders. The server and the command line share it.
 */
export class Workspace {
  private settingsFiles!: SettingsFiles;
  private editorLayers!: WeakMap<EditorSettings, Map<string | undefined, Promise<EditorLayers>>>;
  private readonly profiles = new Map<string, Profile>();
  private readonly userLayer: Layer;
  private readonly overruling: Layer;

  constructor(private readonly options: WorkspaceOptions) {
    const path = userWordsPath();
    const origin = { source: path, base: undefined, isUsersOwn: true };
    const { warn } = options;
    this.userLayer = layerOf({}, origin, warn, { listFiles: [{ ...origin, path, format: 'plain', isOptional: true }] });
    this.overruling = layerOf(
      validateSettings(options.overruling, 'command line', warn),
      { ...origin, source: 'command line' },
      warn,
    );
    this.forget();
  }

  /**
   * The workspace folder that a document belongs to. One in no folder goes with its own project, or else with the first
   * folder.
   */
  rootOf(path: string | undefined): string | undefined {
    const { roots } = this.options;
    if (path === undefined) return roots[0];
    const [innermost] = roots
      .filter((root) => pathWithin(root, path) !== undefined)
      .sort((a, b) => b.length - a.length);
    return innermost ?? this.settingsFiles.projectRootOf(dirname(path)) ?? roots[0];
  }

  async profileFor(document: DocumentPlace, editor = NO_EDITOR): Promise<Profile> {
    const { settingsFiles } = this;
    const root = this.rootOf(document.path);
    const folder = document.path === undefined ? root : dirname(document.path);
    // "Add to workspace words" must also work for a file from elsewhere.
    const isElsewhere =
      root !== undefined && document.path !== undefined && pathWithin(root, document.path) === undefined;
    const rootLists = isElsewhere && folder !== root ? await this.workspaceWordLayers(root) : [];
    const fromEditor = await this.layersOfEditor(editor, root);
    const found = folder === undefined ? NO_FILES : await settingsFiles.settingsFor(folder);
    const applies = (layer: Layer): boolean => layer.appliesTo(document);
    const weaker = [this.userLayer, ...fromEditor.layers, ...rootLists, ...found.lists].filter(applies);
    const parts = partsFor([...fromEditor.cspell, ...found.cspell], document);
    const layers = [...found.own, this.overruling].filter(applies);
    const commentMark =
      folder !== undefined && isCommitMessage(document) ? settingsFiles.commentMarkIn(folder) : undefined;
    const ids = [weaker, parts, layers].map((group) => group.map(({ id }) => id).join());
    const key = [...ids, commentMark].join(' ');
    const formatName = [...weaker, ...layers].findLast((layer) => layer.format)?.format;
    const format = this.profiles.get(key)?.format ?? (await loadGivenFormat(formatName, parts, commentMark));
    const stronger = { cspell: { parts, obeysFiles: !this.options.hasOperands }, layers, format };
    const profile = this.profiles.get(key) ?? mergeLayers(this.options.model, weaker, settingsFiles, stronger);
    // The files changed while they were being read.
    if (settingsFiles !== this.settingsFiles) return this.profileFor(document, editor);
    this.remember(key, profile);
    return profile;
  }

  /** How many files and folders have been read or sought. */
  get followedFiles(): number {
    return this.settingsFiles.files.size;
  }

  /** The settings files, word lists and dictionaries that have been read or sought since this was last called. */
  newObservations(): Observation[] {
    return this.settingsFiles.files.newObservations();
  }

  /** Whether a cspell configuration asks for the files that git ignores as well. */
  async includesIgnored(folder: string): Promise<boolean> {
    return lastOf((await this.settingsFiles.settingsFor(folder)).cspell, 'useGitignore') === false;
  }

  /** Looks at the files again, or at some of them. If it says true, profiles must be asked for anew. */
  refresh(isAmong?: (path: string) => boolean): boolean {
    const isStale = this.settingsFiles.files.hasChanged(isAmong);
    if (isStale) this.forget();
    return isStale;
  }

  wordListPath(scope: Scope, documentPath: string | undefined): string {
    if (scope === 'user') return userWordsPath();
    return this.allowed(join(this.requiredRootOf(documentPath, 'word list'), WORKSPACE_WORDS));
  }

  /** The spellsense.json that governs a document, or else where one would. */
  settingsPathFor(documentPath: string | undefined): string {
    const nearest = documentPath && this.settingsFiles.settingsPathFor(dirname(documentPath));
    return this.allowed(nearest ?? join(this.requiredRootOf(documentPath, 'settings file'), SETTINGS_FILE));
  }

  private requiredRootOf(documentPath: string | undefined, sought: string): string {
    const root = this.rootOf(documentPath);
    if (root === undefined) throw new UserError(`There is no workspace ${sought}, because no folder is open.`);
    return root;
  }

  private allowed(path: string): string {
    if (!this.settingsFiles.isAllowed(path)) throw new UserError(`${path} leads outside this untrusted workspace.`);
    return path;
  }

  private async workspaceWordLayers(root: string): Promise<Layer[]> {
    const { lists } = await this.settingsFiles.settingsFor(root);
    return lists.filter(({ listFiles }) => listFiles[0]?.path === join(root, WORKSPACE_WORDS));
  }

  /** The profile that was used longest ago makes room. */
  private remember(key: string, profile: Profile): void {
    this.profiles.delete(key);
    this.profiles.set(key, profile);
    const [oldest] = this.profiles.keys();
    if (this.profiles.size > MOST_PROFILES) this.profiles.delete(oldest);
  }

  /** Drops all that has been read. */
  forget(): void {
    const { isTrusted, roots, warn } = this.options;
    this.settingsFiles = new SettingsFiles(
      isTrusted ? undefined : roots,
      warn,
      roots.length > 0 ? roots : [process.cwd()],
    );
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
    const origin = { source: 'Editor settings', base: root, isUsersOwn: true };
    const layers = layersOf(editor.spellsense, origin, new Losses(warn));
    const config = configOfEditor(editor.cSpell, String(layers[0].scalars.language ?? 'en') !== 'en');
    const cspell = await partsOf(config, { ...origin, isUsersOwn: false }, this.settingsFiles.readConfig, warn);
    return { layers, cspell };
  }
}
