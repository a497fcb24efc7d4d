import type { Diagnostic } from 'vscode-languageserver/node';
import { Checker } from '../checker/checker.ts';
import type { Warn } from '../checker/errors.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import type { Service } from '../service/service.ts';
import { mapInSteps } from '../service/slices.ts';
import { SourceText } from '../workspace/source-text.ts';
import { diagnosticOf } from './diagnostics.ts';
import { sureFixOf } from './sure-fixes.ts';

/** Ranking all the fixes in a workspace would take longer than checking it. The rest come when the file is opened. */
const MOST_RANKED = 8;

/** Checks a file on disk, as `spellsense check` would. Gives undefined if it is skipped, or stops being wanted. */
export async function checkClosedFile(
  service: Service,
  path: string,
  log: Warn,
  isWanted: () => boolean,
): Promise<Diagnostic[] | undefined> {
  const file = await service.readFile(path);
  if (file?.skipped !== undefined && file.isPastLimit) log(`${path}: Not checked: ${file.skipped}.`);
  if (!file || file.skipped !== undefined) return undefined;
  const { text } = file.content;
  const checker = await Checker.open({ path, languageId: undefined }, text);
  const report = (await service.check(checker, text, { isWanted }))?.report;
  if (!report) return undefined;
  for (const notice of report.notices) log(`${path}: ${notice}`);
  for (const message of faultMessages(report.dictionaryFaults)) log(message);
  const sureFixes = await service.run(mapInSteps(report.problems.slice(0, MOST_RANKED), sureFixOf), isWanted);
  const source = new SourceText(text);
  return sureFixes && report.problems.map((problem, at) => diagnosticOf(problem, source, sureFixes[at]));
}
