import { basename } from 'node:path';
import {
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type CompletionList,
  type CompletionParams,
  type Connection,
  type Diagnostic,
  type DidChangeTextDocumentParams,
  type InitializeParams,
  MessageType,
  type Range,
  type TextDocumentItem,
  type TextEdit,
} from 'vscode-languageserver/node';
import {
  type AddWordArgument,
  type DocumentStatus,
  type LanguageOffer,
  STATUS_NOTIFICATION,
  type Scope,
  type SynonymList,
  type TurnOffArgument,
  type WorkspaceSummary,
} from '../../shared/protocol.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { UserError } from '../checker/errors.ts';
import { offerOfLanguages } from '../checker/languages/choices.ts';
import type { Edit } from '../checker/ranges.ts';
import { inCaseOf, wordsMatching, wordsSoundingLike } from '../checker/words/word-queries.ts';
import { appendWord, createWordList } from '../node/files/add-word.ts';
import { uninterrupted } from '../node/signals.ts';
import type { Model, Service } from '../service/service.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import type { Host } from '../workspace/host.ts';
import { type Abilities, abilitiesOf } from './abilities.ts';
import { offered } from './action-forms.ts';
import { type ActionRequest, actionsAt } from './code-actions.ts';
import { complete } from './completion.ts';
import { showMessage } from './connection.ts';
import { EditSender } from './edit-sender.ts';
import { EditorWorkspace } from './editor-workspace.ts';
import { type DocumentHost, OpenDocument } from './open-document.ts';
import { pathOf } from './params.ts';
import { Progress } from './progress.ts';
import { Publisher } from './publisher.ts';
import { asksForSynonyms, synonymActions, synonymList } from './synonyms.ts';
import { Watcher } from './watching.ts';
import type { WorkspaceFindings, WorkspaceHost } from './workspace-findings.ts';

const MOST_LOOKED_UP = 100;

/** The state of one connection: its project and its open documents. */
export class Session implements DocumentHost, WorkspaceHost {
  readonly editor: EditorWorkspace;
  readonly abilities: Abilities;
  readonly edits: EditSender;
  readonly watcher: Watcher;
  private readonly publisher: Publisher;
  private readonly documents = new Map<string, OpenDocument>();
  /** There from the first check of the workspace. */
  private workspaceFindings: WorkspaceFindings | undefined;
  private isStopped = false;

  constructor(
    private readonly connection: Connection,
    host: Host,
    model: Model,
    params: InitializeParams,
  ) {
    this.abilities = abilitiesOf(params);
    this.edits = new EditSender(connection, this.abilities, this.documents);
    const onChange = (): void => {
      this.checkOpenDocuments();
      this.workspaceFindings?.checkAgain();
    };
    const onTermsChange = (root: string, isFirstReading: boolean): void => {
      for (const document of this.documentsIn(root)) document.checkAfter(0);
      // The check of a closed file waits for the first reading.
      if (!isFirstReading) this.workspaceFindings?.checkShownAgain();
    };
    const hasOpenDocumentIn = (root: string): boolean => this.documentsIn(root).length > 0;
    this.editor = new EditorWorkspace(connection, host, model, params, { onChange, onTermsChange, hasOpenDocumentIn });
    this.publisher = new Publisher(connection);
    this.watcher = new Watcher(
      () => this.editor.roots,
      () => this.isRunning(),
    );
    const showsAnything = (): boolean => this.documents.size > 0 || this.workspaceFindings !== undefined;
    void this.watcher.follow((mayHaveChanged) => showsAnything() && this.editor.lookAtFiles(mayHaveChanged));
    void this.watcher.follow((mayHaveChanged) => showsAnything() && this.service.projects.look(mayHaveChanged));
  }

  get service(): Service {
    return this.editor.service;
  }

  isRunning(): boolean {
    return !this.isStopped;
  }

  stop(): void {
    this.isStopped = true;
    this.service.stop();
    for (const document of this.documents.values()) document.close();
    this.documents.clear();
  }

  open(item: TextDocumentItem): void {
    // The check waits for it.
    void this.editor.lookAtFiles();
    const document = new OpenDocument(this, item);
    this.workspaceFindings?.opened(document);
    this.documents.get(item.uri)?.close();
    this.documents.set(item.uri, document);
    void document.checked();
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    this.documents.get(uri)?.change(contentChanges, version);
  }

  close(uri: string): void {
    const document = this.documents.get(uri);
    if (!document) return;
    document.close();
    this.documents.delete(uri);
    if (!this.workspaceFindings?.closed(document)) this.send(uri, []);
    // The findings of closed files may rest on any settings file that was read.
    if (!this.workspaceFindings)
      void this.editor.keepOnlyFilesOf(() => [...this.documents.values()].map(({ place }) => place));
  }

  documentAt(path: string): OpenDocument | undefined {
    return [...this.documents.values()].find(({ place }) => place.path === path);
  }

  publish({ uri, version }: OpenDocument, diagnostics: Diagnostic[]): void {
    this.publisher.publish({ uri, version, diagnostics });
  }

  send(uri: string, diagnostics: Diagnostic[]): void {
    this.publisher.publish({ uri, diagnostics });
  }

  showStatus(status: DocumentStatus): void {
    if (this.abilities.showsStatus) void this.connection.sendNotification(STATUS_NOTIFICATION, status);
  }

  notify({ uri, place }: OpenDocument, notice: string): void {
    showMessage(this.connection, MessageType.Warning, `${basename(place.path ?? uri)}: ${notice}`);
  }

  warn(message: string): void {
    this.editor.warn(message);
  }

  log(message: string): void {
    this.connection.console.warn(message);
  }

  correct(document: OpenDocument, edits: readonly Edit[]): void {
    this.edits.correct(document, edits, (message) => this.warn(message));
  }

  async codeActions(params: CodeActionParams, token: CancellationToken): Promise<(CodeAction | Command)[]> {
    const document = this.documents.get(params.textDocument.uri);
    const checked = await document?.checked();
    if (!document || !checked) return [];
    const request: ActionRequest = {
      document,
      problems: checked.report.problems,
      hasWorkspace: (await this.service.workspace.rootOf(document.place.path)) !== undefined,
      appliesEdits: this.abilities.appliesEdits,
      renamesByProvider: this.abilities.renamesByProvider,
    };
    const isWanted = (): boolean => !token.isCancellationRequested && document.holds(checked.text);
    const actions = await this.service.run(actionsAt(request, params), isWanted);
    if (actions?.length === 0 && !this.abilities.listsSynonyms && asksForSynonyms(params))
      actions.push(...(await synonymActions(this.service, document, checked, params.range)));
    return actions && isWanted() ? offered(this.abilities, document, actions) : [];
  }

  async synonyms(uri: string, range: Range): Promise<SynonymList<TextEdit> | null> {
    const document = this.documents.get(uri);
    const checked = await document?.checked();
    return document && checked ? synonymList(this.service, document, checked, range) : null;
  }

  async complete(params: CompletionParams): Promise<CompletionList | null> {
    const document = this.documents.get(params.textDocument.uri);
    return document ? complete(document, params) : null;
  }

  /**
   * Settles once the document's new diagnostics are out: Emacs leaves unread whatever arrives on the heels of a reply.
   */
  async addWord({ word, scope, uri }: AddWordArgument): Promise<unknown> {
    appendWord(await this.service.workspace.wordListPath(scope, pathOf(uri)), word.trim());
    await this.editor.lookAtFiles();
    return this.documents.get(uri ?? '')?.checked();
  }

  async turnOff({ code, uri }: TurnOffArgument): Promise<void> {
    const { turnOffInFile } = await import('../node/files/turn-off.ts');
    const path = await this.service.workspace.settingsPathFor(pathOf(uri));
    await uninterrupted(() => turnOffInFile(path, code));
    await this.editor.lookAtFiles();
    const isOff = (await this.service.profileFor(this.placeOf(uri))).severities[code] === 'off';
    if (!isOff) throw new UserError(`${code} is now off in ${path}, but an override there keeps it on for this file.`);
    showMessage(this.connection, MessageType.Info, `${code} is now off, under "severity" in ${path}.`);
    await this.documents.get(uri ?? '')?.checked();
  }

  async wordList(scope: Scope, uri: string | undefined): Promise<string> {
    const path = await this.service.workspace.wordListPath(scope, pathOf(uri));
    createWordList(path);
    return path;
  }

  private placeOf(uri: string | undefined): DocumentPlace {
    return this.documents.get(uri ?? '')?.place ?? { path: pathOf(uri), languageId: undefined };
  }

  async languages(uri: string | undefined): Promise<LanguageOffer> {
    await this.editor.lookAtFiles();
    const place = this.placeOf(uri);
    return offerOfLanguages(await this.service.profileFor(place), place.path);
  }

  async lookUp(query: string, uri: string | undefined, like: string): Promise<string[]> {
    const { speller } = await this.service.profileFor(this.placeOf(uri));
    const find = query.includes('*') ? wordsMatching : wordsSoundingLike;
    return find(speller, query)
      .slice(0, MOST_LOOKED_UP)
      .map((word) => inCaseOf(like, word));
  }

  async checkWorkspace(
    progressToken: string | number | undefined,
    token: CancellationToken,
  ): Promise<WorkspaceSummary> {
    const { WorkspaceFindings } = await import('./workspace-findings.ts');
    await this.editor.lookAtFiles();
    this.workspaceFindings ??= new WorkspaceFindings(this);
    const progress = new Progress(this.connection, progressToken);
    const isWanted = (): boolean => this.isRunning() && !token.isCancellationRequested;
    return this.workspaceFindings.checkAll(isWanted, progress.report).finally(() => progress.end());
  }

  clearWorkspace(): void {
    this.workspaceFindings?.clear();
  }

  private documentsIn(root: string): OpenDocument[] {
    return [...this.documents.values()].filter(({ place: { path } }) => path && pathWithin(root, path) !== undefined);
  }

  private checkOpenDocuments(): void {
    for (const document of this.documents.values()) document.checkAfter(0);
  }
}
