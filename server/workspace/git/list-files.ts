/** Asks git for a folder's files, since only git knows its index and all of its ways to exclude. */
import type { SpawnSyncReturns } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';

export interface GitListing {
  /** Relative to the folder, with forward slashes. Undefined if git gave none. */
  readonly names: string[] | undefined;
  /** What git could not read, or why it failed. */
  readonly complaints: string[];
}

/** Git sets these for a hook, and they would hold for whichever folder we ask about. */
const HOOK_VARIABLE = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/;

function git(folder: string, args: readonly string[]): SpawnSyncReturns<string> {
  const { spawnSync } = createRequire(import.meta.url)('node:child_process') as typeof import('node:child_process');
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !HOOK_VARIABLE.test(name)));
  // A repository must not get to run a program: neither as its file monitor, nor as a git.exe in the current folder.
  return spawnSync('git', ['-C', folder, '-c', 'core.fsmonitor=', ...args], {
    cwd: dirname(process.execPath),
    env: { ...env, LC_ALL: 'C' },
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
}

/** The tracked files, and the others that are not ignored. */
export function listWithGit(folder: string): GitListing {
  const listing = git(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  if (listing.error) return { names: undefined, complaints: ['it cannot be run'] };
  const lines = listing.stderr.match(/(?<=^(?:warning|error|fatal): ).*/gm) ?? [];
  // A file with a merge conflict is listed once for each side.
  const names = listing.status === 0 ? [...new Set(listing.stdout.split('\0'))].filter(Boolean) : undefined;
  return { names, complaints: [...new Set(lines)] };
}

export function isIgnoredByGit(folder: string): boolean {
  return git(dirname(folder), ['check-ignore', '--quiet', '--no-index', '--', folder]).status === 0;
}
