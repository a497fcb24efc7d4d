import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Task } from '../checker/checker.ts';

/** How long a request may have to wait behind a check. */
const SLICE_MS = 8;

/** Runs a task between other events. Gives undefined if it stops being wanted. */
export async function runInSlices<Result>(task: Task<Result>, isWanted: () => boolean): Promise<Result | undefined> {
  while (isWanted()) {
    const until = performance.now() + SLICE_MS;
    let step = task.next();
    while (!step.done && performance.now() < until) step = task.next();
    if (step.done) return step.value;
    await nextTurn();
  }
  return undefined;
}
