import { fstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { plural } from '../../shared/plural.ts';
import { UserError } from '../checker/errors.ts';
import { UNREAD_EXCLUSIONS } from '../checker/profile.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { readModelFile } from '../workspace/model-file.ts';
import { FileChecker, type FileResult, type Job, type Mode, UNNAMED_INPUT, setupOf } from './file-check.ts';
import { type Input, expandOperands, isExclusion, withFolder } from './inputs.ts';
import { type Invocation, settingsIn } from './options.ts';
import { checkAll } from './pool.ts';
import { PRINTERS, findingsIn, limitNotices, wordListOf } from './reports.ts';
import { tuneForShortRun } from './short-run.ts';
import { progressOver, tell } from './terminal.ts';

const STDIN = '-';

function modeOf({ switches, values }: Invocation): Mode {
  const [mode = 'report', other] = (['fix', 'diff', 'words'] as const).filter((name) => switches.has(name));
  if (other) throw new UserError(`--${mode} and --${other} cannot be used together.`);
  if ((mode === 'diff' || mode === 'words') && (values.format ?? 'text') !== 'text')
    throw new UserError(`--${mode} has its own output, and cannot be used with --format.`);
  return mode;
}

/** With no operands, piped input is checked, or else the current folder. */
function operandsOf({ operands }: Invocation): readonly string[] {
  if (operands.length > 0) return withFolder(operands);
  return fstatSync(0).isCharacterDevice() ? ['.'] : [STDIN];
}

async function checkStdin(checker: FileChecker, { operands, values }: Invocation): Promise<FileResult> {
  const chunks: Buffer[] = [];
  const name = values['stdin-name'];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  // A script that lost its arguments must not pass as clean.
  if (chunks.length === 0 && operands.length === 0)
    throw new UserError('Nothing to check: name files or folders, or pipe in some text.');
  return checker.check(
    { path: resolve(name ?? 'stdin.txt'), name: name ?? UNNAMED_INPUT, isNamed: true },
    Buffer.concat(chunks),
  );
}

/** Looks at the settings for every file before any is written. */
async function hasUnreadExclusions(inputs: readonly Input[], workspace: Workspace): Promise<boolean> {
  for (const { path } of inputs) {
    const profile = await workspace.profileFor({ path, languageId: undefined });
    if (profile.unreadExclusions.length > 0 && profile.covers(path)) return true;
  }
  return false;
}

function summarise(results: readonly FileResult[], mode: Mode): string {
  const sum = (count: (result: FileResult) => number): number =>
    results.reduce((total, result) => total + count(result), 0);
  const fixes = sum(({ fixCount }) => fixCount);
  const findings = sum((result) => result.findings.length);
  const files = results.filter(({ isChecked }) => isChecked).length;
  const found = `${plural(findings, 'finding')} in ${plural(files, 'file')}`;
  if (mode === 'fix') return `${found}; ${plural(fixes, 'other')} fixed.`;
  if (mode === 'diff') return `${found}; ${fixes} can be fixed.`;
  return `${found}.`;
}

export async function check(invocation: Invocation): Promise<number> {
  const mode = modeOf(invocation);
  const operands = operandsOf(invocation);
  const format = (invocation.values.format ?? 'text') as keyof typeof PRINTERS;
  const plan: Job = {
    mode,
    overruling: settingsIn(invocation),
    model: await readModelFile(),
    hasOperands: !invocation.operands.every(isExclusion),
    needsLineHashes: format === 'sarif',
  };
  const setup = setupOf(plan);
  const fileOperands = operands.filter((operand) => operand !== STDIN);
  const { inputs, ...expansion } = await expandOperands(fileOperands, setup.workspace);
  const isFixing = mode === 'fix' || mode === 'diff';
  const isHeld = isFixing && (expansion.lacksExclusions || (await hasUnreadExclusions(inputs, setup.workspace)));
  const job: Job = { ...plan, isHeld };
  const warnings = setup.warnings.splice(0);
  const progress = progressOver(inputs.length);
  tuneForShortRun();
  const results = [
    ...(operands.includes(STDIN) ? [await checkStdin(new FileChecker(job, setup), invocation)] : []),
    ...(await checkAll(job, setup, inputs, progress.advance)),
  ];
  progress.clear();

  const findings = findingsIn(results);
  // Fixed text from standard input has standard output to itself.
  const reportStream = mode === 'fix' && operands.includes(STDIN) ? process.stderr : process.stdout;
  for (const { output } of results) if (output !== undefined) process.stdout.write(output);
  if (mode === 'words') process.stdout.write(wordListOf(findings));
  else if (mode !== 'diff') reportStream.write(PRINTERS[format](findings));
  // Standard output is for the patch.
  else if (isHeld) process.stderr.write(PRINTERS.text(findings));

  const failures = [...expansion.failures, ...results.flatMap(({ failure }) => failure ?? [])];
  const messages = [
    ...warnings,
    ...results.flatMap((result) => result.messages),
    ...expansion.notices,
    ...limitNotices(format, findings),
    ...(isHeld ? [`Nothing is fixed, because ${UNREAD_EXCLUSIONS}.`] : []),
  ];
  for (const message of new Set([...messages, ...failures])) tell(message);
  if (process.stderr.isTTY || mode === 'fix') tell(summarise(results, mode));
  if (failures.length > 0) return 2;
  return findings.length > 0 ? 1 : 0;
}
