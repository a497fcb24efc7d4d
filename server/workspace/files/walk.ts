/** Finds the files to check below a folder. */
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Warn } from '../../checker/errors.ts';
import { reasonOf } from '../errors.ts';
import { decode } from './encoding.ts';
import { ancestors, pathWithin } from './paths.ts';

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);

function ignoreFile(folder: string, name: string): IgnoreFile[] {
  try {
    const { text } = decode(readFileSync(join(folder, name)));
    const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
    return [{ folder, rules }];
  } catch {
    return [];
  }
}

/** The ignore files above a folder, up to the top of its repository, outermost first. */
function inheritedIgnores(folder: string): IgnoreFile[] {
  const above = ancestors(folder);
  const top = above.findIndex((parent) => existsSync(join(parent, '.git')));
  if (top < 0) return [];
  const ignores = [
    ...ignoreFile(above[top], '.git/info/exclude'),
    ...above
      .slice(1, top + 1)
      .reverse()
      .flatMap((parent) => ignoreFile(parent, '.gitignore')),
  ];
  // Whoever names an ignored folder wants it checked.
  return isIgnored(ignores, folder, true) ? [] : ignores;
}

function isIgnored(ignores: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of ignores.toReversed()) {
    const inner = pathWithin(folder, path);
    const verdict = inner ? rules.test(isFolder ? `${inner}/` : inner) : undefined;
    if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
  }
  return false;
}

/** In name order. It obeys .gitignore, and does not follow links. */
export function* filesBelow(folder: string, fail: Warn, inherited = inheritedIgnores(folder)): Generator<string> {
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    return fail(`Cannot read ${folder}: ${reasonOf(error)}.`);
  }
  const ignores = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
    ? [...inherited, ...ignoreFile(folder, '.gitignore')]
    : inherited;
  for (const entry of entries) {
    const path = join(folder, entry.name);
    if (SKIPPED_FOLDERS.has(entry.name) || isIgnored(ignores, path, entry.isDirectory())) continue;
    if (entry.isDirectory()) yield* filesBelow(path, fail, ignores);
    else if (entry.isFile()) yield path;
  }
}
