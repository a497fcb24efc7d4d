import { pathToFileURL } from 'node:url';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CancellationToken, Connection, Diagnostic } from 'vscode-languageserver/node';
import type { WorkspaceSummary } from '../../shared/protocol.ts';
import { Checker } from '../checker/checker.ts';
import { reasonOf } from '../workspace/errors.ts';
import { readDocument } from '../workspace/files/documents.ts';
import { filesBelow } from '../workspace/files/walk.ts';
import { SourceText } from '../workspace/source-text.ts';
import { diagnosticOf } from './diagnostics.ts';
import type { Project } from './project.ts';
import { runInSlices } from './slices.ts';

export interface WorkspaceCheck {
  readonly connection: Connection;
  readonly project: Project;
  readonly token: CancellationToken;
  /** The number of findings in a file that is open, whose own check publishes them; or undefined if it is not. */
  findingsIfOpen(path: string): Promise<number> | undefined;
  publish(uri: string, diagnostics: Diagnostic[]): void;
  report(done: number, total: number): void;
}

const FILES_PER_TURN = 200;

/** Checks every file in the workspace's folders, as `spellsense check` would. */
export async function checkWorkspace({
  connection,
  project,
  token,
  findingsIfOpen,
  publish,
  report,
}: WorkspaceCheck): Promise<WorkspaceSummary> {
  const log = (message: string): void => connection.console.warn(message);
  const isWanted = (): boolean => !token.isCancellationRequested;
  const paths = new Set<string>();
  for (const root of project.roots) {
    for (const path of filesBelow(root, log)) {
      paths.add(path);
      if (paths.size % FILES_PER_TURN === 0) await nextTurn();
      if (!isWanted()) break;
    }
  }
  const checkFile = async (path: string): Promise<number | undefined> => {
    const place = { path, languageId: undefined };
    const profile = await project.profileFor(place);
    const file = profile.covers(path) ? readDocument(path, profile.settings.maxDocumentLength) : undefined;
    if (!file || file.skipped !== undefined) return undefined;
    const { text } = file.content;
    const checker = await Checker.open(place, text);
    const result = await runInSlices(checker.check(text, profile), isWanted);
    if (!result) return undefined;
    for (const notice of result.notices) log(`${path}: ${notice}`);
    const source = new SourceText(text);
    if (!findingsIfOpen(path))
      publish(
        pathToFileURL(path).href,
        result.problems.map((problem) => diagnosticOf(problem, source)),
      );
    return result.problems.length;
  };
  let done = 0;
  let files = 0;
  let findings = 0;
  for (const path of paths) {
    if (!isWanted()) break;
    const count = await (findingsIfOpen(path) ??
      checkFile(path).catch((error) => log(`Cannot check ${path}: ${reasonOf(error)}.`)));
    if (count !== undefined) {
      files++;
      findings += count;
    }
    done++;
    report(done, paths.size);
    await nextTurn();
  }
  return { files, findings };
}
