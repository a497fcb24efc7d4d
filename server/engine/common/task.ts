/**
 * Long work that pauses every millisecond or so, so that a host can answer requests or drop it. A pause with a promise
 * lasts until that is settled.
 */
export type Task<Result> = Generator<Promise<unknown> | void, Result, void>;

/** For a task that waits for nothing. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    if (step.value) throw new Error('This task must be run with `complete`.');
  }
}

export async function complete<Result>(task: Task<Result>): Promise<Result> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    if (step.value) await step.value;
  }
}

export function* waitFor<Value>(promise: Promise<Value>): Task<Value> {
  let value: Value | undefined;
  yield promise.then((result) => (value = result));
  return value as Value;
}

/** For work on one word, whose failure must not cost a document its other findings. */
export function* orElse<Result>(task: Task<Result>, fallback: Result): Task<Result> {
  try {
    return yield* task;
  } catch {
    return fallback;
  }
}
