/** Shares files out among threads. Each takes the next file that is free, so none waits for another. */
import { availableParallelism } from 'node:os';
import { Worker, parentPort, workerData } from 'node:worker_threads';
import { FileChecker, type FileResult, type Job, type Setup } from './file-check.ts';
import type { Input } from './inputs.ts';

export interface WorkQueue {
  readonly job: Job;
  readonly inputs: readonly Input[];
  /** The position of the next free input, in shared memory. */
  readonly next: Int32Array;
}

/** A thread must compile the parsers and the engine for itself, which pays only over about this many files. */
const FILES_PER_THREAD = 300;
const MOST_THREADS = 8;

async function work(
  { job, inputs, next }: WorkQueue,
  deliver: (at: number, result: FileResult) => void,
  setup?: Setup,
): Promise<void> {
  const checker = new FileChecker(job, setup);
  const takeNext = (): number => Atomics.add(next, 0, 1);
  for (let at = takeNext(); at < inputs.length; at = takeNext()) deliver(at, await checker.check(inputs[at]));
}

/** What every thread but the first does. */
export function help(): Promise<void> {
  return work(workerData as WorkQueue, (at, result) => parentPort?.postMessage([at, result]));
}

export async function checkAll(
  job: Job,
  setup: Setup,
  inputs: readonly Input[],
  onEach: () => void,
): Promise<FileResult[]> {
  const queue: WorkQueue = { job, inputs, next: new Int32Array(new SharedArrayBuffer(4)) };
  const results: FileResult[] = [];
  const deliver = (at: number, result: FileResult): void => {
    results[at] = result;
    onEach();
  };
  const threads = Math.min(MOST_THREADS, availableParallelism(), Math.floor(inputs.length / FILES_PER_THREAD));
  const workers = Array.from(
    { length: Math.max(0, threads - 1) },
    () =>
      new Promise((resolve, reject) => {
        new Worker(new URL('worker.js', import.meta.url), { workerData: queue })
          .on('message', ([at, result]) => deliver(at, result))
          .on('error', reject)
          .on('exit', resolve);
      }),
  );
  await Promise.all([...workers, work(queue, deliver, setup)]);
  return results;
}
