import { setImmediate as nextTurn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from 'vscode-languageserver/node';
import type { WorkspaceSummary } from '../../shared/protocol.ts';
import type { Task } from '../checker/checker.ts';
import { reasonOf } from '../checker/errors.ts';
import { checkClosedFile } from './closed-file.ts';
import type { EditorWorkspace } from './editor-workspace.ts';
import type { OpenDocument } from './open-document.ts';
import type { Watcher } from './watching.ts';
import { WorkspaceFiles } from './workspace-files.ts';

/** What the findings of closed files need from the server around them. */
export interface WorkspaceHost {
  readonly editor: EditorWorkspace;
  readonly watcher: Watcher;
  isRunning(): boolean;
  documentAt(path: string): OpenDocument | undefined;
  send(uri: string, diagnostics: Diagnostic[]): void;
  log(message: string): void;
}

/** The findings in files that are not open. Once the user has asked for them, they are kept up to date. */
export class WorkspaceFindings {
  private readonly files: WorkspaceFiles;
  /** The files that have diagnostics in the client, each with the URI that they are under. */
  private readonly shown = new Map<string, string>();
  /** Waiting to be checked again, first things first. */
  private stale = new Set<string>();
  /** The latest check of each file that has one under way. Only that one may publish. */
  private readonly turns = new Map<string, symbol>();
  /** After a check that was cancelled or cleared, the only files that are kept up to date. */
  private reached: ReadonlySet<string> | undefined;
  private isCatchingUp = false;
  private lastLook: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: WorkspaceHost) {
    this.files = new WorkspaceFiles((message) => host.log(message));
    void host.watcher.follow((mayHaveChanged) => host.editor.roots.some(mayHaveChanged) && this.lookAtFiles());
  }

  async checkAll(isWanted: () => boolean, report: (done: number, total: number) => void): Promise<WorkspaceSummary> {
    const { host } = this;
    const reached = new Set(this.shown.keys());
    this.reached = undefined;
    await this.look((roots) => this.files.list(roots), isWanted);
    for (const path of this.shown.keys()) if (!this.files.has(path)) this.show(path, []);
    const { paths } = this.files;
    let files = 0;
    let findings = 0;
    for (const [done, path] of paths.entries()) {
      if (!isWanted()) break;
      const document = host.documentAt(path);
      if (document) await host.editor.service.readProject(document.place);
      const count = document ? (await document.checked())?.report.problems.length : await this.check(path, isWanted);
      reached.add(path);
      if (count !== undefined) files++;
      findings += count ?? 0;
      report(done + 1, paths.length);
      await nextTurn();
    }
    if (!isWanted()) this.reached = reached;
    return { files, findings };
  }

  clear(): void {
    this.reached = new Set();
    this.turns.clear();
    for (const path of this.shown.keys()) this.show(path, []);
  }

  /** The settings, the words or the folders have changed. */
  checkAgain(): void {
    const earlier = [...this.shown.keys(), ...this.files.paths];
    this.stale = new Set();
    void this.lookAtFiles().then(() => this.enqueue(earlier));
  }

  /** The project's terms have changed, as they do at most saves: too often to check every file again. */
  checkShownAgain(): void {
    this.enqueue([...this.shown.keys()]);
  }

  /** From now on the document's own checks publish its findings. */
  opened({ uri, place: { path } }: OpenDocument): void {
    if (path === undefined) return;
    const earlier = this.shown.get(path);
    // The client may spell the URI otherwise than we did.
    if (earlier !== undefined && earlier !== uri) this.host.send(earlier, []);
    this.shown.delete(path);
    this.turns.delete(path);
  }

  /** Says whether it will replace the document's diagnostics with those of the file on disk. */
  closed({ uri, place: { path } }: OpenDocument): boolean {
    if (path === undefined || !this.isFollowed(path) || this.host.documentAt(path)) return false;
    // A notebook's cell has a URI of its own.
    const isFile = uri.startsWith('file:');
    if (isFile) this.shown.set(path, uri);
    void this.check(path, () => this.host.isRunning());
    return isFile;
  }

  private isFollowed(path: string): boolean {
    return this.shown.has(path) || (this.files.has(path) && (this.reached?.has(path) ?? true));
  }

  private async lookAtFiles(): Promise<void> {
    const isRunning = (): boolean => this.host.isRunning();
    this.enqueue((await this.look((roots) => this.files.changes(roots), isRunning)) ?? []);
  }

  /** One at a time, or a slow look would undo what a later one found. */
  private look(
    task: (roots: readonly string[]) => Task<string[]>,
    isWanted: () => boolean,
  ): Promise<string[] | undefined> {
    const look = this.lastLook.then(() => this.host.editor.service.run(task(this.host.editor.roots), isWanted));
    this.lastLook = look;
    return look;
  }

  private enqueue(paths: readonly string[]): void {
    for (const path of paths) this.stale.add(path);
    if (!this.isCatchingUp) void this.catchUp();
  }

  private async catchUp(): Promise<void> {
    const { host } = this;
    this.isCatchingUp = true;
    while (this.stale.size > 0 && host.isRunning()) {
      const [path] = this.stale;
      this.stale.delete(path);
      if (this.isFollowed(path) && !host.documentAt(path)) await this.check(path, () => host.isRunning());
      await nextTurn();
    }
    this.isCatchingUp = false;
  }

  /** Gives the number of findings, or undefined if the file was not checked. */
  private async check(path: string, isWanted: () => boolean): Promise<number | undefined> {
    const { host, files, turns } = this;
    const turn = Symbol(path);
    const log = (message: string): void => host.log(message);
    turns.set(path, turn);
    let diagnostics: Diagnostic[] | undefined;
    try {
      if (files.has(path)) diagnostics = await checkClosedFile(host.editor.service, path, log, isWanted);
    } catch (error) {
      log(`Cannot check ${path}: ${reasonOf(error)}.`);
    }
    if (turns.get(path) === turn) {
      turns.delete(path);
      if (isWanted()) this.show(path, files.has(path) ? (diagnostics ?? []) : []);
    }
    return diagnostics?.length;
  }

  private show(path: string, diagnostics: Diagnostic[]): void {
    const earlier = this.shown.get(path);
    const uri = earlier ?? pathToFileURL(path).href;
    if (diagnostics.length > 0) this.shown.set(path, uri);
    else this.shown.delete(path);
    if (diagnostics.length > 0 || earlier !== undefined) this.host.send(uri, diagnostics);
  }
}
