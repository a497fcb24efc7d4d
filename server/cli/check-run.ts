/** What every kind of `check` starts from: its settings and its files. */
import { resolve } from 'node:path';
import { UserError } from '../checker/errors.ts';
import { isFault, isKnownLanguage } from '../checker/languages/dictionaries.ts';
import { loadModel } from '../node/assets.ts';
import { STDIN, comparisonOf, operandsOf, settingsFileOf } from './check-flags.ts';
import { type Job, type Mode, type Setup, setupOf } from './file-check.ts';
import { type Expansion, type Input, expandOperands, isExclusion } from './inputs.ts';
import { UNNAMED_FILE, membershipOf } from './membership.ts';
import { type Invocation, chanceOf, settingsIn, wholeNumberOf } from './options.ts';

export interface CheckRun extends Expansion {
  readonly invocation: Invocation;
  readonly operands: readonly string[];
  readonly job: Job;
  readonly setup: Setup;
  /** Whether the name of a file or a folder is among what the run is about. */
  readonly isNew: (path: string) => boolean;
}

export const NOT_STAGED = 'The fixes are in the working copies. Stage them with git add.';

/** So that what is wrong in them is told in the files' order, whichever thread or cache then gives the results. */
export async function readSettings({ inputs, setup }: CheckRun): Promise<void> {
  // The check of a file will report a failure.
  for (const { path } of inputs) await setup.service.profileFor({ path, languageId: undefined }).catch(() => undefined);
}

/** Any code will do if a dictionary goes by it. */
async function refuseMadeUpLanguages({ service }: Setup): Promise<void> {
  const { languages, dictionaries } = await service.profileFor({
    path: resolve(UNNAMED_FILE),
    languageId: undefined,
  });
  for (const tag of languages.tags.filter((name) => !isKnownLanguage(name))) {
    const opened = await dictionaries.open(tag, undefined);
    if (isFault(opened) && opened.reason === undefined)
      throw new UserError(`--language needs a language such as en, en-GB or de, and there is no "${tag}".`);
  }
}

/** Its inputs still lack their projects. `settings` overrule the project's, as flags do. */
export async function listRun(invocation: Invocation, mode: Mode, settings = {}): Promise<CheckRun> {
  const operands = operandsOf(invocation);
  const comparison = comparisonOf(invocation);
  // Old findings must not use up the limit before the changed lines are reached.
  const limits = comparison && { maxFindings: Number.MAX_SAFE_INTEGER };
  const fileOperands = operands.filter((operand) => operand !== STDIN);
  // Text from a pipe is no reason to read a folder that is neither a repository nor a package.
  const isUnnamed = fileOperands.length === 0 && invocation.values['stdin-name'] === undefined;
  const job: Job = {
    mode,
    // Only an editor corrects as one types, so only there is it news that it cannot.
    overruling: { ...settingsIn(invocation), ...limits, ...settings, autocorrect: false },
    model: (await loadModel()).files,
    workedIn: isUnnamed ? [] : ['.', ...fileOperands].map((folder) => resolve(folder)),
    hasOperands: !invocation.operands.every(isExclusion) || 'files-from' in invocation.values,
    settingsFile: settingsFileOf(invocation),
    leastConfidence: chanceOf(invocation, 'min-confidence'),
    boldness: invocation.switches.has('unsafe-fixes') ? 'likely' : 'certain',
    tellsAutomatic: invocation.values.format === 'json',
    threads: wholeNumberOf(invocation, 'threads'),
    needsLineHashes: invocation.values.format === 'sarif',
  };
  const setup = await setupOf(job);
  if (invocation.values.language !== undefined) await refuseMadeUpLanguages(setup);
  const expansion = await expandOperands(fileOperands, setup.service);
  const run: CheckRun = { ...expansion, invocation, operands, job, setup, isNew: () => true };
  if (!comparison) return run;

  const { Changes } = await import('./changed-inputs.ts');
  const notices = [...run.notices];
  const changes = new Changes(comparison, setup.host.system, (message) => notices.push(message));
  const inputs = changes.narrow(run.inputs, operands);
  return { ...run, inputs, notices, isNew: (path) => changes.isNew(path) };
}

export async function withProjects(run: CheckRun): Promise<CheckRun> {
  const isOnlyFile = run.inputs.length === 1 && !run.operands.includes(STDIN);
  const inputs: Input[] = [];
  for (const input of run.inputs)
    inputs.push({ ...input, membership: await membershipOf(run.setup.service, input.path, isOnlyFile) });
  return { ...run, inputs };
}

export async function prepareRun(invocation: Invocation, mode: Mode, settings = {}): Promise<CheckRun> {
  return withProjects(await listRun(invocation, mode, settings));
}
