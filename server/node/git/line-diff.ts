/** Has git compare texts line by line. Its diff stays quick on any input. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../../checker/errors.ts';
import { complaintsOf, git } from './run-git.ts';

/** Lines that stand in place of others. Positions count from 0. */
export interface Hunk {
  readonly oldStart: number;
  readonly oldCount: number;
  readonly start: number;
  readonly count: number;
}

/** Whatever the user's configuration says. */
const PLAIN_DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color', '--inter-hunk-context=0'];
const HUNK_HEADER = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm;

export function hunksBetween(before: readonly string[], after: readonly string[]): Hunk[] {
  // Git gets a number for each line, so that neither its filters nor the disk see the text.
  const numbers = new Map([...before, ...after].map((line, number) => [line, number]));
  const folder = mkdtempSync(join(tmpdir(), 'spellsense-'));
  try {
    for (const [name, lines] of Object.entries({ before, after }))
      writeFileSync(join(folder, name), lines.map((line) => `${numbers.get(line)}\n`).join(''));
    const args = [...PLAIN_DIFF, '--no-index', '--text', '--diff-algorithm=myers', '-U0', 'before', 'after'];
    const run = git(folder, args, { GIT_DIFF_OPTS: undefined });
    if (run.status !== 0 && run.status !== 1)
      throw new UserError(`git says: ${complaintsOf(run).at(-1) ?? 'it failed'}`);
    return [...run.stdout.toString().matchAll(HUNK_HEADER)].map(([, oldLine, oldCount = '1', line, count = '1']) => ({
      // Git names the line before an empty stretch.
      oldStart: Number(oldLine) - (oldCount === '0' ? 0 : 1),
      oldCount: Number(oldCount),
      start: Number(line) - (count === '0' ? 0 : 1),
      count: Number(count),
    }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
