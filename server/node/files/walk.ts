/** Finds the files to check below a folder. */
import { type Dirent, type Stats, lstatSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { plural } from '../../../shared/plural.ts';
import { type Warn, reasonOf } from '../../checker/errors.ts';
import { Gitignores } from '../../workspace/files/gitignore.ts';
import { pathWithin } from '../../workspace/files/paths.ts';
import { isIgnoredByGit, listWithGit } from '../git/queries.ts';
import { Submodules, isRepository, repositoryOf } from '../git/repositories.ts';
import { decodeStored } from './encoding.ts';
import { destinationOf } from './links.ts';

export interface WalkOptions {
  /** Hears what was passed over. By default that is whoever hears of failures. */
  readonly tell?: Warn;
  /** Hears of ignore rules that could not be read. */
  readonly lose?: Warn;
  readonly includesIgnored?: boolean;
  /** Whether a link that was passed over would have been checked, and so is worth a word. */
  readonly isWanted?: (path: string) => boolean;
}

export const SKIPPED_FOLDER = /(?:^|\/)(?:\.git|\.hg|\.svn|node_modules)(?:\/|$)/;
const NAMES_SHOWN = 3;

/** A folder's files stay together. */
const inNameOrder = (names: readonly string[]): string[] =>
  names
    .map((name) => name.replaceAll('/', '\0'))
    .sort()
    .map((name) => name.replaceAll('\0', '/'));

class Walk {
  private readonly links: string[] = [];
  private readonly misnamed: string[] = [];
  private readonly passedSubmodules = new Set<string>();
  private readonly submodules = new Submodules();
  private readonly closed = new Map<string, boolean>();
  private readonly tell: Warn;
  private readonly lose: Warn;

  constructor(
    private readonly start: string,
    private readonly fail: Warn,
    private readonly options: WalkOptions,
  ) {
    this.tell = options.tell ?? fail;
    this.lose = options.lose ?? this.tell;
  }

  *files(): Generator<string> {
    yield* this.below(this.start);
    this.mention('link', this.links.filter(this.options.isWanted ?? Boolean));
    this.mention('submodule', [...this.passedSubmodules]);
    this.mention('name', this.misnamed, 'A name must be valid UTF-8 to be read.');
  }

  private below(folder: string): Generator<string> {
    if (this.options.includesIgnored) return this.onDisk(folder, undefined);
    const real = destinationOf(folder);
    const top = repositoryOf(real);
    const ownRules = new Gitignores(folder, this.readIgnoreFile);
    // Whoever names an ignored folder wants it checked.
    if (top === undefined || (top !== real && isIgnoredByGit(real))) return this.onDisk(folder, ownRules);
    const { names, complaints } = listWithGit(folder);
    if (names) {
      for (const complaint of complaints) this.passOn(complaint);
      return this.listed(folder, names);
    }
    this.tell(`Git did not list ${folder} (${complaints[0] ?? 'it failed'}), so only the ignore files in it apply.`);
    const rules = new Gitignores(repositoryOf(folder) ?? folder, this.readIgnoreFile);
    return this.onDisk(folder, rules.ignores(folder, true) ? ownRules : rules);
  }

  private passOn(complaint: string): void {
    const report = complaint.startsWith('could not open directory') ? this.fail : this.lose;
    report(`Git says: ${complaint}.`);
  }

  private *listed(folder: string, names: readonly string[]): Generator<string> {
    for (const name of inNameOrder(names.filter((other) => !SKIPPED_FOLDER.test(other)))) {
      const path = resolve(folder, name);
      try {
        if (this.isClosed(dirname(path)) || this.isMisnamed(path)) continue;
        // A tracked file may have been deleted.
        const stats = lstatSync(path, { throwIfNoEntry: false });
        if (stats?.isDirectory()) this.passedSubmodules.add(path);
        else if (stats && this.isFile(path, stats)) yield path;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ENOTDIR') this.fail(`Cannot read ${path}: ${reasonOf(error)}.`);
      }
    }
  }

  private *onDisk(folder: string, rules: Gitignores | undefined): Generator<string> {
    let entries;
    try {
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return this.fail(`Cannot read ${folder}: ${reasonOf(error)}.`);
    }
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (SKIPPED_FOLDER.test(entry.name) || rules?.ignores(path, entry.isDirectory()) || this.isMisnamed(path))
        continue;
      if (this.isFile(path, entry)) yield path;
      if (!entry.isDirectory() || this.isClosed(path)) continue;
      yield* isRepository(path) ? this.below(path) : this.onDisk(path, rules);
    }
  }

  /** Node gives a name that is not UTF-8 in a form that opens nothing. */
  private isMisnamed(path: string): boolean {
    const isMisnamed = path.includes('\uFFFD') && !lstatSync(path, { throwIfNoEntry: false });
    if (isMisnamed) this.misnamed.push(path);
    return isMisnamed;
  }

  private isFile(path: string, kind: Dirent | Stats): boolean {
    if (kind.isSymbolicLink()) this.links.push(path);
    return kind.isFile();
  }

  /** Whether a folder is in a submodule, or behind a link that has replaced a tracked folder. */
  private isClosed(folder: string): boolean {
    let isClosed = this.closed.get(folder);
    if (isClosed === undefined) {
      isClosed = Boolean(pathWithin(this.start, folder)) && (this.isClosed(dirname(folder)) || this.closes(folder));
      this.closed.set(folder, isClosed);
    }
    return isClosed;
  }

  private closes(folder: string): boolean {
    if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return true;
    if (this.submodules.isSubmodule(folder)) this.passedSubmodules.add(folder);
    return this.passedSubmodules.has(folder);
  }

  private readonly readIgnoreFile = (path: string): string | undefined => {
    try {
      return statSync(path, { throwIfNoEntry: false })?.isFile() ? decodeStored(readFileSync(path)).text : undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOTDIR') this.lose(`${path} is skipped: ${reasonOf(error)}.`);
      return undefined;
    }
  };

  private mention(kind: string, paths: readonly string[], advice = 'Name one to have it checked.'): void {
    if (paths.length === 0) return;
    const names = paths.slice(0, NAMES_SHOWN).map((path) => relative('.', path));
    const list = [...names, ...(paths.length > NAMES_SHOWN ? ['…'] : [])].join(', ');
    this.tell(`Passed over ${plural(paths.length, kind)} (${list}). ${advice}`);
  }
}

/** In name order: the files that git would list, or outside a repository those that .gitignore files leave. */
export function filesBelow(folder: string, fail: Warn, options: WalkOptions = {}): Generator<string> {
  return new Walk(resolve(folder), fail, options).files();
}
