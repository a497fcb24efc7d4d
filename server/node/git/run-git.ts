import type { SpawnSyncReturns } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { UserError } from '../../checker/errors.ts';

type GitRun = SpawnSyncReturns<Buffer>;

/** Git sets these for a hook, and they would hold for whichever folder we ask about. */
const HOOK_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

export function git(folder: string, args: readonly string[], variables: NodeJS.ProcessEnv = {}): GitRun {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLE.test(name)));
  // A repository must not get to run a program: neither as its file monitor, nor as a git.exe in the current folder.
  return spawnSync('git', ['-C', folder, '-c', 'core.fsmonitor=', ...args], {
    cwd: dirname(process.execPath),
    env: { ...env, ...variables, LC_ALL: 'C' },
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
}

export function complaintsOf({ stderr }: GitRun): string[] {
  return [...new Set(stderr.toString().match(/(?<=^(?:warning|error|fatal): ).*/gm))];
}

/** Throws if git fails. */
export function outputOfGit(folder: string, args: readonly string[], variables?: NodeJS.ProcessEnv): Buffer {
  const run = git(folder, args, variables);
  if (run.error) throw new UserError('Git cannot be run, and is needed to tell what has changed.');
  if (run.status !== 0) throw new UserError(`Git says: ${complaintsOf(run).at(-1) ?? 'it failed'}.`);
  return run.stdout;
}
