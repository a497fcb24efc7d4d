import { type Dirent, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Task } from '../checker/checker.ts';
import type { Warn } from '../checker/errors.ts';
import { SKIPPED_FOLDER, filesBelow } from '../node/files/walk.ts';
import { infoOf } from '../node/host.ts';
import { mapInSteps } from '../service/slices.ts';

/** Each path with what tells its versions apart. */
type Stamps = ReadonlyMap<string, string | undefined>;

const stampOf = (path: string): string => infoOf(path)?.stamp ?? 'missing';

function* stampsOf(paths: Iterable<string>): Task<Stamps> {
  return new Map(yield* mapInSteps([...paths], (path) => [path, stampOf(path)] as const));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The folders in one that have no file to check yet, and may get one. Those with ignored files are not gone into. */
function bareFoldersIn(folder: string, withFiles: Stamps): string[] {
  return entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name))
    .map(({ name }) => join(folder, name))
    .filter((path) => !withFiles.has(path))
    .flatMap((path) =>
      entriesOf(path).some((entry) => entry.isFile()) ? [path] : [path, ...bareFoldersIn(path, withFiles)],
    );
}

function differences(before: Stamps, after: Stamps): string[] {
  const paths = new Set([...before.keys(), ...after.keys()]);
  return [...paths].filter((path) => before.get(path) !== after.get(path));
}

/** The files in the workspace's folders, and which of them have changed. A task that is dropped changes nothing. */
export class WorkspaceFiles {
  private files: Stamps = new Map();
  /** A folder's stamp changes when a file in it comes or goes. */
  private folders: Stamps = new Map();
  private roots: readonly string[] = [];

  constructor(private readonly warn: Warn) {}

  get paths(): string[] {
    return [...this.files.keys()];
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  /** Gives the files that have come, gone or changed since the last look. It walks the folders only if it must. */
  *changes(roots: readonly string[]): Task<string[]> {
    const folders = yield* stampsOf(this.folders.keys());
    const files = yield* stampsOf(this.files.keys());
    const changed = differences(this.files, files);
    const hasNewRules = changed.some((path) => basename(path) === '.gitignore');
    if (roots !== this.roots || hasNewRules || differences(this.folders, folders).length > 0)
      return yield* this.list(roots);
    this.files = files;
    return changed;
  }

  /** Walks the folders, and gives the changes. */
  *list(roots: readonly string[]): Task<string[]> {
    const known = yield* stampsOf(this.folders.keys());
    const files = new Map<string, string>();
    // A folder that is new gets its stamp before the next walk, so that a file made during this one is not missed.
    const folders = new Map(roots.map((root) => [root, known.get(root)]));
    for (const root of roots) {
      for (const path of filesBelow(root, this.warn)) {
        files.set(path, stampOf(path));
        for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder))
          folders.set(folder, known.get(folder));
        yield;
      }
    }
    for (const folder of [...folders.keys()]) {
      for (const bare of bareFoldersIn(folder, folders)) folders.set(bare, known.get(bare));
      yield;
    }
    const changed = differences(this.files, files);
    this.files = files;
    this.folders = folders;
    this.roots = roots;
    return changed;
  }
}
