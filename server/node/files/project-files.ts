/** The names of a project's files, with forward slashes and in a fixed order. Some may be links, or gone. */
import { lstatSync, readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Warn, reasonOf } from '../../checker/errors.ts';
import { Gitignores } from '../../workspace/files/gitignore.ts';
import { pathWithin } from '../../workspace/files/paths.ts';
import { listWithGit } from '../git/queries.ts';
import { isRepository } from '../git/repositories.ts';
import { decodeStored } from './encoding.ts';
import { SKIPPED_FOLDER, filesBelow } from './walk.ts';

/** Neither a link nor a file in `.git`, since both may lead outside. */
function readIgnoreFile(path: string): string | undefined {
  const isOwn = basename(path) === '.gitignore' && lstatSync(path, { throwIfNoEntry: false })?.isFile();
  return isOwn ? decodeStored(readFileSync(path)).text : undefined;
}

/** Git and the usual walk both look above the folder. This does not, and follows no link. */
function* filesWithin(folder: string, rules: Gitignores, warn: Warn): Generator<string> {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (SKIPPED_FOLDER.test(entry.name) || rules.ignores(path, entry.isDirectory())) continue;
      if (!entry.isDirectory()) yield path;
      else if (!isRepository(path)) yield* filesWithin(path, rules, warn);
    }
  } catch (error) {
    warn(`The terms in ${folder} are not known: ${reasonOf(error)}.`);
  }
}

export function* projectFiles(root: string, isTrusted: boolean, warn: Warn): Generator<string> {
  // The walk would look at each of git's files once more, which a hook in a large repository notices.
  const listed = isTrusted && isRepository(root) ? listWithGit(root).names : undefined;
  if (listed) return yield* listed.filter((name) => !SKIPPED_FOLDER.test(name)).sort();
  // Whoever checks these files hears what the usual walk passes over.
  const paths = isTrusted
    ? filesBelow(root, () => undefined)
    : filesWithin(root, new Gitignores(root, readIgnoreFile), warn);
  for (const path of paths) yield pathWithin(root, path) as string;
}
