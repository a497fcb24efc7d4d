/** A run of seconds spends a third of its processor time in V8's optimiser, whose defaults are for servers. */
import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { type Input, sizeOf } from './inputs.ts';

interface Tuning {
  /** Only the versions of V8 that are known to have its flags. Any other might complain. */
  readonly v8: RegExp;
  readonly withSpareCore: string;
  readonly withoutSpareCore: string;
}

/** In a run of seconds, these passes cost more than they give back. */
const FEWER_PASSES = [
  '--no-regexp-peephole-optimization',
  '--no-turbo-escape',
  '--no-turbo-load-elimination',
  '--no-turbo-loop-peeling',
  '--no-turbo-loop-variable',
  '--no-turbo-store-elimination',
].join(' ');

// Each was chosen from several settings on two cores: with a spare core on a long text, and without on a repository.
const TUNINGS: readonly Tuning[] = [
  // Node 20
  {
    v8: /^11\.3\./,
    withSpareCore: `--semi-space-growth-factor=16 ${FEWER_PASSES}`,
    withoutSpareCore: `--interrupt-budget=400000 --semi-space-growth-factor=16 ${FEWER_PASSES}`,
  },
  // Node 22
  {
    v8: /^12\./,
    withSpareCore: '--invocation-count-for-turbofan=3000',
    withoutSpareCore: '--invocation-count-for-turbofan=10000',
  },
  // Node 24 and 26 have a quicker compiler as well, which is enough for all but the busiest functions.
  {
    v8: /^1[34]\./,
    withSpareCore: '--invocation-count-for-turbofan=100000',
    withoutSpareCore: '--invocation-count-for-turbofan=100000',
  },
];
const MOST_INLINED = { withSpareCore: 150, withoutSpareCore: 100 };

/** A shorter run gains nothing, and changed flags would keep its compiled code from being cached. */
const LONG_RUN = { files: 20, bytes: 100_000 };
/** Steps of priority. On a long text with two cores, 6 gains less and 19 no more. */
const NICER = 10;

export function isLongRun(inputs: readonly Input[]): boolean {
  return inputs.length >= LONG_RUN.files || inputs.some((input) => sizeOf(input) >= LONG_RUN.bytes);
}

export function tuneOptimiser(fillsEveryCore: boolean): void {
  const room = fillsEveryCore ? 'withoutSpareCore' : 'withSpareCore';
  const tuning = TUNINGS.find(({ v8 }) => v8.test(process.versions.v8));
  setFlagsFromString(`--max-inlined-bytecode-size-cumulative=${MOST_INLINED[room]}`);
  if (tuning) setFlagsFromString(tuning[room]);
}

/**
 * Node gives the optimiser four threads on any machine, and on a small one they crowd out the check. Only Linux lets a
 * thread have its own priority. This lowers every thread but the first, so no other may be checking yet.
 */
export function putCheckFirst(): void {
  if (process.platform !== 'linux') return;
  try {
    const lower = Math.min(constants.priority.PRIORITY_LOW, getPriority() + NICER);
    const threads = readdirSync('/proc/self/task').map(Number);
    for (const thread of threads) if (thread !== process.pid) setPriority(thread, lower);
  } catch {
    // A sandbox may forbid it, and the check is then a little slower.
  }
}
