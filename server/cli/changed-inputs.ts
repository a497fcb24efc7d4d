/** Narrows a run to the files that have changed, in whichever repositories they are. */
import { dirname, relative, resolve, sep } from 'node:path';
import { UserError, type Warn } from '../checker/errors.ts';
import { destinationOf } from '../node/files/links.ts';
import { type Comparison, RepositoryChanges } from '../node/git/changes.ts';
import { repositoryOf } from '../node/git/repositories.ts';
import { pathMatcher } from '../workspace/files/globs.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import type { System } from '../workspace/host.ts';
import { type Input, isExclusion } from './inputs.ts';

export class Changes {
  private readonly byRoot = new Map<string, RepositoryChanges>();
  private readonly byFolder = new Map<string, RepositoryChanges>();

  constructor(
    private readonly comparison: Comparison,
    private readonly system: System,
    private readonly tell: Warn,
  ) {}

  narrow(inputs: readonly Input[], operands: readonly string[]): Input[] {
    // A wrong reference is a failure even where there are no files.
    if (inputs.length === 0) this.around(destinationOf(process.cwd()));
    const withChange = (input: Input): Input[] => {
      const path = destinationOf(input.path);
      const change = this.around(dirname(path)).of(path);
      return change ? [{ ...input, change }] : [];
    };
    const present = inputs.flatMap(withChange);
    return [...present, ...this.onlyStaged(operands).flatMap(withChange)];
  }

  /** Whether a file or a folder has come by its name in these changes. */
  isNew(path: string): boolean {
    const real = destinationOf(path);
    return repositoryOf(dirname(real)) !== undefined && !this.around(dirname(real)).had(real);
  }

  /** No search of a folder finds these. */
  private onlyStaged(operands: readonly string[]): Input[] {
    const cwd = destinationOf(process.cwd());
    const exclusions = operands.filter(isExclusion).map((operand) => operand.slice(1));
    const isExcluded = pathMatcher(this.system, exclusions, cwd);
    const folders = operands.map((operand) => destinationOf(resolve(operand)));
    return [...this.byRoot.values()]
      .flatMap((changes) => changes.onlyStaged())
      .filter((path) => !isExcluded(path) && folders.some((folder) => pathWithin(folder, path)))
      .map((path) => ({ path, name: relative(cwd, path).split(sep).join('/'), isNamed: false }));
  }

  private around(folder: string): RepositoryChanges {
    const changes = this.byFolder.get(folder) ?? this.open(folder);
    this.byFolder.set(folder, changes);
    return changes;
  }

  private open(folder: string): RepositoryChanges {
    const root = repositoryOf(folder);
    if (root === undefined) throw new UserError(`${folder} is in no git repository, so its changes cannot be told.`);
    const index = root === repositoryOf(destinationOf(process.cwd())) ? process.env.GIT_INDEX_FILE : undefined;
    const changes = this.byRoot.get(root) ?? new RepositoryChanges(root, this.comparison, index, this.tell);
    this.byRoot.set(root, changes);
    return changes;
  }
}
