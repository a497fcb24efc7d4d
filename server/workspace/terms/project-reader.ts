/** Keeps one project's index in step with its files, reading only those that have changed. */
import { type Stats, lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Warn } from '../../checker/errors.ts';
import { factsOf } from '../../checker/terms/file-facts.ts';
import { type NameReader, nameReader } from '../../checker/terms/file-notes.ts';
import type { Task } from '../../engine/common/task.ts';
import { ProjectIndex } from '../../engine/project/word-index.ts';
import { reasonOf } from '../errors.ts';
import { readDocument } from '../files/documents.ts';
import { SPELLING_FILES } from '../merge-layers.ts';
import type { Model } from '../load-model.ts';
import { IndexFile } from './index-file.ts';
import { namesIn } from './project-files.ts';

export interface ReaderOptions {
  readonly model: Model;
  readonly isTrusted: boolean;
  readonly warn: Warn;
  readonly limits?: typeof LIMITS;
}

/** They keep the first reading to some seconds. The index counts files in 16 bits. */
export const LIMITS = { files: 20_000, bytes: 100_000_000, bytesInFile: 1_000_000 };
/** Reading this much again is quicker than writing a large index. */
const BYTES_WORTH_STORING = 100_000;
/** Opening a file takes about as long as reading this much of it. */
const BYTES_PER_OPENING = 2000;
/** On some file systems, a file can change again within this time and keep its time stamp. */
const CLOCK_STEP_MS = 2000;
/** Equal to no stamp. */
const UNSETTLED = '';

const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));

function stampOf(stats: Stats | undefined): string {
  if (!stats) return 'missing';
  const { mtimeMs, ctimeMs, size } = stats;
  return Math.abs(Date.now() - mtimeMs) < CLOCK_STEP_MS
    ? UNSETTLED
    : `${Math.trunc(mtimeMs)} ${Math.trunc(ctimeMs)} ${size}`;
}

const isCurrent = (stamp: string, earlier: string | undefined): boolean => stamp !== UNSETTLED && stamp === earlier;

export class ProjectReader {
  readonly index: ProjectIndex;
  private readonly stamps: Map<string, string>;
  /** A folder's stamp changes when a file in it comes or goes. */
  private folderStamps = new Map<string, string>();
  private readonly file: IndexFile;
  private readonly names: NameReader;
  private readonly limits: typeof LIMITS;
  /** The work that the stored index would not spare the next reader. */
  private unstoredBytes = 0;

  constructor(
    readonly root: string,
    private readonly options: ReaderOptions,
  ) {
    const { lexicon } = options.model;
    this.limits = options.limits ?? LIMITS;
    this.names = nameReader(lexicon);
    this.file = new IndexFile(root, lexicon.size);
    const stored = this.file.read();
    this.index = new ProjectIndex(stored?.data);
    this.stamps = stored?.stamps ?? new Map();
  }

  /** May be dropped at any pause, and started again. With `onlyFor`, the index need serve no other file. */
  *update(onlyFor?: string): Task<void> {
    const { index, stamps } = this;
    const gone = new Set(stamps.keys());
    const folderStamps = new Map([['', stampOf(this.statsOf(''))]]);
    for (const [name, stats] of this.files()) {
      const stamp = stampOf(stats);
      gone.delete(name);
      for (let folder = folderOf(name); !folderStamps.has(folder); folder = folderOf(folder))
        folderStamps.set(folder, stampOf(this.statsOf(folder)));
      if (!isCurrent(stamp, stamps.get(name))) {
        const audience = name === onlyFor ? 'itself' : 'all files';
        const text = this.textOf(join(this.root, name), stats);
        index.set(name, yield* factsOf(this.names, name, text, audience));
        // What served only the file itself must be read again for the next reader.
        stamps.set(name, audience === 'itself' ? UNSETTLED : stamp);
        if (audience === 'all files') this.unstoredBytes += BYTES_PER_OPENING + text.length;
      }
      yield;
    }
    for (const name of gone) {
      index.delete(name);
      stamps.delete(name);
      this.unstoredBytes += BYTES_PER_OPENING;
      yield;
    }
    this.folderStamps = folderStamps;
  }

  /** Whether an update may find anything. Unlike that, it lists no folder and runs no program. */
  *mayHaveChanged(): Task<boolean> {
    for (const [name, stamp] of [...this.folderStamps, ...this.stamps]) {
      if (!isCurrent(stampOf(this.statsOf(name)), stamp)) return true;
      yield;
    }
    return false;
  }

  /** Stores the index, if that would spare the next reader enough. Says whether it tried. */
  store(): boolean {
    if (this.unstoredBytes < BYTES_WORTH_STORING) return false;
    this.unstoredBytes = 0;
    try {
      this.file.write({ data: this.index.data, stamps: this.stamps });
    } catch (error) {
      this.options.warn(`Cannot write ${this.file.path}: ${reasonOf(error)}. The project is read anew each time.`);
    }
    return true;
  }

  private statsOf(name: string): Stats | undefined {
    try {
      return lstatSync(`${this.root}/${name}`, { throwIfNoEntry: false });
    } catch {
      return undefined;
    }
  }

  private *files(): Generator<[name: string, stats: Stats]> {
    const { root, limits, options } = this;
    let files = 0;
    let bytes = 0;
    for (const name of namesIn(root, options.isTrusted, options.warn)) {
      const stats = this.statsOf(name);
      if (!stats?.isFile()) continue;
      if (stats.size <= limits.bytesInFile) bytes += stats.size;
      if (++files > limits.files || bytes > limits.bytes) return options.warn(this.limitNotice(files - 1));
      yield [name, stats];
    }
  }

  private limitNotice(filesRead: number): string {
    const { files, bytes } = this.limits;
    return (
      `${this.root} has more than ${files.toLocaleString('en')} files or ${bytes / 1e6} MB, so its terms come from ` +
      `its first ${filesRead.toLocaleString('en')} files. Set projectTerms to false to read none.`
    );
  }

  /** Empty for a file that no person wrote, or whose words are odd on purpose. */
  private textOf(path: string, stats: Stats): string {
    if (stats.size > this.limits.bytesInFile || SPELLING_FILES.test(basename(path))) return '';
    try {
      const file = readDocument(path, { maxDocumentLength: Infinity, encoding: '' }, stats);
      return file.skipped === undefined ? file.content.text : '';
    } catch (error) {
      this.options.warn(`The terms in ${path} are not known: ${reasonOf(error)}.`);
      return '';
    }
  }
}
