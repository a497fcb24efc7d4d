/** Shares files out among threads. Each takes the next file that is free, so none waits for another. */
import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker, parentPort, workerData } from 'node:worker_threads';
import { FileChecker, type FileResult, type Job, type Setup } from './file-check.ts';
import type { Input } from './inputs.ts';
import { isLongRun, putCheckFirst, tuneOptimiser } from './optimiser.ts';

/** One thread's view of the work. */
interface WorkQueue {
  readonly job: Job;
  readonly inputs: readonly Input[];
  /** The inputs' positions, in the order that this thread tries them. */
  readonly order: readonly number[];
  /** A flag for each input, in shared memory. */
  readonly taken: Int32Array;
  /** How many threads have yet to load the program, also in shared memory. */
  readonly loading: Int32Array;
  readonly fillsEveryCore: boolean;
}

type Deliver = (at: number, result: FileResult) => void;

/** A thread must compile the parsers and the engine for itself, which pays only over about this many files. */
const FILES_PER_THREAD = 300;
const MOST_THREADS = 8;

function sharedIntegers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

async function work({ job, inputs, order, taken }: WorkQueue, deliver: Deliver, setup?: Setup): Promise<void> {
  const checker = new FileChecker(job, setup);
  for (const at of order) if (Atomics.exchange(taken, at, 1) === 0) deliver(at, await checker.check(inputs[at]));
}

/** What every thread but the first does. */
export function help(): Promise<void> {
  const queue = workerData as WorkQueue;
  // Under changed flags, V8 refuses the compiled code that a thread starts from. So the last to start changes them.
  if (Atomics.sub(queue.loading, 0, 1) === 1) tuneOptimiser(queue.fillsEveryCore);
  return work(queue, (at, result) => parentPort?.postMessage([at, result]));
}

function inThread(queue: WorkQueue, deliver: Deliver): Promise<unknown> {
  return new Promise((resolve, reject) => {
    new Worker(new URL('worker.js', import.meta.url), { workerData: queue })
      .on('message', ([at, result]) => deliver(at, result))
      .on('error', reject)
      .on('exit', resolve);
  });
}

/** Each thread starts among files of its own kinds, and so has fewer parsers to compile and more passages in common. */
function ordersFor(inputs: readonly Input[], threads: number): number[][] {
  const positions = [...inputs.keys()];
  if (threads <= 1) return [positions];
  const kinds = inputs.map(({ path }) => extname(path));
  positions.sort((a, b) => Number(kinds[a] > kinds[b]) - Number(kinds[a] < kinds[b]));
  const starts = Array.from({ length: threads }, (_, thread) => Math.floor((thread * inputs.length) / threads));
  return starts.map((start) => [...positions.slice(start), ...positions.slice(0, start)]);
}

export async function checkAll(
  job: Job,
  setup: Setup,
  inputs: readonly Input[],
  onEach: () => void,
): Promise<FileResult[]> {
  const results: FileResult[] = [];
  const deliver: Deliver = (at, result) => {
    results[at] = result;
    onEach();
  };
  const threads = Math.min(MOST_THREADS, availableParallelism(), Math.floor(inputs.length / FILES_PER_THREAD));
  const taken = sharedIntegers(inputs.length);
  const loading = sharedIntegers(1).fill(threads - 1);
  const fillsEveryCore = Math.max(1, threads) === availableParallelism();
  const common = { job, inputs, taken, loading, fillsEveryCore };
  const [own, ...others] = ordersFor(inputs, threads).map((order) => ({ ...common, order }));
  if (others.length === 0 && isLongRun(inputs)) tuneOptimiser(fillsEveryCore);
  if (!fillsEveryCore && isLongRun(inputs)) putCheckFirst();
  await Promise.all([...others.map((queue) => inThread(queue, deliver)), work(own, deliver, setup)]);
  return results;
}
