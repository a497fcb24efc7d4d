/** Where repositories and their submodules begin. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ancestors, pathWithin } from '../../workspace/files/paths.ts';
import { decodeStored } from '../files/encoding.ts';
import { destinationOf } from '../files/links.ts';

/** `path = vendor/lib`, with or without quotes and a comment. */
const SUBMODULE_PATH = /^[ \t]*(?:\[.*\][ \t]*)?path[ \t]*=[ \t]*(?:"(.*)"|([^#;\r\n]+))/gim;

/** In a linked worktree or a submodule, `.git` is a file. */
export const isRepository = (folder: string): boolean => existsSync(join(folder, '.git'));

export const repositoryOf = (folder: string): string | undefined => ancestors(folder).find(isRepository);

function declaredIn(folder: string): string[] {
  const path = join(folder, '.gitmodules');
  try {
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return [];
    const matches = [...decodeStored(readFileSync(path)).text.matchAll(SUBMODULE_PATH)];
    return matches.map(([, quoted, bare]) => resolve(folder, quoted ?? bare.trim()));
  } catch {
    // A submodule that is checked out still shows by its own `.git`.
    return [];
  }
}

interface Surroundings {
  readonly isInRepository: boolean;
  /** The submodules that this folder and those above it declare. */
  readonly declared: readonly string[];
}

const NOWHERE: Surroundings = { isInRepository: false, declared: [] };

/** A submodule is a folder that .gitmodules names, or any repository inside another. */
export class Submodules {
  private readonly known = new Map<string, Surroundings>();

  isSubmodule(folder: string): boolean {
    const { isInRepository, declared } = this.around(folder);
    return declared.includes(folder) || (isInRepository && isRepository(folder));
  }

  /** The submodule that a file is in, once links are followed. Whoever works within one is at home there. */
  containing(path: string, homes: readonly string[]): string | undefined {
    const realHomes = homes.map((home) => destinationOf(home));
    const homeRepositories = realHomes.map((home) => repositoryOf(home) ?? home);
    const holdsHome = (folder: string): boolean => realHomes.some((home) => pathWithin(folder, home) !== undefined);
    // A project from elsewhere is no submodule just because its owner keeps the home folder in git.
    const isRelated = (folder: string): boolean =>
      this.around(folder).declared.includes(folder) || homeRepositories.some((home) => pathWithin(home, folder));
    return ancestors(dirname(destinationOf(path))).find(
      (folder) => this.isSubmodule(folder) && !holdsHome(folder) && isRelated(folder),
    );
  }

  private around(folder: string): Surroundings {
    const parent = dirname(folder);
    if (parent === folder) return NOWHERE;
    let surroundings = this.known.get(parent);
    if (!surroundings) {
      const { isInRepository, declared } = this.around(parent);
      surroundings = {
        isInRepository: isInRepository || isRepository(parent),
        declared: [...declared, ...declaredIn(parent)],
      };
      this.known.set(parent, surroundings);
    }
    return surroundings;
  }
}
