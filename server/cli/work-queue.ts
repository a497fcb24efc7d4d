/** The files of a run, which threads take one at a time, so that none waits for another. */
import { extname } from 'node:path';
import { type Input, sizeOf } from './inputs.ts';

/** One thread's view of them, as plain data. */
export interface WorkQueue {
  /** The inputs' positions, in the order that this thread tries them. */
  readonly order: readonly number[];
  /** A flag for each input, in shared memory. */
  readonly taken: Int32Array;
}

/** About a twentieth of a second's work. If a larger file came last, the other threads would stand idle. */
const LARGE_FILE = 50_000;

export function sharedIntegers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

/** Each thread starts among files of its own kinds, and so has fewer parsers to compile and more passages in common. */
export function queuesFor(inputs: readonly Input[], threads: number): WorkQueue[] {
  const taken = sharedIntegers(inputs.length);
  const positions = [...inputs.keys()];
  if (threads === 1) return [{ order: positions, taken }];
  const kinds = inputs.map(({ path }) => extname(path));
  positions.sort((a, b) => Number(kinds[a] > kinds[b]) - Number(kinds[a] < kinds[b]));
  const starts = Array.from({ length: threads }, (_, thread) => Math.floor((thread * inputs.length) / threads));
  return starts.map((start) => ({ order: [...positions.slice(start), ...positions.slice(0, start)], taken }));
}

/** Only of the `share` of the order that is the thread's own, so that it keeps to its kinds. */
export function withLargeFirst({ order, taken }: WorkQueue, inputs: readonly Input[], share: number): WorkQueue {
  const own = order.slice(0, Math.ceil(share * order.length));
  const large = own.filter((at) => sizeOf(inputs[at]) >= LARGE_FILE);
  return { order: [...large, ...order], taken };
}

/** The positions that no other thread has come to first. Each is this thread's once it is given. */
export function* take({ order, taken }: WorkQueue): Generator<number, void> {
  for (const at of order) if (Atomics.exchange(taken, at, 1) === 0) yield at;
}
