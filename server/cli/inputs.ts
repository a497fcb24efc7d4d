import { existsSync, lstatSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { type Warn, reasonOf } from '../checker/errors.ts';
import { COPY_ENDING, noticeOfCopy } from '../node/files/overwrite.ts';
import { filesBelow } from '../node/files/walk.ts';
import type { FileChange } from '../node/git/changes.ts';
import { infoOf } from '../node/host.ts';
import type { Service } from '../service/service.ts';
import {
  type PathTest,
  compileGlob,
  isGlob,
  pathMatcher,
  splitGlob,
  withSlashes,
  within,
} from '../workspace/files/globs.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import type { Membership } from './membership.ts';

export interface Input {
  readonly path: string;
  /** As it is printed. */
  readonly name: string;
  /** Whether the user named this very file, and so should hear if it is skipped. */
  readonly isNamed: boolean;
  /** The folder that it was found in. */
  readonly foundIn?: string;
  /** Set when only what has changed in it is to be reported. */
  readonly change?: FileChange;
  readonly membership?: Membership;
}

export interface Expansion {
  readonly inputs: readonly Input[];
  readonly failures: readonly string[];
  /** What was passed over. */
  readonly notices: readonly string[];
  /** Whether some ignore rules could not be read. */
  readonly lacksExclusions: boolean;
}

/** In bytes. The check of a file will report a failure. */
export const sizeOf = ({ path }: Input): number => infoOf(path)?.size ?? 0;

export const isExclusion = (operand: string): boolean => operand.startsWith('!') && !existsSync(operand);

function nothingFoundFor(operand: string): string {
  if (lstatSync(operand, { throwIfNoEntry: false })) return `Cannot read ${operand}: it is a link to nothing.`;
  if (isGlob(operand)) return `No file matches ${operand}.`;
  return `Cannot read ${operand}: no such file or folder.`;
}

/** The files that some files, folders and globs stand for, each once. */
export async function expandOperands(
  operands: readonly string[],
  { workspace, host: { system } }: Service,
): Promise<Expansion> {
  const inputs = new Map<string, Input>();
  const failures: string[] = [];
  const notices: string[] = [];
  let lacksExclusions = false;
  const fail: Warn = (message) => failures.push(message);
  const tell: Warn = (message) => notices.push(message);
  const lose: Warn = (message) => {
    lacksExclusions = true;
    tell(message);
  };
  const cwd = process.cwd();
  const exclusions = operands.filter(isExclusion).map((operand) => operand.slice(1));
  const isExcluded = pathMatcher(system, exclusions, cwd);

  /** Says whether any file matched. */
  const addBelow = async (folder: string, matches: PathTest): Promise<boolean> => {
    const includesIgnored = await workspace.includesIgnored(folder);
    const isWanted: PathTest = (path) => matches(path) && !isExcluded(path);
    const paths = [...filesBelow(folder, fail, { tell, lose, includesIgnored, isWanted })].filter(matches);
    for (const path of paths) {
      const name = pathWithin(cwd, path) ?? relative(cwd, path).split(sep).join('/');
      if (!inputs.has(path)) inputs.set(path, { path, name, isNamed: false, foundIn: folder });
    }
    return paths.length > 0;
  };
  const addGlob = async (glob: string): Promise<boolean> => {
    const { folder, pattern } = splitGlob(withSlashes(glob));
    if (!pattern || !statSync(resolve(folder), { throwIfNoEntry: false })?.isDirectory()) return false;
    return addBelow(resolve(folder), within(resolve(folder), compileGlob(pattern, system)));
  };
  const addOperand = async (operand: string): Promise<void> => {
    const path = resolve(operand);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) await addBelow(path, () => true);
    else if (stats) inputs.set(path, { path, name: operand, isNamed: true });
    else if (!(await addGlob(operand))) fail(nothingFoundFor(operand));
  };

  for (const operand of operands.filter((other) => !isExclusion(other))) {
    try {
      await addOperand(operand);
    } catch (error) {
      fail(`Cannot read ${operand}: ${reasonOf(error)}.`);
    }
  }
  const kept = [...inputs.values()].filter(({ path }) => !isExcluded(path) && !path.endsWith(COPY_ENDING));
  for (const { path, name } of kept) {
    const notice = noticeOfCopy(path);
    if (notice !== undefined) tell(`${name}: ${notice}.`);
  }
  return { inputs: kept, failures, notices, lacksExclusions };
}

/** Exclusions alone leave the rest of the current folder. */
export function withFolder(operands: readonly string[]): readonly string[] {
  return operands.every(isExclusion) ? ['.', ...operands] : operands;
}
