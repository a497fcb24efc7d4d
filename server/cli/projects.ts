/** Reads the projects that a run's files are in, once, before any thread checks a file. */
import { dirname, resolve } from 'node:path';
import { finish } from '../checker/checker.ts';
import type { Warn } from '../checker/errors.ts';
import type { Profile } from '../checker/profile.ts';
import { spellerIn } from '../checker/terms/document-terms.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import { type Membership, placeOf } from '../workspace/terms/membership.ts';
import { ProjectReader } from '../workspace/terms/project-reader.ts';
import { projectRootOf } from '../workspace/terms/project-root.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Input } from './inputs.ts';

/** Text that has no name is taken for a file of this one, in the current folder. */
export const UNNAMED_FILE = 'stdin.txt';

export class Projects {
  private readonly rootsByFolder = new Map<string, string | undefined>();
  private readonly indexes = new Map<string, Membership['data']>();
  private readonly workedIn: ReadonlySet<string>;

  /** A file outside any repository or package has the outermost of `folders` for its project. */
  constructor(
    private readonly workspace: Workspace,
    folders: readonly string[],
    private readonly warn: Warn,
  ) {
    this.workedIn = new Set(folders.map((folder) => resolve(folder)));
  }

  async join(inputs: readonly Input[]): Promise<Input[]> {
    const joined: Input[] = [];
    const isAlone = inputs.length === 1;
    for (const input of inputs) joined.push({ ...input, membership: await this.membershipOf(input.path, isAlone) });
    return joined;
  }

  /** `isAlone` says that the run checks no other file. */
  async membershipOf(path: string, isAlone = false): Promise<Membership | undefined> {
    const root = this.rootOf(dirname(path));
    if (root === undefined) return undefined;
    const data = this.indexes.get(root) ?? (await this.read(root, path, isAlone));
    return data && { data, file: pathWithin(root, path) as string };
  }

  private rootOf(folder: string): string | undefined {
    const { rootsByFolder } = this;
    if (!rootsByFolder.has(folder)) rootsByFolder.set(folder, projectRootOf(folder, this.workedIn, true));
    return rootsByFolder.get(folder);
  }

  /** Only if the file at `path` has a use for it. */
  private async read(root: string, path: string, isAlone: boolean): Promise<Membership['data'] | undefined> {
    const profile = await this.workspace.profileFor({ path, languageId: undefined });
    if (!profile.settings.projectTerms || !profile.covers(path)) return undefined;
    const reader = new ProjectReader(root, { model: profile.speller.model, isTrusted: true, warn: this.warn });
    finish(reader.update(isAlone ? pathWithin(root, path) : undefined));
    reader.store();
    if (!isAlone) this.indexes.set(root, reader.index.data);
    return reader.index.data;
  }
}

/** The speller for the current folder, with the terms of the repository or package around it. */
export async function spellerHere(workspace: Workspace, warn: Warn): Promise<Profile['speller']> {
  const { speller } = await workspace.profileFor({ path: undefined, languageId: undefined });
  const membership = await new Projects(workspace, [], warn).membershipOf(resolve(UNNAMED_FILE));
  return spellerIn(speller, placeOf(membership));
}
