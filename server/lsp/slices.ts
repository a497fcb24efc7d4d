import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Task } from '../checker/checker.ts';

/** How long a request may have to wait behind a check. */
const SLICE_MS = 8;

/** Runs a task between other events. Gives undefined if it stops being wanted. */
export async function runInSlices<Result>(task: Task<Result>, isWanted: () => boolean): Promise<Result | undefined> {
  while (isWanted()) {
    const until = performance.now() + SLICE_MS;
    let step = task.next();
    while (!step.done && !step.value && performance.now() < until) step = task.next();
    if (step.done) return step.value;
    await (step.value ?? nextTurn());
  }
  return undefined;
}

/** Maps with a pause after each item. */
export function* mapInSteps<Item, Result>(items: readonly Item[], map: (item: Item) => Result): Task<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(map(item));
    yield;
  }
  return results;
}
