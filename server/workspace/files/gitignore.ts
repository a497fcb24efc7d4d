/** Reads .gitignore files without git: outside a repository, and for cspell's `useGitignore`. */
import { dirname, join } from '#path';
import ignore, { type Ignore } from 'ignore';
import { ancestors, pathWithin } from './paths.ts';

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

const EXCLUDE = '.git/info/exclude';

const noRules = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });

function verdictOf({ folder, rules }: IgnoreFile, path: string, isFolder: boolean): boolean | undefined {
  const inner = pathWithin(folder, path);
  const verdict = inner ? rules.test(isFolder ? `${inner}/` : inner) : undefined;
  return verdict?.ignored || verdict?.unignored ? verdict.ignored : undefined;
}

/** The innermost file that has a say decides. */
function isIgnoredBy(files: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  return files.map((file) => verdictOf(file, path, isFolder)).findLast((verdict) => verdict !== undefined) ?? false;
}

/** A folder that an inner file took back must not hide its contents from an outer one. */
function takingBack(file: IgnoreFile, folder: string): IgnoreFile {
  if (!verdictOf(file, folder, true)) return file;
  const literal = pathWithin(file.folder, folder)?.replace(/[\\*?[\]]/g, '\\$&');
  return { ...file, rules: noRules().add(file.rules).add(`!/${literal}/`) };
}

export class Gitignores {
  /** The files that apply within each folder, outermost first; or null if the folder itself is ignored. */
  private readonly byFolder = new Map<string, readonly IgnoreFile[] | null>();

  /** `read` gives undefined for a file that is not there. */
  constructor(
    private readonly top: string,
    private readonly read: (path: string) => string | undefined,
  ) {}

  /** All that `ignores` may read for a path. */
  filesAbove(path: string): string[] {
    const folders = ancestors(dirname(path)).filter((folder) => pathWithin(this.top, folder) !== undefined);
    return folders.length === 0
      ? []
      : [join(this.top, EXCLUDE), ...folders.map((folder) => join(folder, '.gitignore'))];
  }

  ignores(path: string, isFolder = false): boolean {
    if (!pathWithin(this.top, path)) return false;
    const files = this.filesIn(dirname(path));
    return files === null || isIgnoredBy(files, path, isFolder);
  }

  private filesIn(folder: string): readonly IgnoreFile[] | null {
    let files = this.byFolder.get(folder);
    if (files === undefined) {
      files = this.ignores(folder, true) ? null : [...this.inheritedBy(folder), ...this.fileAt(folder, '.gitignore')];
      this.byFolder.set(folder, files);
    }
    return files;
  }

  private inheritedBy(folder: string): IgnoreFile[] {
    if (!pathWithin(this.top, folder)) return this.fileAt(folder, EXCLUDE);
    return (this.filesIn(dirname(folder)) ?? []).map((file) => takingBack(file, folder));
  }

  private fileAt(folder: string, name: string): IgnoreFile[] {
    const text = this.read(join(folder, name));
    return text === undefined ? [] : [{ folder, rules: noRules().add(text.replace(/\r(?!\n)/g, '\n')) }];
  }
}
