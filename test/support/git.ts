import { execFileSync } from 'node:child_process';
import { folderWith } from './folders.ts';

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', '-c', 'protocol.file.allow=always'];

export const git = (cwd, ...args) => execFileSync('git', [...IDENTITY, ...args], { cwd, stdio: 'pipe' });

/** A repository in which these files are committed, even those that are ignored. */
export function repositoryWith(files) {
  const folder = folderWith(files);
  git(folder, 'init');
  git(folder, 'add', '--force', '.');
  git(folder, 'commit', '--allow-empty', '--message', 'Start');
  return folder;
}
