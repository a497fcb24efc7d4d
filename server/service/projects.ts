/** Reads the projects that documents are in, and follows their changes. */
import { dirname } from '#path';
import { reasonOf } from '../checker/errors.ts';
import { memoized } from '../engine/common/caches.ts';
import type { Task } from '../engine/common/task.ts';
import type { ProjectPlace } from '../engine/usage/signs.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import { ProjectReader, type ReaderOptions } from '../workspace/terms/project-reader.ts';
import { projectRootOf } from '../workspace/terms/project-root.ts';

export interface ProjectsOptions extends ReaderOptions {
  /** A file outside any repository or package has the outermost of these for its project. */
  readonly workedIn: readonly string[];
  /** Gives undefined if the task was dropped. */
  run<Result>(task: Task<Result>): Promise<Result | undefined>;
  /** Called when a project's documents may have other findings. */
  onTermsChange?(root: string, isFirstReading: boolean): void;
  hasOpenDocumentIn?(root: string): boolean;
}

/** Writing a large index takes a while, so it is done at most this often. */
const STORE_EVERY_MS = 300_000;
/** Beyond these, the project that was needed longest ago is dropped, unless it has an open document. */
const MOST_PROJECTS = 16;
const KEPT_FOLDERS = 3000;

class FollowedProject {
  /** There once the whole project has been read. */
  reader: ProjectReader | undefined;
  readonly firstReading: Promise<void>;
  private looking: Promise<void> | undefined;
  private storedAt = -Infinity;

  constructor(
    readonly root: string,
    private readonly options: ProjectsOptions,
    onlyFor: string | undefined,
  ) {
    this.firstReading = options.host.nextTurn().then(() => this.update(onlyFor));
  }

  placeOf(path: string): ProjectPlace | undefined {
    return this.reader && { index: this.reader.index, file: pathWithin(this.root, path) as string };
  }

  look(): Promise<void> {
    const look = async (): Promise<void> => {
      if (this.reader && (await this.options.run(this.reader.mayHaveChanged()))) await this.update();
    };
    return (this.looking ??= look().finally(() => (this.looking = undefined)));
  }

  private async update(onlyFor?: string): Promise<void> {
    const { root, options } = this;
    const shown = this.reader?.index.version;
    try {
      const reader = this.reader ?? (await ProjectReader.open(root, options));
      if (!(await options.run(reader.update(onlyFor)))) return;
      this.reader = reader;
      const isFirstReading = shown === undefined;
      if (isFirstReading ? !reader.index.isEmpty : reader.index.version !== shown)
        options.onTermsChange?.(root, isFirstReading);
      const isTimeToStore = performance.now() - this.storedAt > STORE_EVERY_MS;
      if (isTimeToStore && (await reader.store())) this.storedAt = performance.now();
    } catch (error) {
      options.warn(`The terms of ${root} are not known: ${reasonOf(error)}.`);
    }
  }
}

export class Projects {
  private readonly projects = new Map<string, FollowedProject>();
  private rootOf!: (folder: string) => Promise<string | undefined>;

  constructor(private readonly options: ProjectsOptions) {
    this.forgetRoots();
  }

  /** Undefined until the project has been read. */
  async placeOf(path: string): Promise<ProjectPlace | undefined> {
    return this.projects.get((await this.rootOf(dirname(path))) ?? '')?.placeOf(path);
  }

  /** Begins to read the project, if that has not been done. `isOnlyFile` says that no other file will be checked. */
  async placeOnceRead(path: string, isOnlyFile = false): Promise<ProjectPlace | undefined> {
    const root = await this.rootOf(dirname(path));
    if (root === undefined) return undefined;
    const project =
      this.projects.get(root) ??
      new FollowedProject(root, this.options, isOnlyFile ? pathWithin(root, path) : undefined);
    this.keep(project);
    await project.firstReading;
    return project.placeOf(path);
  }

  /** Picks up changes to the files that terms come from. */
  async look(mayHaveChanged: (root: string) => boolean = () => true): Promise<void> {
    for (const [root, project] of [...this.projects]) if (mayHaveChanged(root)) await project.look();
  }

  /** A folder may have become a project, or ceased to be one. */
  forgetRoots(): void {
    const { host, workedIn, isTrusted } = this.options;
    this.rootOf = memoized(KEPT_FOLDERS, (folder) => projectRootOf(host, folder, workedIn, isTrusted));
  }

  private keep(project: FollowedProject): void {
    const { projects, options } = this;
    projects.delete(project.root);
    projects.set(project.root, project);
    if (projects.size <= Math.max(MOST_PROJECTS, 2 * options.workedIn.length)) return;
    projects.delete(
      [...projects.keys()].find((root) => root !== project.root && !options.hasOpenDocumentIn?.(root)) ?? '',
    );
  }
}
