/** Asks git which files of a repository have changed, and what they were before. */
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError, type Warn } from '../../checker/errors.ts';
import { isBinary } from '../files/binary.ts';
import { pathWithin } from '../../workspace/files/paths.ts';
import { git, outputOfGit } from './run-git.ts';

export interface Comparison {
  /** Without one, the last commit. */
  readonly reference: string | undefined;
  /** Whether to look at the index rather than at the working copies. */
  readonly isStaged: boolean;
}

/** Plain data, for any thread. */
export interface FileChange {
  readonly repository: string;
  /** Within the repository. */
  readonly name: string;
  /** The blobs that it was: none for a new file, and during a merge one for each side that has it. */
  readonly before: readonly string[];
  /** The blob that is staged, if the working copy is not the same. */
  readonly staged?: string;
}

interface Entry {
  readonly before: string | undefined;
  readonly after: string | undefined;
  readonly isFile: boolean;
}

/** `:100644 100644 before after R90`, the old name if it was renamed, and the name. */
const RAW_ENTRY = /:(\d+) (\d+) (\w+) (\w+) (?:R\d*\0[^\0]*|\w+)\0([^\0]*)\0/g;
const DIFF = ['diff', '-z', '--no-ext-diff', '--ignore-submodules'];

const isFileMode = (mode: string): boolean => mode.startsWith('100');
const blobIn = (mode: string, id: string): string | undefined => (isFileMode(mode) && /[^0]/.test(id) ? id : undefined);

export const readBlob = (repository: string, id: string): Buffer => outputOfGit(repository, ['cat-file', 'blob', id]);

/** As git would write it to the working copy, through its filters. */
export function readAsCheckedOut({ repository, name, staged }: FileChange, id: string): Buffer {
  if (staged !== undefined) return readBlob(repository, id);
  return outputOfGit(repository, ['cat-file', '--filters', `--path=${name}`, id]);
}

/** For a file with a clean filter whose output is text: a blob, and what git would store of the working copy. */
export function cleanedVersions(change: FileChange, id: string): { before: string; after: string } | undefined {
  const { repository, name, staged } = change;
  const attribute = outputOfGit(repository, ['check-attr', '-z', 'filter', '--', name]).toString().split('\0')[2];
  if (staged !== undefined || ['unspecified', 'unset'].includes(attribute)) return undefined;
  // Git gives the filter's output only as an object, which must not go into the user's repository.
  const objects = mkdtempSync(join(tmpdir(), 'spellsense-'));
  try {
    const ask = (args: string[]): Buffer => outputOfGit(repository, args, { GIT_OBJECT_DIRECTORY: objects });
    const cleaned = ask(['cat-file', 'blob', ask(['hash-object', '-w', '--', name]).toString().trim()]);
    return isBinary(cleaned) ? undefined : { before: readBlob(repository, id).toString(), after: cleaned.toString() };
  } finally {
    rmSync(objects, { recursive: true, force: true });
  }
}

export class RepositoryChanges {
  /** Undefined before the first commit. */
  private readonly base: string | undefined;
  private readonly entries: ReadonlyMap<string, Entry>;
  /** During a merge, what differs from the branch that is being merged in. */
  private readonly againstMerged: ReadonlyMap<string, Entry> | undefined;
  private readonly isStaged: boolean;
  /** When comparing the index, the files with changes that are not staged; or else those that git tracks. */
  private readonly listed: ReadonlySet<string>;
  private oldNames: ReadonlySet<string> | undefined;

  /** `index` is the file that git has prepared for a hook, as it does for `git commit --all`. */
  constructor(
    private readonly root: string,
    { reference, isStaged }: Comparison,
    private readonly index: string | undefined,
    tell: Warn,
  ) {
    this.isStaged = isStaged;
    this.listed = this.names(isStaged ? [...DIFF, '--name-only', '--no-renames'] : ['ls-files', '-z']);
    this.base = reference === undefined ? this.resolve('HEAD', 'commit') : this.baseFor(reference, tell);
    this.entries = this.differencesFrom(this.base);
    const merged = this.resolve('MERGE_HEAD', 'commit');
    this.againstMerged = merged === undefined ? undefined : this.differencesFrom(merged);
  }

  /** Undefined if the file has not changed. The path has its links followed. */
  of(path: string): FileChange | undefined {
    const { root: repository, againstMerged } = this;
    const name = pathWithin(repository, path) ?? '';
    const entry = this.entries.get(name);
    if (!this.isStaged && !this.listed.has(name) && !entry) return { repository, name, before: [] };
    if (!entry || againstMerged?.has(name) === false) return undefined;
    const before = [entry.before, againstMerged?.get(name)?.before].filter((blob) => blob !== undefined);
    if (!this.isStaged) return { repository, name, before };
    if (!entry.isFile) return undefined;
    const differs = this.listed.has(name) || !existsSync(path);
    return { repository, name, before, staged: differs ? entry.after : undefined };
  }

  /** The files that are about to be committed, though they have no working copy. */
  onlyStaged(): string[] {
    if (!this.isStaged) return [];
    const paths = [...this.entries].filter(([, { isFile }]) => isFile).map(([name]) => join(this.root, name));
    return paths.filter((path) => !existsSync(path));
  }

  /** Whether a file or a folder had this name before. */
  had(path: string): boolean {
    this.oldNames ??= this.base ? this.names(['ls-tree', '-r', '-t', '-z', '--name-only', this.base]) : new Set();
    const name = pathWithin(this.root, path);
    return !name || this.oldNames.has(name);
  }

  private differencesFrom(commit: string | undefined): Map<string, Entry> {
    const sides = [...(this.isStaged ? ['--cached'] : []), ...(commit ? [commit] : [])];
    const raw = this.ask([...DIFF, '--raw', '--no-abbrev', '--find-renames', ...sides, '--']);
    const entries = new Map<string, Entry>();
    for (const [, oldMode, mode, before, after, name] of raw.matchAll(RAW_ENTRY))
      entries.set(name, { before: blobIn(oldMode, before), after: blobIn(mode, after), isFile: isFileMode(mode) });
    return entries;
  }

  /** Where this branch left the reference, so that what others have done there since is not counted as ours. */
  private baseFor(reference: string, tell: Warn): string {
    const commit = this.resolve(reference, 'commit');
    if (commit === undefined) return this.treeFor(reference);
    const fork = git(this.root, ['merge-base', commit, 'HEAD']);
    if (fork.status === 0) return fork.stdout.toString().trim();
    tell(`This clone has no history that "${reference}" shares with HEAD, so every difference from it counts.`);
    return commit;
  }

  private treeFor(reference: string): string {
    const tree = this.resolve(reference, 'tree');
    if (tree !== undefined) return tree;
    const advice = reference.includes('..') ? 'Give one commit, not a range.' : 'A shallow clone may have to fetch it.';
    throw new UserError(`Git knows no reference "${reference}" in ${this.root}. ${advice}`);
  }

  private resolve(reference: string, kind: 'commit' | 'tree'): string | undefined {
    if (/^(?:[-^]|$)/.test(reference)) return undefined;
    const run = git(this.root, ['rev-parse', '--verify', '--quiet', `${reference}^{${kind}}`]);
    return run.status === 0 ? run.stdout.toString().trim() : undefined;
  }

  private ask(args: readonly string[]): string {
    return outputOfGit(this.root, args, { GIT_INDEX_FILE: this.index }).toString();
  }

  private names(args: readonly string[]): Set<string> {
    return new Set(this.ask(args).split('\0'));
  }
}
