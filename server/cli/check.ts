import { fstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { plural } from '../../shared/plural.ts';
import { UserError } from '../checker/errors.ts';
import { readModelFile } from '../workspace/model-file.ts';
import { FileChecker, type FileResult, type Job, type Mode } from './file-check.ts';
import { expandOperands } from './inputs.ts';
import { type Invocation, settingsIn } from './options.ts';
import { checkAll } from './pool.ts';
import { PRINTERS, findingsIn, wordListOf } from './reports.ts';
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
  if (operands.length > 0) return operands;
  return fstatSync(0).isCharacterDevice() ? ['.'] : [STDIN];
}

async function checkStdin(job: Job, { operands, values }: Invocation): Promise<FileResult> {
  const chunks: Buffer[] = [];
  const name = values['stdin-name'];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  // A script that lost its arguments must not pass as clean.
  if (chunks.length === 0 && operands.length === 0)
    throw new UserError('Nothing to check: name files or folders, or pipe in some text.');
  return new FileChecker(job).check(
    { path: resolve(name ?? 'stdin.txt'), name: name ?? '<stdin>', isNamed: true },
    Buffer.concat(chunks),
  );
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
  const failures: string[] = [];
  const inputs = expandOperands(
    operands.filter((operand) => operand !== STDIN),
    (message) => failures.push(message),
  );
  const progress = progressOver(inputs.length);
  const job: Job = { mode, overruling: settingsIn(invocation), model: await readModelFile() };
  tuneForShortRun();
  const results = [
    ...(operands.includes(STDIN) ? [await checkStdin(job, invocation)] : []),
    ...(await checkAll(job, inputs, progress.advance)),
  ];
  progress.clear();

  const findings = findingsIn(results);
  const format = (invocation.values.format ?? 'text') as keyof typeof PRINTERS;
  // Fixed text from standard input has standard output to itself.
  const reportStream = mode === 'fix' && operands.includes(STDIN) ? process.stderr : process.stdout;
  for (const { output } of results) if (output !== undefined) process.stdout.write(output);
  if (mode === 'words') process.stdout.write(wordListOf(findings));
  else if (mode !== 'diff') reportStream.write(PRINTERS[format](findings));

  failures.push(...results.flatMap(({ failure }) => failure ?? []));
  const messages = results.flatMap((result) => result.messages);
  for (const message of new Set([...messages, ...failures])) tell(message);
  if (process.stderr.isTTY || mode === 'fix') tell(summarise(results, mode));
  if (failures.length > 0) return 2;
  return findings.length > 0 ? 1 : 0;
}
