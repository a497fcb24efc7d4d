import {
  type Connection,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
  type WorkspaceFoldersChangeEvent,
} from 'vscode-languageserver/node';
import type { InitializationOptions } from '../../shared/protocol.ts';
import type { Model } from '../workspace/model-file.ts';
import type { Profile } from '../checker/profile.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { Workspace } from '../workspace/workspace.ts';
import { EditorSettingsSource } from './editor-settings.ts';
import { pathOf } from './params.ts';

/** Messages that are remembered, so that each is shown once. */
const MOST_MESSAGES = 200;

export function showMessage(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: `Spellsense: ${message}` });
}

/** The editor's folders and settings, joined to the workspace's files. It calls `onChange` when any of them changes. */
export class Project {
  roots: readonly string[];
  workspace: Workspace;
  private readonly editorSettings: EditorSettingsSource;
  private readonly isTrusted: boolean;
  private readonly shown = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly model: Model,
    params: InitializeParams,
    private readonly onChange: () => void,
  ) {
    const uris = params.workspaceFolders?.length ? params.workspaceFolders.map(({ uri }) => uri) : [params.rootUri];
    this.roots = uris.flatMap((uri) => pathOf(uri) ?? params.rootPath ?? []);
    this.isTrusted = (params.initializationOptions as InitializationOptions | null | undefined)?.isTrusted !== false;
    this.editorSettings = new EditorSettingsSource(connection, params, onChange);
    this.workspace = this.createWorkspace();
  }

  async profileFor(place: DocumentPlace): Promise<Profile> {
    return this.workspace.profileFor(place, await this.editorSettings.for(this.workspace.rootOf(place.path)));
  }

  changeSettings(settings: unknown): void {
    this.editorSettings.changed(settings);
    this.workspace.refresh();
    this.onChange();
  }

  changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const gone = removed.map(({ uri }) => pathOf(uri));
    this.roots = [
      ...this.roots.filter((root) => !gone.includes(root)),
      ...added.flatMap(({ uri }) => pathOf(uri) ?? []),
    ];
    this.workspace = this.createWorkspace();
    this.onChange();
  }

  /** Picks up edits to settings files and word lists. */
  lookAtFiles(): void {
    if (this.workspace.refresh()) this.onChange();
  }

  private createWorkspace(): Workspace {
    const warn = (message: string): void => {
      if (this.shown.has(message)) return;
      if (this.shown.size >= MOST_MESSAGES) this.shown.clear();
      this.shown.add(message);
      showMessage(this.connection, MessageType.Warning, message);
    };
    return new Workspace({ model: this.model, roots: this.roots, isTrusted: this.isTrusted, warn });
  }
}
