import { dirname, join } from 'node:path';
import type { Scope } from '../../shared/protocol.ts';
import { languageIdOf } from '../formats/registry.ts';
import { UserError, type Warn } from '../checker/errors.ts';
import { WORKSPACE_WORDS, pathWithin, userWordsPath } from './files/paths.ts';
import type { Model } from './model-file.ts';
import { mergeLayers } from './merge-layers.ts';
import type { Profile } from '../checker/profile.ts';
import { cspellLayers } from './settings/cspell.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { type Layer, layerOf, layersOf } from './settings/layer.ts';
import { SettingsFiles } from './settings/settings-files.ts';
import { isRecord, validateSettings } from './settings/validate.ts';

export interface WorkspaceOptions {
  readonly model: Model;
  readonly roots: readonly string[];
  readonly isTrusted: boolean;
  /** Settings that outrank every file: the command line's flags. */
  readonly overruling?: unknown;
  readonly warn: Warn;
}

/** An editor's settings as it gave them, under `spellsense` and under `cSpell`. */
export interface EditorSettings {
  readonly spellsense?: unknown;
  readonly cSpell?: unknown;
}

/** Each profile has its own caches, of a few megabytes at most. */
const MOST_PROFILES = 16;
/** Past this many watched folders and files, those that no open document needs are forgotten. */
const MOST_TRACKED = 2000;
const NO_EDITOR: EditorSettings = {};

/**
 * Joins settings, word lists and the model for the documents of some folders. The server and the command line share it.
 */
export class Workspace {
  private settingsFiles!: SettingsFiles;
  private editorLayers!: WeakMap<EditorSettings, Map<string | undefined, Promise<Layer[]>>>;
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
    const place = { ...document, languageId: document.languageId || languageIdOf(document.path) };
    const layers = [
      this.userLayer,
      ...(await this.layersOfEditor(editor, root)),
      ...rootLists,
      ...(folder === undefined ? [] : await settingsFiles.layersFor(folder)),
      this.overruling,
    ].filter((layer) => layer.appliesTo(place));
    const key = layers.map(({ id }) => id).join();
    const profile = this.profiles.get(key) ?? mergeLayers(this.options.model, layers, settingsFiles);
    // The files changed while they were being read.
    if (settingsFiles !== this.settingsFiles) return this.profileFor(document, editor);
    this.remember(key, profile);
    return profile;
  }

  /** Whether a settings file or a word list has changed since it was read. */
  hasChanged(): boolean {
    return this.settingsFiles.files.hasChanged();
  }

  /** Looks at the files again. If it says true, profiles must be asked for anew. */
  refresh(): boolean {
    const { files } = this.settingsFiles;
    const isStale = files.size > MOST_TRACKED || files.hasChanged();
    if (isStale) this.forget();
    return isStale;
  }

  wordListPath(scope: Scope, documentPath: string | undefined): string {
    if (scope === 'user') return userWordsPath();
    const root = this.rootOf(documentPath);
    if (root === undefined) throw new UserError('There is no workspace word list, because no folder is open.');
    const path = join(root, WORKSPACE_WORDS);
    if (!this.settingsFiles.isAllowed(path)) throw new UserError(`${path} leads outside this untrusted workspace.`);
    return path;
  }

  private async workspaceWordLayers(root: string): Promise<Layer[]> {
    const layers = await this.settingsFiles.layersFor(root);
    return layers.filter(({ listFiles }) => listFiles[0]?.path === join(root, WORKSPACE_WORDS));
  }

  /** The profile that was used longest ago makes room. */
  private remember(key: string, profile: Profile): void {
    this.profiles.delete(key);
    this.profiles.set(key, profile);
    const [oldest] = this.profiles.keys();
    if (this.profiles.size > MOST_PROFILES) this.profiles.delete(oldest);
  }

  private forget(): void {
    const { isTrusted, roots, warn } = this.options;
    this.settingsFiles = new SettingsFiles(isTrusted ? undefined : roots, warn);
    this.editorLayers = new WeakMap();
    this.profiles.clear();
  }

  private layersOfEditor(editor: EditorSettings, root: string | undefined): Promise<Layer[]> {
    const byRoot = this.editorLayers.get(editor) ?? new Map<string | undefined, Promise<Layer[]>>();
    const layers = byRoot.get(root) ?? this.readEditorSettings(editor, root);
    byRoot.set(root, layers);
    this.editorLayers.set(editor, byRoot);
    return layers;
  }

  private async readEditorSettings(editor: EditorSettings, root: string | undefined): Promise<Layer[]> {
    const { warn } = this.options;
    // VS Code withholds an untrusted workspace's values for the settings that name files, so what is left is the user's
    // own.
    const origin = { source: 'Editor settings', base: root, isUsersOwn: true };
    const cSpell: Record<string, unknown> = isRecord(editor.cSpell) ? editor.cSpell : {};
    const { words, userWords, ignoreWords, flagWords } = cSpell;
    const cspellWords = { words, userWords, ignoreWords, flagWords };
    const fromCspell = await cspellLayers(cspellWords, origin, this.settingsFiles.readConfig, warn);
    const settings = validateSettings(editor.spellsense, origin.source, warn);
    return [...fromCspell, ...layersOf(settings, origin, warn)];
  }
}
