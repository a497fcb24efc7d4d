import type { Diagnostic } from 'vscode-languageserver/node';
import { Checker } from '../checker/checker.ts';
import type { Warn } from '../checker/errors.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import { readDocument } from '../workspace/files/documents.ts';
import { SourceText } from '../workspace/source-text.ts';
import { diagnosticOf } from './diagnostics.ts';
import type { EditorWorkspace } from './editor-workspace.ts';
import { mapInSteps, runInSlices } from './slices.ts';
import { sureFixOf } from './sure-fixes.ts';

/** Ranking all the fixes in a workspace would take longer than checking it. The rest come when the file is opened. */
const MOST_RANKED = 8;

/** Checks a file on disk, as `spellsense check` would. Gives undefined if it is skipped, or stops being wanted. */
export async function checkClosedFile(
  editor: EditorWorkspace,
  path: string,
  log: Warn,
  isWanted: () => boolean,
): Promise<Diagnostic[] | undefined> {
  const place = { path, languageId: undefined };
  const profile = await editor.profileFor(place);
  const file = profile.covers(path) ? readDocument(path, profile.settings) : undefined;
  if (file?.isPastLimit) log(`${path}: Not checked: ${file.skipped}.`);
  if (!file || file.skipped !== undefined) return undefined;
  const { text } = file.content;
  const checker = await Checker.open(place, text);
  const project = await editor.projectOnceRead(place, profile);
  const report = await runInSlices(checker.check(text, profile, project), isWanted);
  if (!report) return undefined;
  for (const notice of report.notices) log(`${path}: ${notice}`);
  for (const message of faultMessages(report.dictionaryFaults)) log(message);
  const sureFixes = await runInSlices(mapInSteps(report.problems.slice(0, MOST_RANKED), sureFixOf), isWanted);
  const source = new SourceText(text);
  return sureFixes && report.problems.map((problem, at) => diagnosticOf(problem, source, sureFixes[at]));
}
