import { resolve } from 'node:path';
import {
  type Connection,
  type InitializeParams,
  MessageType,
  type WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver/node';
import type { InitializationOptions } from '../../shared/protocol.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { type Model, Service, type ServiceOptions } from '../service/service.ts';
import type { Host } from '../workspace/host.ts';
import { showMessage } from './connection.ts';
import { EditorSettingsSource } from './editor-settings.ts';
import { pathOf } from './params.ts';
import type { MayHaveChanged } from './watching.ts';

/** Messages that are remembered, so that each is shown once. */
const MOST_MESSAGES = 200;
const MANY_FILES = 2000;

/** Each once, and spelled one way, so that a folder is known again when it is removed. */
const distinctFolders = (paths: readonly string[]): string[] => [...new Set(paths.map((path) => resolve(path)))];

export interface WorkspaceListener extends Pick<ServiceOptions, 'onTermsChange' | 'hasOpenDocumentIn'> {
  /** The folders, the settings or the words have changed. */
  onChange(): void;
}

/** The editor's folders and settings, joined to the workspace's files. */
export class EditorWorkspace {
  roots: readonly string[];
  service: Service;
  /** How many files the open documents needed, when that was last found out. */
  private filesKept = 0;
  private readonly editorSettings: EditorSettingsSource;
  private readonly isTrusted: boolean;
  private readonly shown = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly host: Host,
    private readonly model: Model,
    params: InitializeParams,
    private readonly listener: WorkspaceListener,
  ) {
    const uris = params.workspaceFolders?.length ? params.workspaceFolders.map(({ uri }) => uri) : [params.rootUri];
    this.roots = distinctFolders(uris.flatMap((uri) => pathOf(uri) ?? params.rootPath ?? []));
    this.isTrusted = (params.initializationOptions as InitializationOptions | null | undefined)?.isTrusted !== false;
    this.editorSettings = new EditorSettingsSource(connection, params, listener.onChange);
    this.service = this.createService();
  }

  changeSettings(settings: unknown): void {
    this.editorSettings.changed(settings);
    void this.service.refresh();
    this.listener.onChange();
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = distinctFolders(removed.flatMap(({ uri }) => pathOf(uri) ?? []));
    this.roots = distinctFolders([
      ...this.roots.filter((root) => !gone.includes(root)),
      ...added.flatMap(({ uri }) => pathOf(uri) ?? []),
    ]);
    this.editorSettings.forget();
    this.service.stop();
    this.service = this.createService();
    this.listener.onChange();
  }

  /** Picks up edits to settings files and word lists. */
  async lookAtFiles(mayHaveChanged?: MayHaveChanged): Promise<void> {
    if (await this.service.refresh(mayHaveChanged)) this.listener.onChange();
  }

  /** Stops following the files that only closed documents needed, once they are many. Nothing has changed by that. */
  async keepOnlyFilesOf(open: () => readonly DocumentPlace[]): Promise<void> {
    const { workspace } = this.service;
    if (workspace.followedFiles < Math.max(MANY_FILES, 2 * this.filesKept)) return;
    this.filesKept = Infinity;
    await this.lookAtFiles();
    workspace.forget();
    await Promise.allSettled(open().map((place) => workspace.profileFor(place)));
    this.filesKept = workspace.followedFiles;
  }

  /** Shows each message once. */
  warn(message: string): void {
    if (this.shown.has(message)) return;
    if (this.shown.size >= MOST_MESSAGES) this.shown.clear();
    this.shown.add(message);
    showMessage(this.connection, MessageType.Warning, message);
  }

  private createService(): Service {
    const { roots, isTrusted, listener } = this;
    return new Service(this.host, this.model, {
      roots,
      isTrusted,
      editorSettings: (root, language) => this.editorSettings.for(root, language),
      warn: (message) => this.warn(message),
      onTermsChange: listener.onTermsChange,
      hasOpenDocumentIn: listener.hasOpenDocumentIn,
    });
  }
}
