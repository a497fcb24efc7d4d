/** The one way into Spellsense, for the server, the command line and the library. It knows only the host that it is handed. */
import type { Checker, DocumentPlace, Report } from '../checker/checker.ts';
import type { Profile } from '../checker/profile.ts';
import { type Task, complete } from '../engine/common/task.ts';
import type { Model } from '../engine/model/model.ts';
import type { ProjectPlace } from '../engine/usage/signs.ts';
import { type ReadResult, readDocument } from '../workspace/files/documents.ts';
import type { Host } from '../workspace/host.ts';
import { Workspace, type WorkspaceOptions } from '../workspace/workspace.ts';
import { Projects, type ProjectsOptions } from './projects.ts';
import { runInSlices } from './slices.ts';

export type { Model };

export interface ServiceOptions extends WorkspaceOptions, Pick<ProjectsOptions, 'onTermsChange' | 'hasOpenDocumentIn'> {
  /** The folders that may be projects without being a repository or a package. By default, the roots. */
  readonly workedIn?: readonly string[];
  /** Where nothing else waits for the thread, work runs to its end without pauses. */
  readonly hasThreadToItself?: boolean;
}

export interface Checked {
  readonly text: string;
  readonly report: Report;
  readonly profile: Profile;
  /** That of the project's index, if that was at hand. */
  readonly projectVersion: number | undefined;
}

export interface CheckOptions {
  /** The check is dropped once this says false. */
  isWanted?(): boolean;
  /** An editor shows findings at once, and checks again when the project has been read. */
  readonly waitsForProject?: boolean;
}

export class Service {
  readonly workspace: Workspace;
  readonly projects: Projects;
  private isStopped = false;

  constructor(
    readonly host: Host,
    model: Model,
    private readonly options: ServiceOptions,
  ) {
    const { roots, workedIn = roots } = options;
    this.workspace = new Workspace(host, model, options);
    this.projects = new Projects({ ...options, host, model, workedIn, run: (task) => this.run(task) });
  }

  static async start(host: Host, options: ServiceOptions): Promise<Service> {
    return new Service(host, await host.assets.model(), options);
  }

  /** Drops all work at its next pause. */
  stop(): void {
    this.isStopped = true;
  }

  /** Gives undefined if the task stops being wanted. */
  run<Result>(task: Task<Result>, isWanted: () => boolean = () => true): Promise<Result | undefined> {
    return this.options.hasThreadToItself
      ? complete(task)
      : runInSlices(this.host, task, () => !this.isStopped && isWanted());
  }

  profileFor(place: DocumentPlace): Promise<Profile> {
    return this.workspace.profileFor(place);
  }

  /** Picks up edits to settings files and word lists, or to some of them, and says whether there were any. */
  async refresh(isAmong?: (path: string) => boolean): Promise<boolean> {
    const hasChanged = await this.workspace.refresh(isAmong);
    if (hasChanged) this.projects.forgetRoots();
    return hasChanged;
  }

  /** Undefined if the settings leave the file out. */
  async readFile(path: string): Promise<ReadResult | undefined> {
    const profile = await this.profileFor({ path, languageId: undefined });
    return (await profile.covers(path)) ? readDocument(this.host.files, path, profile.settings) : undefined;
  }

  /** A document's place among its project's files. These are read only if it has a use for them. */
  async readProject(place: DocumentPlace, isOnlyFile = false): Promise<ProjectPlace | undefined> {
    const { path } = place;
    if (path === undefined) return undefined;
    const known = await this.projects.placeOf(path);
    if (known) return known;
    const profile = await this.profileFor(place);
    const isWanted = profile.settings.projectTerms && (await profile.covers(path));
    return isWanted ? this.projects.placeOnceRead(path, isOnlyFile) : undefined;
  }

  /** Checks one version of a checker's document. Gives undefined if that stops being wanted. */
  async check(
    checker: Checker,
    text: string,
    { isWanted, waitsForProject = true }: CheckOptions = {},
  ): Promise<Checked | undefined> {
    const { place } = checker;
    const profile = await this.profileFor(place);
    const project = await (waitsForProject || place.path === undefined
      ? this.readProject(place)
      : this.projects.placeOf(place.path));
    const report = await this.run(checker.check(text, profile, project), isWanted);
    return report && { text, report, profile, projectVersion: project?.index.version };
  }
}
