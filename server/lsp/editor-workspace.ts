import { resolve } from 'node:path';
import {
  type Connection,
  type InitializeParams,
  MessageType,
  type WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver/node';
import type { InitializationOptions } from '../../shared/protocol.ts';
import type { Model } from '../workspace/load-model.ts';
import type { Profile } from '../checker/profile.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { languageOf } from '../checker/document-kind.ts';
import type { ProjectPlace } from '../checker/terms/document-terms.ts';
import { Workspace } from '../workspace/workspace.ts';
import { EditorSettingsSource } from './editor-settings.ts';
import { FollowedProjects, type ProjectsHost } from './followed-projects.ts';
import { pathOf } from './params.ts';
import { showMessage } from './show-message.ts';
import type { MayHaveChanged } from './watching.ts';

/** Messages that are remembered, so that each is shown once. */
const MOST_MESSAGES = 200;
const MANY_FILES = 2000;

/** Each once, and spelled one way, so that a folder is known again when it is removed. */
const distinctFolders = (paths: readonly string[]): string[] => [...new Set(paths.map((path) => resolve(path)))];

const usesProject = (path: string | undefined, profile: Profile): path is string =>
  path !== undefined && profile.settings.projectTerms && profile.covers(path);

export interface WorkspaceListener extends Pick<ProjectsHost, 'onTermsChange' | 'hasOpenDocumentIn'> {
  /** The folders, the settings or the words have changed. */
  onChange(): void;
}

/** The editor's folders and settings, joined to the workspace's files. */
export class EditorWorkspace {
  roots: readonly string[];
  workspace: Workspace;
  private followed: FollowedProjects;
  private isStopped = false;
  /** How many files the open documents needed, when that was last found out. */
  private filesKept = 0;
  private readonly editorSettings: EditorSettingsSource;
  private readonly isTrusted: boolean;
  private readonly shown = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    params: InitializeParams,
    private readonly listener: WorkspaceListener,
  ) {
    const uris = params.workspaceFolders?.length ? params.workspaceFolders.map(({ uri }) => uri) : [params.rootUri];
    this.roots = distinctFolders(uris.flatMap((uri) => pathOf(uri) ?? params.rootPath ?? []));
    this.isTrusted = (params.initializationOptions as InitializationOptions | null | undefined)?.isTrusted !== false;
    this.editorSettings = new EditorSettingsSource(connection, params, listener.onChange);
    this.workspace = this.createWorkspace();
    this.followed = this.followProjects();
  }

  async profileFor(place: DocumentPlace): Promise<Profile> {
    const settings = await this.editorSettings.for(this.workspace.rootOf(place.path), languageOf(place));
    return this.workspace.profileFor(place, settings);
  }

  /** A document's place among its project's files, if those have been read. */
  projectOf({ path }: DocumentPlace, profile: Profile): ProjectPlace | undefined {
    return usesProject(path, profile) ? this.followed.placeOf(path) : undefined;
  }

  async projectOnceRead({ path }: DocumentPlace, profile: Profile): Promise<ProjectPlace | undefined> {
    return usesProject(path, profile) ? this.followed.placeOnceRead(path) : undefined;
  }

  /** Picks up changes to the files that terms come from. */
  lookAtProjects(mayHaveChanged: MayHaveChanged): Promise<void> {
    return this.followed.look(mayHaveChanged);
  }

  stop(): void {
    this.isStopped = true;
  }

  changeSettings(settings: unknown): void {
    this.editorSettings.changed(settings);
    this.workspace.refresh();
    this.listener.onChange();
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = distinctFolders(removed.flatMap(({ uri }) => pathOf(uri) ?? []));
    this.roots = distinctFolders([
      ...this.roots.filter((root) => !gone.includes(root)),
      ...added.flatMap(({ uri }) => pathOf(uri) ?? []),
    ]);
    this.editorSettings.forget();
    this.workspace = this.createWorkspace();
    this.followed = this.followProjects();
    this.listener.onChange();
  }

  /** Picks up edits to settings files and word lists. */
  lookAtFiles(mayHaveChanged?: MayHaveChanged): void {
    if (!this.workspace.refresh(mayHaveChanged)) return;
    this.followed.forgetRoots();
    this.listener.onChange();
  }

  /** Stops following the files that only closed documents needed, once they are many. Nothing has changed by that. */
  keepOnlyFilesOf(open: readonly DocumentPlace[]): void {
    const { workspace } = this;
    if (workspace.followedFiles < Math.max(MANY_FILES, 2 * this.filesKept)) return;
    this.lookAtFiles();
    workspace.forget();
    this.filesKept = Infinity;
    void Promise.allSettled(open.map((place) => this.profileFor(place))).then(() => {
      this.filesKept = workspace.followedFiles;
    });
  }

  /** Shows each message once. */
  warn(message: string): void {
    if (this.shown.has(message)) return;
    if (this.shown.size >= MOST_MESSAGES) this.shown.clear();
    this.shown.add(message);
    showMessage(this.connection, MessageType.Warning, message);
  }

  private followProjects(): FollowedProjects {
    const { model, isTrusted } = this;
    const followed: FollowedProjects = new FollowedProjects(this.roots, {
      model,
      isTrusted,
      warn: (message) => this.warn(message),
      isRunning: () => !this.isStopped && this.followed === followed,
      onTermsChange: this.listener.onTermsChange,
      hasOpenDocumentIn: this.listener.hasOpenDocumentIn,
    });
    return followed;
  }

  private createWorkspace(): Workspace {
    const warn = (message: string): void => this.warn(message);
    return new Workspace({ model: this.model, roots: this.roots, isTrusted: this.isTrusted, warn });
  }
}
