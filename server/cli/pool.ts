/** Shares a run's files out among threads. */
import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { FileChecker, type FileResult, type Job, type Setup } from './file-check.ts';
import type { Briefing, GoAhead } from './helper-thread.ts';
import { type Input, sizeOf } from './inputs.ts';
import { tuneOptimiser } from './optimiser.ts';
import { SecondReader } from './second-reader.ts';
import { type WorkQueue, queuesFor, sharedIntegers, take } from './work-queue.ts';

type Deliver = (at: number, result: FileResult) => void;

/** A thread must compile the parsers and the engine for itself, which pays only over about this many files. */
const FILES_PER_THREAD = 300;
const MOST_THREADS = 8;
/** Eight threads take 870 MB on a large repository. These leave some to spare. */
const BYTES = { forRun: 150e6, forThread: 130e6 };

/** In a shorter run, the optimiser hardly starts. */
const LONG_RUN = { files: 20, bytes: 100_000 };
/** A shorter text is checked before a second thread has started. */
const LONG_TEXT_BYTES = 150_000;

/** `memory` is the container's limit, or else the machine's, in bytes. */
export function threadsFor(files: number, asked: number | undefined, cores: number, memory: number): number {
  const affordable = Math.floor((memory - BYTES.forRun) / BYTES.forThread);
  const usual = Math.min(MOST_THREADS, cores, affordable, Math.floor(files / FILES_PER_THREAD));
  return Math.max(1, Math.min(files, asked ?? usual));
}

/** Gives a function that lets the thread finish its work. Until then, it does not keep a run that fails from ending. */
function startHelper(briefing: Briefing): (goAhead: GoAhead, deliver: Deliver) => Promise<unknown> {
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: briefing });
  const ended = new Promise((resolve, reject) => worker.on('error', reject).on('exit', resolve));
  // The caller hears of a failure when it waits for the end.
  ended.catch(() => undefined);
  worker.unref();
  return (goAhead, deliver) => {
    worker.on('message', ([at, result]) => deliver(at, result));
    worker.ref();
    worker.postMessage(goAhead);
    return ended;
  };
}

export class Pool {
  private readonly queue: WorkQueue;
  private readonly secondReader: SecondReader | undefined;
  private readonly helpers: ReturnType<typeof startHelper>[];

  /** Starts the other threads, which do what they can before the files' projects are known. */
  constructor(
    private readonly job: Job,
    inputs: readonly Input[],
  ) {
    const cores = availableParallelism();
    const memory = process.constrainedMemory() || totalmem();
    const threads = threadsFor(inputs.length, job.threads, cores, memory);
    const hasThreadToSpare = threads === 1 && threadsFor(Infinity, job.threads, cores, memory) > 1;
    const sizes = threads === 1 ? inputs.map(sizeOf) : [];
    const longest = sizes.reduce((a, b) => Math.max(a, b), 0);
    const isShared = hasThreadToSpare && longest >= LONG_TEXT_BYTES && job.overruling?.realWords !== 'off';
    this.secondReader = isShared ? new SecondReader(job.model, inputs[sizes.indexOf(longest)]) : undefined;
    const [own, ...others] = queuesFor(inputs, threads);
    const loading = sharedIntegers(1).fill(others.length);
    this.queue = own;
    const isLongRun = inputs.length >= LONG_RUN.files || longest >= LONG_RUN.bytes;
    // Other threads must load the program first, and so do this themselves.
    if (isLongRun && !isShared && others.length === 0) tuneOptimiser();
    this.helpers = others.map((queue) => startHelper({ job, inputs, queue, loading }));
  }

  /** Takes the same inputs, with their projects. */
  async check(setup: Setup, goAhead: GoAhead, onEach: () => void): Promise<FileResult[]> {
    const results: FileResult[] = [];
    const deliver: Deliver = (at, result) => {
      results[at] = result;
      onEach();
    };
    await Promise.all([...this.helpers.map((finish) => finish(goAhead, deliver)), this.work(setup, goAhead, deliver)]);
    return results;
  }

  private async work(setup: Setup, { inputs, isHeld }: GoAhead, deliver: Deliver): Promise<void> {
    const checker = new FileChecker(this.job, setup);
    if (isHeld) checker.hold();
    for (const at of take(this.queue, inputs)) {
      const reader = this.secondReader?.longText.path === inputs[at].path ? this.secondReader : undefined;
      deliver(at, await checker.check(inputs[at], undefined, reader));
      reader?.stop();
    }
  }
}
