import { existsSync, statSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Warn } from '../checker/errors.ts';
import { reasonOf } from '../workspace/errors.ts';
import { pathMatcher } from '../workspace/files/globs.ts';
import { pathWithin } from '../workspace/files/paths.ts';
import { filesBelow } from '../workspace/files/walk.ts';

export interface Input {
  readonly path: string;
  /** As it is printed. */
  readonly name: string;
  /** Whether the user named this very file, and so should hear if it is skipped. */
  readonly isNamed: boolean;
}

function filesMatching(glob: string, fail: Warn): string[] {
  const { base, glob: pattern } = picomatch.scan(glob);
  const folder = resolve(base);
  if (!pattern || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const matches = picomatch(pattern, { dot: true });
  return [...filesBelow(folder, fail)].filter((path) => matches(pathWithin(folder, path) ?? ''));
}

function nothingFoundFor(operand: string): string {
  if (picomatch.scan(operand).isGlob) return `No file matches ${operand}.`;
  return `Cannot read ${operand}: no such file or folder.`;
}

/** The files that some files, folders and globs stand for, each once. */
export function expandOperands(operands: readonly string[], fail: Warn): Input[] {
  const inputs = new Map<string, Input>();
  const cwd = process.cwd();
  const addFound = (path: string): void => {
    if (inputs.has(path)) return;
    const name = relative(cwd, path).split(sep).join('/');
    inputs.set(path, { path, name, isNamed: false });
  };
  const addOperand = (operand: string): void => {
    const path = resolve(operand);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const file of filesBelow(path, fail)) addFound(file);
    } else if (stats) {
      inputs.set(path, { path, name: operand, isNamed: true });
    } else {
      const found = filesMatching(operand, fail);
      if (found.length === 0) fail(nothingFoundFor(operand));
      found.forEach(addFound);
    }
  };
  const isExclusion = (operand: string): boolean => operand.startsWith('!') && !existsSync(operand);
  const isExcluded = pathMatcher(
    operands.filter(isExclusion).map((operand) => operand.slice(1)),
    cwd,
  );
  for (const operand of operands.filter((other) => !isExclusion(other))) {
    try {
      addOperand(operand);
    } catch (error) {
      fail(`Cannot read ${operand}: ${reasonOf(error)}.`);
    }
  }
  return [...inputs.values()].filter(({ path }) => !isExcluded(path));
}
