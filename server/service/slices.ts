import type { Task } from '../checker/checker.ts';
import type { Host } from '../workspace/host.ts';

/** How long a request may have to wait behind a check. */
const SLICE_MS = 8;

/** Runs a task between other events. Gives undefined if it stops being wanted. */
export async function runInSlices<Result>(
  { nextTurn }: Pick<Host, 'nextTurn'>,
  task: Task<Result>,
  isWanted: () => boolean,
): Promise<Result | undefined> {
  let until = performance.now() + SLICE_MS;
  while (isWanted()) {
    const step = task.next();
    if (step.done) return step.value;
    if (step.value) await step.value;
    if (performance.now() < until) continue;
    await nextTurn();
    until = performance.now() + SLICE_MS;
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
