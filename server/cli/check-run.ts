/** What every kind of `check` starts from: its settings and its files. */
import { readModelFile } from '../workspace/model-file.ts';
import { STDIN, comparisonOf, operandsOf } from './check-flags.ts';
import { type Job, type Mode, type Setup, setupOf } from './file-check.ts';
import { type Expansion, expandOperands, isExclusion } from './inputs.ts';
import { type Invocation, settingsIn } from './options.ts';

export interface CheckRun extends Expansion {
  readonly invocation: Invocation;
  readonly operands: readonly string[];
  readonly job: Job;
  readonly setup: Setup;
  /** Whether the name of a file or a folder is among what the run is about. */
  readonly isNew: (path: string) => boolean;
}

export const NOT_STAGED = 'The fixes are in the working copies. Stage them with git add.';

/** `settings` overrule the project's, as flags do. */
export async function prepareRun(invocation: Invocation, mode: Mode, settings = {}): Promise<CheckRun> {
  const operands = operandsOf(invocation);
  const job: Job = {
    mode,
    overruling: { ...settingsIn(invocation), ...settings },
    model: await readModelFile(),
    hasOperands: !invocation.operands.every(isExclusion),
    needsLineHashes: invocation.values.format === 'sarif',
  };
  const setup = setupOf(job);
  const fileOperands = operands.filter((operand) => operand !== STDIN);
  const expansion = await expandOperands(fileOperands, setup.workspace);
  const run: CheckRun = { ...expansion, invocation, operands, job, setup, isNew: () => true };
  const comparison = comparisonOf(invocation);
  if (!comparison) return run;

  const { Changes } = await import('./changed-inputs.ts');
  const notices = [...run.notices];
  const changes = new Changes(comparison, (message) => notices.push(message));
  return { ...run, inputs: changes.narrow(run.inputs, operands), notices, isNew: (path) => changes.isNew(path) };
}
