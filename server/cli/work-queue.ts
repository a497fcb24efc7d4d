/** The files of a run, which threads take one at a time, so that none waits for another. */
import { extname } from 'node:path';
import { isProseName } from '../workspace/files/documents.ts';
import { type Input, sizeOf } from './inputs.ts';

/** One thread's view of them, as plain data. */
export interface WorkQueue {
  /** The inputs' positions, in the order that this thread tries them. */
  readonly order: readonly number[];
  /** Among this many at the start of that order, which are of its own kinds, it takes the large files first. */
  readonly ownFiles: number;
  /** A flag for each input, in shared memory. */
  readonly taken: Int32Array;
}

/** About a twentieth of a second's work. If a larger file came last, the other threads would stand idle. */
const LARGE_FILE = 50_000;

export function sharedIntegers(count: number): Int32Array {
  return new Int32Array(new SharedArrayBuffer(count * Int32Array.BYTES_PER_ELEMENT));
}

/** Code sorts before prose. */
function kindOf({ path }: Input): string {
  return `${Number(isProseName(path))}${extname(path)}`;
}

/**
 * Each thread keeps to files of its own kinds for as long as it can, and so has fewer parsers to compile and more
 * passages in common. Two threads share a stretch of the sorted files, and work towards each other from its ends.
 */
export function queuesFor(inputs: readonly Input[], threads: number): WorkQueue[] {
  const taken = sharedIntegers(inputs.length);
  const positions = [...inputs.keys()];
  if (threads === 1) return [{ order: positions, ownFiles: 0, taken }];
  const kinds = inputs.map(kindOf);
  positions.sort((a, b) => Number(kinds[a] > kinds[b]) - Number(kinds[a] < kinds[b]));
  const ownFiles = Math.ceil(inputs.length / threads);
  return Array.from({ length: threads }, (_, thread) => {
    const goesBack = thread % 2 === 1;
    const edge = Math.floor(((goesBack ? thread + 1 : thread) * inputs.length) / threads);
    const onwards = [...positions.slice(edge), ...positions.slice(0, edge)];
    return { order: goesBack ? onwards.reverse() : onwards, ownFiles, taken };
  });
}

/** The positions that no other thread has come to first. Each is this thread's once it is given. */
export function* take({ order, ownFiles, taken }: WorkQueue, inputs: readonly Input[]): Generator<number, void> {
  const large = order.slice(0, ownFiles).filter((at) => sizeOf(inputs[at]) >= LARGE_FILE);
  for (const at of [...large, ...order]) if (Atomics.exchange(taken, at, 1) === 0) yield at;
}
