import { git } from './run-git.ts';

/** What starts a comment in this repository's commit messages. Undefined unless its configuration names a mark. */
export function commentMarkIn(folder: string): string | undefined {
  const { stdout } = git(folder, ['config', '--null', '--get-regexp', '^core\\.comment(char|string)$']);
  // The two names are one setting, and the last wins.
  const mark = stdout?.toString().split('\0').at(-2)?.split('\n')[1];
  return mark && mark !== 'auto' ? mark : undefined;
}
