/** Keeps one project's index in step with its files, reading only those that have changed. */
import { basename, join } from '#path';
import { type Warn, reasonOf } from '../../checker/errors.ts';
import { type Audience, factsOf } from '../../checker/terms/file-facts.ts';
import { type NameReader, nameReader } from '../../checker/terms/file-notes.ts';
import { type Task, waitFor } from '../../engine/common/task.ts';
import type { Model } from '../../engine/model/model.ts';
import { ProjectIndex } from '../../engine/usage/project-index.ts';
import { readDocument } from '../files/documents.ts';
import type { FileInfo, Host, StoredIndex } from '../host.ts';
import { SPELLING_FILES } from '../merge-layers.ts';

export interface ReaderOptions {
  readonly host: Host;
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

function stampOf(info: FileInfo | undefined): string {
  if (!info) return 'missing';
  return Math.abs(Date.now() - info.modified) < CLOCK_STEP_MS ? UNSETTLED : info.stamp;
}

const isCurrent = (stamp: string, earlier: string | undefined): boolean => stamp !== UNSETTLED && stamp === earlier;

export class ProjectReader {
  readonly index: ProjectIndex;
  private readonly stamps: Map<string, string>;
  /** A folder's stamp changes when a file in it comes or goes. */
  private folderStamps = new Map<string, string>();
  private readonly readName: NameReader;
  private readonly limits: typeof LIMITS;
  /** The work that the stored index would not spare the next reader. */
  private unstoredBytes = 0;

  /** `stored` is what an earlier run left. */
  constructor(
    readonly root: string,
    private readonly options: ReaderOptions,
    stored?: StoredIndex,
  ) {
    this.limits = options.limits ?? LIMITS;
    this.readName = nameReader(options.model.lexicon);
    this.index = new ProjectIndex(stored?.data);
    this.stamps = stored?.stamps ?? new Map();
  }

  static async open(root: string, options: ReaderOptions): Promise<ProjectReader> {
    return new ProjectReader(root, options, await options.host.indexes?.read(root));
  }

  /** Gives the index. It may be dropped at any pause, and started again. With `onlyFor`, it need serve no other file. */
  *update(onlyFor?: string): Task<ProjectIndex> {
    const { index, stamps } = this;
    const gone = new Set(stamps.keys());
    const folderStamps = new Map([['', stampOf(yield* waitFor(this.infoOf('')))]]);
    const files = this.files();
    for (let next = yield* waitFor(files.next()); !next.done; next = yield* waitFor(files.next())) {
      const [name, info] = next.value;
      gone.delete(name);
      for (let folder = folderOf(name); !folderStamps.has(folder); folder = folderOf(folder))
        folderStamps.set(folder, stampOf(yield* waitFor(this.infoOf(folder))));
      if (!isCurrent(stampOf(info), stamps.get(name)))
        yield* this.read(name, info, name === onlyFor ? 'itself' : 'all files');
    }
    for (const name of gone) {
      index.delete(name);
      stamps.delete(name);
      this.unstoredBytes += BYTES_PER_OPENING;
      yield;
    }
    this.folderStamps = folderStamps;
    return index;
  }

  /** Whether an update may find anything. Unlike that, it lists no folder and runs no program. */
  *mayHaveChanged(): Task<boolean> {
    for (const [name, stamp] of [...this.folderStamps, ...this.stamps])
      if (!isCurrent(stampOf(yield* waitFor(this.infoOf(name))), stamp)) return true;
    return false;
  }

  /** Stores the index, if that would spare the next reader enough. Says whether it tried. */
  async store(): Promise<boolean> {
    if (this.unstoredBytes < BYTES_WORTH_STORING) return false;
    this.unstoredBytes = 0;
    const { host, warn } = this.options;
    try {
      await host.indexes?.write(this.root, { data: this.index.data, stamps: this.stamps });
    } catch (error) {
      warn(`${reasonOf(error)} The project is read anew each time.`);
    }
    return true;
  }

  private *read(name: string, info: FileInfo, audience: Audience): Task<void> {
    // What serves only the file itself must be read again for the next reader.
    const stamp = audience === 'itself' ? UNSETTLED : stampOf(info);
    const text = yield* waitFor(this.textOf(join(this.root, name), info));
    this.index.set(name, yield* factsOf(this.readName, name, text, audience));
    this.stamps.set(name, stamp);
    if (audience === 'all files') this.unstoredBytes += BYTES_PER_OPENING + text.length;
  }

  private infoOf(name: string): Promise<FileInfo | undefined> {
    return this.options.host.files.info(`${this.root}/${name}`, 'not followed');
  }

  private async *files(): AsyncGenerator<[name: string, info: FileInfo], void> {
    const { root, limits, options } = this;
    let files = 0;
    let bytes = 0;
    for await (const name of options.host.files.projectFiles(root, options.isTrusted, options.warn)) {
      const info = await this.infoOf(name);
      if (!info?.isFile) continue;
      if (info.size <= limits.bytesInFile) bytes += info.size;
      if (++files > limits.files || bytes > limits.bytes) return options.warn(this.limitNotice(files - 1));
      yield [name, info];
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
  private async textOf(path: string, { size }: FileInfo): Promise<string> {
    if (size > this.limits.bytesInFile || SPELLING_FILES.test(basename(path))) return '';
    try {
      const file = await readDocument(this.options.host.files, path, { maxDocumentLength: Infinity, encoding: '' });
      return file.skipped === undefined ? file.content.text : '';
    } catch (error) {
      this.options.warn(`The terms in ${path} are not known: ${reasonOf(error)}.`);
      return '';
    }
  }
}
