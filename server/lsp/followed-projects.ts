/** Reads the projects of the documents in the background, and follows their changes. */
import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Warn } from '../checker/errors.ts';
import type { ProjectPlace } from '../checker/terms/document-terms.ts';
import { reasonOf } from '../workspace/errors.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import type { Model } from '../workspace/load-model.ts';
import { ProjectReader } from '../workspace/terms/project-reader.ts';
import { projectRootOf } from '../workspace/terms/project-root.ts';
import { runInSlices } from './slices.ts';
import type { MayHaveChanged } from './watching.ts';

export interface ProjectsHost {
  readonly model: Model;
  readonly isTrusted: boolean;
  readonly warn: Warn;
  isRunning(): boolean;
  /** Called when a project's documents may have other findings. */
  onTermsChange(root: string, isFirstReading: boolean): void;
  hasOpenDocumentIn(root: string): boolean;
}

/** Writing a large index holds up the server, so it is done at most this often. */
const STORE_EVERY_MS = 300_000;
/** Beyond these, the project that was needed longest ago is dropped, unless it has an open document. */
const MOST_PROJECTS = 16;
const MOST_FOLDERS = 5000;

class FollowedProject {
  /** There once the whole project has been read. */
  reader: ProjectReader | undefined;
  readonly firstReading: Promise<void>;
  private isLooking = true;
  private storedAt = -Infinity;

  constructor(
    private readonly root: string,
    private readonly host: ProjectsHost,
  ) {
    this.firstReading = nextTurn().then(() => this.update());
  }

  async look(): Promise<void> {
    if (this.isLooking || !this.reader) return;
    this.isLooking = true;
    if (await runInSlices(this.reader.mayHaveChanged(), () => this.host.isRunning())) await this.update();
    this.isLooking = false;
  }

  private async update(): Promise<void> {
    const { root, host } = this;
    const shown = this.reader?.index.version;
    try {
      const reader = this.reader ?? new ProjectReader(root, host);
      await runInSlices(reader.update(), () => host.isRunning());
      if (!host.isRunning()) return;
      this.reader = reader;
      const isFirstReading = shown === undefined;
      if (isFirstReading ? !reader.index.isEmpty : reader.index.version !== shown)
        host.onTermsChange(root, isFirstReading);
      if (performance.now() - this.storedAt > STORE_EVERY_MS && reader.store()) this.storedAt = performance.now();
    } catch (error) {
      host.warn(`The terms of ${root} are not known: ${reasonOf(error)}.`);
    } finally {
      this.isLooking = false;
    }
  }
}

export class FollowedProjects {
  private readonly projects = new Map<string, FollowedProject>();
  private readonly rootsByFolder = new Map<string, string | undefined>();
  private readonly folders: ReadonlySet<string>;

  constructor(
    folders: readonly string[],
    private readonly host: ProjectsHost,
  ) {
    this.folders = new Set(folders);
  }

  /** Undefined until the project has been read. */
  placeOf(path: string): ProjectPlace | undefined {
    const reader = this.projects.get(this.rootOf(dirname(path)) ?? '')?.reader;
    return reader && { index: reader.index, file: pathWithin(reader.root, path) as string };
  }

  /** Begins to read the project, if that has not been done. */
  async placeOnceRead(path: string): Promise<ProjectPlace | undefined> {
    await this.projectOf(path)?.firstReading;
    return this.placeOf(path);
  }

  async look(mayHaveChanged: MayHaveChanged): Promise<void> {
    for (const [root, project] of [...this.projects]) if (mayHaveChanged(root)) await project.look();
  }

  /** A folder may have become a project, or ceased to be one. */
  forgetRoots(): void {
    this.rootsByFolder.clear();
  }

  private projectOf(path: string): FollowedProject | undefined {
    const { projects, host } = this;
    const root = this.rootOf(dirname(path));
    if (root === undefined) return undefined;
    const project = projects.get(root) ?? new FollowedProject(root, host);
    projects.delete(root);
    projects.set(root, project);
    if (projects.size > Math.max(MOST_PROJECTS, 2 * this.folders.size))
      projects.delete([...projects.keys()].find((other) => other !== root && !host.hasOpenDocumentIn(other)) ?? '');
    return project;
  }

  private rootOf(folder: string): string | undefined {
    const { rootsByFolder } = this;
    if (rootsByFolder.size > MOST_FOLDERS) this.forgetRoots();
    if (!rootsByFolder.has(folder)) rootsByFolder.set(folder, projectRootOf(folder, this.folders, this.host.isTrusted));
    return rootsByFolder.get(folder);
  }
}
