/** Asks git for a folder's files, since only git knows its index and all of its ways to exclude. */
import { dirname } from 'node:path';
import { complaintsOf, git } from './run-git.ts';

export interface GitListing {
  /** Relative to the folder, with forward slashes. Undefined if git gave none. */
  readonly names: string[] | undefined;
  /** What git could not read, or why it failed. */
  readonly complaints: string[];
}

/** The tracked files, and the others that are not ignored. */
export function listWithGit(folder: string): GitListing {
  const listing = git(folder, ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  if (listing.error) return { names: undefined, complaints: ['it cannot be run'] };
  // A file with a merge conflict is listed once for each side.
  const names = listing.status === 0 ? [...new Set(listing.stdout.toString().split('\0'))].filter(Boolean) : undefined;
  return { names, complaints: complaintsOf(listing) };
}

export function isIgnoredByGit(folder: string): boolean {
  return git(dirname(folder), ['check-ignore', '--quiet', '--no-index', '--', folder]).status === 0;
}

/** What starts a comment in this repository's commit messages. Undefined unless its configuration names a mark. */
export function commentMarkIn(folder: string): string | undefined {
  const { stdout } = git(folder, ['config', '--null', '--get-regexp', '^core\\.comment(char|string)$']);
  // The two names are one setting, and the last wins.
  const mark = stdout?.toString().split('\0').at(-2)?.split('\n')[1];
  return mark && mark !== 'auto' ? mark : undefined;
}
