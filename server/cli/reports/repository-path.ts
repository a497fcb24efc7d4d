import { dirname, relative, sep } from 'node:path';
import { destinationOf, pathWithin } from '../../workspace/files/paths.ts';
import { repositoryOf } from '../../workspace/git/repositories.ts';

/** A file as GitHub knows it: from its repository's root, with links followed. */
export function repositoryPathOf(path: string): string {
  const real = destinationOf(path);
  const here = destinationOf(process.cwd());
  // A checkout that was made without git has no `.git`.
  const { GITHUB_WORKSPACE: checkout } = process.env;
  const roots = [repositoryOf(here), repositoryOf(dirname(real)), checkout && destinationOf(checkout)];
  const root = roots.find((folder) => folder && pathWithin(folder, real) !== undefined) ?? here;
  return relative(root, real).split(sep).join('/');
}
