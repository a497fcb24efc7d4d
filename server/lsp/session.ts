import { basename } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import {
  type CancellationToken,
  type CodeAction,
  type CodeActionParams,
  type Command,
  type CompletionList,
  type CompletionParams,
  type Connection,
  type DidChangeTextDocumentParams,
  type InitializeParams,
  MessageType,
  type TextDocumentItem,
  WorkDoneProgress,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import type { AddWordArgument, Scope, WorkspaceSummary } from '../../shared/protocol.ts';
import type { Report } from '../checker/checker.ts';
import type { Edit } from '../checker/ranges.ts';
import type { Model } from '../workspace/model-file.ts';
import type { Profile } from '../checker/profile.ts';
import type { DocumentPlace } from '../checker/checker.ts';
import { wordsMatching, wordsSoundingLike } from '../checker/words/word-queries.ts';
import { appendWord, createWordList } from '../workspace/files/add-word.ts';
import { type ActionRequest, asksForFixAll, asksForQuickFixes, fixAll, quickFixes } from './code-actions.ts';
import { complete } from './completion.ts';
import { diagnosticOf } from './diagnostics.ts';
import { type DocumentHost, OpenDocument } from './open-document.ts';
import { pathOf } from './params.ts';
import { Project, showMessage } from './project.ts';

/** How often settings files and word lists are looked at. It costs a few `stat` calls. */
const POLL_MS = 1000;
/** A quick-fix request waits this long for the check of the latest edit, and is then told that there is nothing yet. */
const QUICK_FIX_PATIENCE_MS = 250;
const MOST_LOOKED_UP = 100;

function unlessSlow<Result>(work: Promise<Result> | undefined): Promise<Result | undefined> {
  return Promise.race([work, delay(QUICK_FIX_PATIENCE_MS, undefined, { ref: false })]);
}

/** The state of one connection: its project and its open documents. */
export class Session implements DocumentHost {
  readonly project: Project;
  private readonly documents = new Map<string, OpenDocument>();
  /** Files that are not open and have diagnostics from a check of the workspace, by path. */
  private readonly closedWithFindings = new Map<string | undefined, string>();

  constructor(
    private readonly connection: Connection,
    model: Model,
    private readonly params: InitializeParams,
  ) {
    this.project = new Project(connection, model, params, () =>
      this.documents.forEach((document) => document.checkAfter(0)),
    );
    setInterval(() => this.documents.size > 0 && this.project.lookAtFiles(), POLL_MS).unref();
  }

  open(item: TextDocumentItem): void {
    this.project.lookAtFiles();
    const document = new OpenDocument(this, item);
    const earlier = this.closedWithFindings.get(document.place.path);
    // The client may spell the URI otherwise than we did.
    if (earlier !== undefined && earlier !== item.uri)
      void this.connection.sendDiagnostics({ uri: earlier, diagnostics: [] });
    this.closedWithFindings.delete(document.place.path);
    this.documents.get(item.uri)?.close();
    this.documents.set(item.uri, document);
    void document.checked();
  }

  change({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    this.documents.get(uri)?.change(contentChanges, version);
  }

  close(uri: string): void {
    this.documents.get(uri)?.close();
    if (this.documents.delete(uri)) void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  profileFor(place: DocumentPlace): Promise<Profile> {
    return this.project.profileFor(place);
  }

  publish({ uri, version, source }: OpenDocument, problems: Report['problems']): void {
    void this.connection.sendDiagnostics({
      uri,
      version,
      diagnostics: problems.map((problem) => diagnosticOf(problem, source)),
    });
  }

  notify({ uri, place }: OpenDocument, notice: string): void {
    showMessage(this.connection, MessageType.Warning, `${basename(place.path ?? uri)}: ${notice}`);
  }

  correct(document: OpenDocument, edit: Edit): void {
    // A client refuses an edit that the typist has overtaken, and then the squiggle is enough.
    this.connection.workspace
      .applyEdit({ label: 'Autocorrect', edit: this.editOf(document, [edit], true) })
      .catch(() => undefined);
  }

  async codeActions(params: CodeActionParams): Promise<(CodeAction | Command)[]> {
    const document = this.documents.get(params.textDocument.uri);
    const isFixAll = asksForFixAll(params);
    const checking = document?.checked();
    const checked = await (isFixAll ? checking : unlessSlow(checking));
    if (!document || !checked) return [];
    const request: ActionRequest = {
      document,
      problems: checked.report.problems,
      hasWorkspace: this.project.workspace.rootOf(document.place.path) !== undefined,
      editOf: (edits) => this.editOf(document, edits, false),
    };
    const actions = asksForQuickFixes(params) ? quickFixes(request, params) : [];
    return isFixAll ? [...actions, ...fixAll(request)] : actions;
  }

  async complete({ textDocument, position }: CompletionParams): Promise<CompletionList | null> {
    const document = this.documents.get(textDocument.uri);
    return document ? complete(document, position) : null;
  }

  /**
   * Settles once the document's new diagnostics are out: Emacs leaves unread whatever arrives on the heels of a reply.
   */
  addWord({ word, scope, uri }: AddWordArgument): Promise<unknown> | undefined {
    appendWord(this.project.workspace.wordListPath(scope, pathOf(uri)), word.trim());
    this.project.lookAtFiles();
    return this.documents.get(uri ?? '')?.checked();
  }

  wordList(scope: Scope, uri: string | undefined): string {
    const path = this.project.workspace.wordListPath(scope, pathOf(uri));
    createWordList(path);
    return path;
  }

  async lookUp(query: string, uri: string | undefined): Promise<string[]> {
    const { speller } = await this.profileFor({ path: pathOf(uri), languageId: undefined });
    const find = query.includes('*') ? wordsMatching : wordsSoundingLike;
    return find(speller, query).slice(0, MOST_LOOKED_UP);
  }

  async checkWorkspace(
    progressToken: string | number | undefined,
    token: CancellationToken,
  ): Promise<WorkspaceSummary> {
    const { connection, project, closedWithFindings } = this;
    project.lookAtFiles();
    for (const uri of closedWithFindings.values()) void connection.sendDiagnostics({ uri, diagnostics: [] });
    closedWithFindings.clear();
    return (await import('./workspace-check.ts')).checkWorkspace({
      connection,
      project,
      token,
      findingsIfOpen: (path) => {
        const document = [...this.documents.values()].find(({ place }) => place.path === path);
        return document?.checked().then((checked) => checked?.report.problems.length ?? 0);
      },
      publish(uri, diagnostics) {
        if (diagnostics.length === 0) return;
        closedWithFindings.set(pathOf(uri), uri);
        void connection.sendDiagnostics({ uri, diagnostics });
      },
      report(done, total) {
        const percentage = Math.floor((100 * done) / total);
        const isNews = percentage > Math.floor((100 * (done - 1)) / total);
        if (progressToken !== undefined && isNews)
          void connection.sendProgress(WorkDoneProgress.type, progressToken, {
            kind: 'report',
            percentage,
            message: `${done} of ${total} files`,
          });
      },
    });
  }

  /** An edit that nobody chose names its version, so that it cannot land on text that has moved. */
  private editOf({ uri, version, source }: OpenDocument, edits: readonly Edit[], isUnasked: boolean): WorkspaceEdit {
    const textEdits = edits.map((edit) => ({ range: source.rangeOf(edit), newText: edit.text }));
    const isVersioned = isUnasked && this.params.capabilities?.workspace?.workspaceEdit?.documentChanges === true;
    return isVersioned
      ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
      : { changes: { [uri]: textEdits } };
  }
}
