/** `check --update-baseline`. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { plural } from '../../shared/plural.ts';
import { UserError, reasonOf } from '../checker/errors.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import { decodeStored } from '../node/files/encoding.ts';
import { overwrite } from '../node/files/overwrite.ts';
import { repositoryOf } from '../node/git/repositories.ts';
import { uninterrupted } from '../node/signals.ts';
import { type Entries, parseBaseline, printBaseline } from '../workspace/baseline-file.ts';
import { BASELINE_FILE, ancestors, pathWithin } from '../workspace/files/paths.ts';
import { listRun, readSettings, withProjects } from './check-run.ts';
import type { FileResult, Setup } from './file-check.ts';
import type { Invocation } from './options.ts';
import { Pool } from './pool.ts';
import { progressOver, tell } from './terminal.ts';

const EVERY_FINDING = { baseline: false, maxFindings: 1e9 };

export interface Survey {
  readonly setup: Setup;
  readonly results: readonly FileResult[];
  /** Whether a check of the same files would exit with 2. */
  readonly hasFailed: boolean;
}

/** Finds all that a baseline would record, and tells what it meets. */
export async function survey(invocation: Invocation): Promise<Survey> {
  const isQuiet = invocation.switches.has('quiet');
  const listed = await listRun(invocation, 'baseline', EVERY_FINDING);
  const pool = new Pool(listed.job, listed.inputs);
  const run = await withProjects(listed);
  const { setup, inputs } = run;
  await readSettings(run);
  const warnings = setup.warnings.splice(0);
  const progress = progressOver(inputs.length, isQuiet);
  const results = await pool.check(setup, { inputs, isHeld: false }, progress.advance);
  progress.clear();
  const faults = results.flatMap(({ dictionaryFaults = [] }) => dictionaryFaults);
  const notices = [...warnings, ...results.flatMap(({ messages }) => messages), ...run.notices];
  const failures = [...run.failures, ...results.flatMap(({ failure }) => failure ?? [])];
  for (const message of new Set([...(isQuiet ? [] : notices), ...faultMessages(faults), ...failures])) tell(message);
  return { setup, results, hasFailed: failures.length > 0 || faults.some(({ isAskedFor }) => isAskedFor) };
}

/** The baseline that governs a file, or else where one should be. */
function baselineFor(path: string): string {
  const top =
    repositoryOf(dirname(path)) ?? (pathWithin(process.cwd(), path) === undefined ? dirname(path) : process.cwd());
  const present = ancestors(dirname(path)).find((folder) => existsSync(join(folder, BASELINE_FILE)));
  return join(present ?? top, BASELINE_FILE);
}

/** The entries of files that were not looked at stay, unless those files are gone. */
async function update(path: string, results: readonly FileResult[]): Promise<string> {
  const folder = dirname(path);
  const before = existsSync(path) ? readFileSync(path) : undefined;
  const old: Entries = before ? parseBaseline(decodeStored(before).text, () => undefined) : new Map();
  const entries: Entries = new Map([...old].filter(([name]) => existsSync(join(folder, name))));
  for (const result of results) {
    const name = (pathWithin(folder, result.path as string) as string).normalize();
    const isUnsure = result.failure !== undefined || result.dictionaryFaults?.some(({ isAskedFor }) => isAskedFor);
    if (!isUnsure || !entries.has(name)) entries.set(name, [...(result.entries ?? [])]);
  }
  const after = Buffer.from(printBaseline(entries));
  if (!before?.equals(after)) await uninterrupted(() => overwrite(path, after, before));
  const [was, count] = [old, entries].map(
    (some) => [...some.values()].flat().filter(({ isNearMiss }) => !isNearMiss).length,
  );
  return `${relative('.', path)} records ${plural(count, 'finding')}${before ? `; it had ${was}` : ''}.`;
}

/** Gives a line about each baseline that it wrote. */
export async function writeBaselines(results: readonly FileResult[]): Promise<string[]> {
  const byFolder = new Map<string, string>();
  const byBaseline = new Map<string, FileResult[]>();
  for (const result of results) {
    const folder = dirname(result.path as string);
    const baseline = byFolder.get(folder) ?? baselineFor(result.path as string);
    byFolder.set(folder, baseline);
    if (!byBaseline.get(baseline)?.push(result)) byBaseline.set(baseline, [result]);
  }
  const lines: string[] = [];
  for (const [path, own] of byBaseline) {
    try {
      lines.push(await update(path, own));
    } catch (error) {
      throw new UserError(`Cannot update ${path}: ${reasonOf(error)}.`);
    }
  }
  return lines;
}

export async function updateBaseline(invocation: Invocation): Promise<number> {
  const { results, hasFailed } = await survey(invocation);
  const lines = await writeBaselines(results);
  if (!invocation.switches.has('quiet')) lines.forEach(tell);
  return hasFailed ? 2 : 0;
}
