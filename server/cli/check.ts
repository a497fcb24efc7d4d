import { resolve } from 'node:path';
import { UserError, reasonOf } from '../checker/errors.ts';
import { faultMessages } from '../checker/languages/dictionaries.ts';
import { UNREAD_EXCLUSIONS } from '../checker/profile.ts';
import { overwrite } from '../node/files/overwrite.ts';
import { uninterrupted } from '../node/signals.ts';
import type { Service } from '../service/service.ts';
import { STDIN, actionOf, fails, usesCache } from './check-flags.ts';
import { type CheckRun, NOT_STAGED, listRun, readSettings, withProjects } from './check-run.ts';
import { FileChecker, type FileResult, UNNAMED_INPUT } from './file-check.ts';
import type { Input } from './inputs.ts';
import { UNNAMED_FILE, membershipOf } from './membership.ts';
import type { Invocation, OUTPUT_FORMATS } from './options.ts';
import { Pool } from './pool.ts';
import { PRINTERS, findingsIn, limitNotices, wordListOf } from './reports/printers.ts';
import { heldBackLines, summarise } from './summary.ts';
import { isInHook, untold } from './told-before.ts';
import { print, progressOver, tell } from './terminal.ts';

type OutputFormat = (typeof OUTPUT_FORMATS)[number];

async function checkStdin({ invocation, job, setup }: CheckRun, isHeld: boolean): Promise<FileResult> {
  const { operands, values } = invocation;
  const chunks: Buffer[] = [];
  const name = values['stdin-name'];
  for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
  // A script that lost its arguments must not pass as clean.
  if (chunks.length === 0 && operands.length === 0)
    throw new UserError('Nothing to check: name files or folders, or pipe in some text.');
  const path = resolve(name ?? UNNAMED_FILE);
  const membership = await membershipOf(setup.service, path);
  const checker = new FileChecker(job, setup);
  if (isHeld) checker.hold();
  return checker.check({ path, name: name ?? UNNAMED_INPUT, isNamed: true, membership }, Buffer.concat(chunks));
}

/** Looks at the settings for every file before any is written. */
async function hasUnreadExclusions(inputs: readonly Input[], service: Service): Promise<boolean> {
  for (const { path } of inputs) {
    const profile = await service.profileFor({ path, languageId: undefined });
    if (profile.unreadExclusions.length > 0 && (await profile.covers(path))) return true;
  }
  return false;
}

async function reportOf(format: OutputFormat, results: readonly FileResult[], failures: string[]): Promise<string> {
  if (format === 'junit') return (await import('./reports/junit.ts')).junitReport(results, failures);
  const print = format === 'gitlab' ? (await import('./reports/gitlab.ts')).gitlabReport : PRINTERS[format];
  return print(findingsIn(results));
}

async function checkWithCache(
  { invocation, inputs, job, setup }: CheckRun,
  isHeld: boolean,
  onEach: () => void,
): Promise<FileResult[]> {
  if (inputs.length === 0) return [];
  const { ResultCache } = await import('./cache/result-cache.ts');
  const cache = new ResultCache(invocation.values['cache-location'], job, setup);
  const checkOthers = (others: readonly Input[]): Promise<FileResult[]> =>
    new Pool({ ...job, isCached: true }, others).check(setup, { inputs: others, isHeld }, onEach);
  return cache.check(inputs, checkOthers, tell);
}

/** Without a pool, the cache is asked first. */
async function resultsOf(run: CheckRun, pool: Pool | undefined, isHeld: boolean): Promise<FileResult[]> {
  const { invocation, operands, inputs, job, setup, isNew } = run;
  const progress = progressOver(inputs.length, invocation.switches.has('quiet'));
  const piped = operands.includes(STDIN) ? [await checkStdin(run, isHeld)] : [];
  const files = pool
    ? await pool.check(setup, { inputs, isHeld }, progress.advance)
    : await checkWithCache(run, isHeld, progress.advance);
  const checksNames = invocation.switches.has('file-names');
  const names = checksNames ? await (await import('./names.ts')).checkNames(inputs, job, isNew) : [];
  progress.clear();
  return [...piped, ...names, ...files];
}

/** Once all the files have been checked. Each result then says what is left in its file, or why that is as it was. */
export async function writeFixes(results: readonly FileResult[]): Promise<void> {
  for (const result of results) {
    const { path, name, rewrite } = result;
    if (!rewrite || path === undefined) continue;
    try {
      await uninterrupted(() => overwrite(path, rewrite.after, rewrite.before));
      result.findings = rewrite.findingsLeft;
      result.fixCount = rewrite.fixCount;
    } catch (error) {
      result.failure = `Cannot fix ${name}: ${reasonOf(error)}.`;
    }
  }
}

async function checkAndReport(listed: CheckRun): Promise<number> {
  const isCached = usesCache(listed.invocation);
  if (isCached) (await import('./cache/cache-file.ts')).refuseOthersFile(listed.invocation.values['cache-location']);
  const pool = isCached ? undefined : new Pool(listed.job, listed.inputs);
  const run = await withProjects(listed);
  const { invocation, operands, inputs, setup } = run;
  const { mode } = run.job;
  const format = (invocation.values.format ?? 'text') as OutputFormat;
  const isFixing = mode === 'fix' || mode === 'diff';
  const isHeld = isFixing && (run.lacksExclusions || (await hasUnreadExclusions(inputs, setup.service)));
  await readSettings(run);
  const warnings = setup.warnings.splice(0);
  const results = await resultsOf(run, pool, isHeld);
  if (mode === 'fix') await writeFixes(results);

  const findings = findingsIn(results);
  const failures = [...run.failures, ...results.flatMap(({ failure }) => failure ?? [])];
  const faults = results.flatMap(({ dictionaryFaults = [] }) => dictionaryFaults);
  // Fixed text from standard input has standard output to itself.
  const reportStream = mode === 'fix' && operands.includes(STDIN) ? process.stderr : process.stdout;
  print(Buffer.concat(results.flatMap(({ output }) => (output === undefined ? [] : Buffer.from(output)))));
  if (mode === 'words') print(wordListOf(findings));
  else if (mode !== 'diff') print(await reportOf(format, results, failures), reportStream);
  // Standard output is for the patch.
  else if (isHeld) process.stderr.write(PRINTERS.text(findings));

  // What is about to be committed still has the mistakes.
  const needsStaging = mode === 'fix' && invocation.switches.has('staged') && results.some(({ fixCount }) => fixCount);
  const isQuiet = invocation.switches.has('quiet');
  const notices = [
    ...warnings,
    ...results.flatMap(({ messages, isCutShort }) => (isCutShort ? [] : messages)),
    ...run.notices,
  ];
  const news = isInHook() && !isHeld ? untold(notices, setup.host.folders.cache) : notices;
  // Each of these explains an exit code, or why nothing was done.
  const causes = [
    ...results.flatMap(({ messages, isCutShort }) => (isCutShort ? messages : [])),
    ...faultMessages(isQuiet ? faults.filter(({ isAskedFor }) => isAskedFor) : faults),
    ...limitNotices(format, findings),
    ...(isHeld ? [`Nothing is fixed, because ${UNREAD_EXCLUSIONS}.`] : []),
    ...(needsStaging ? [NOT_STAGED] : []),
  ];
  for (const message of new Set([...(isQuiet && !isHeld ? [] : news), ...causes, ...failures])) tell(message);
  if (!isQuiet && (process.stderr.isTTY || mode === 'fix'))
    [...heldBackLines(results), summarise(results, mode)].forEach(tell);
  if (failures.length > 0 || faults.some(({ isAskedFor }) => isAskedFor)) return 2;
  if (needsStaging && fails(invocation, 'error')) return 1;
  if (findings.some(({ severity }) => fails(invocation, severity))) return 1;
  // The text that was not reached may hold anything.
  return results.some(({ isCutShort }) => isCutShort) && fails(invocation, 'error') ? 2 : 0;
}

export async function check(invocation: Invocation): Promise<number> {
  const action = actionOf(invocation);
  if (action === 'interactive') return (await import('./interactive/review.ts')).review(invocation);
  if (action === 'update-baseline') return (await import('./update-baseline.ts')).updateBaseline(invocation);
  if (action === 'unused-words') return (await import('./unused-words.ts')).listUnusedWords(invocation);
  return checkAndReport(await listRun(invocation, action));
}
