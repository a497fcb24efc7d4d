/** What every thread but the first does. It starts while the first still reads the project. */
import { once } from 'node:events';
import { type MessagePort, parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { FileChecker, type Job, setupOf } from './file-check.ts';
import type { Input } from './inputs.ts';
import { tuneOptimiser } from './optimiser.ts';
import { type SecondReading, readFromEnd } from './second-reader.ts';
import { type WorkQueue, take } from './work-queue.ts';

/** What a thread is started with. */
export interface Briefing {
  readonly job: Job;
  /** Without their projects. */
  readonly inputs: readonly Input[];
  readonly queue: WorkQueue;
  /** How many threads have yet to load the program, in shared memory. */
  readonly loading: Int32Array;
}

/** What it is sent once the projects have been read. */
export interface GoAhead {
  /** The same, with their projects. */
  readonly inputs: readonly Input[];
  readonly isHeld: boolean;
}

/** In characters. What has been read ahead stays in memory until the projects are known. */
const MOST_READ_AHEAD = 1_000_000;

export async function help(): Promise<void> {
  if ('port' in workerData) return readFromEnd(workerData as SecondReading);
  const port = parentPort as MessagePort;
  const { job, inputs, queue, loading } = workerData as Briefing;
  // Under changed flags, V8 refuses the compiled code that a thread starts from. So the last to start changes them.
  if (Atomics.sub(loading, 0, 1) === 1) tuneOptimiser();
  const checker = new FileChecker(job, await setupOf(job));
  const positions = take(queue, inputs);

  // The cache must see each warning arise in its own file's check.
  const mostAhead = job.isCached ? 0 : MOST_READ_AHEAD;
  const readAhead: number[] = [];
  let goAhead = receiveMessageOnPort(port)?.message as GoAhead | undefined;
  for (let length = 0; !goAhead && length < mostAhead;) {
    const next = positions.next();
    if (next.done) break;
    readAhead.push(next.value);
    length += await checker.readAhead(inputs[next.value]);
    goAhead = receiveMessageOnPort(port)?.message as GoAhead | undefined;
  }
  goAhead ??= (await once(port, 'message'))[0] as GoAhead;

  if (goAhead.isHeld) checker.hold();
  for (const some of [readAhead, positions]) {
    for (const at of some) port.postMessage([at, await checker.check(goAhead.inputs[at])]);
  }
}
