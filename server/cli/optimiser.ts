/** A run of seconds spends a third of its processor time in V8's optimiser, whose defaults are for servers. */
import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { type Input, sizeOf } from './inputs.ts';

// Each was chosen from several settings: the first on a long text, and the second on a repository with two cores.
const WITH_SPARE_CORE = { inlined: 150, budget: 50_000 };
const WITHOUT_SPARE_CORE = { inlined: 100, budget: 400_000 };
/** A shorter run gains nothing, and changed flags would keep its compiled code from being cached. */
const LONG_RUN = { files: 20, bytes: 100_000 };

/** Steps of priority. On a long text with two cores, 6 gains less and 19 no more. */
const NICER = 10;

export function isLongRun(inputs: readonly Input[]): boolean {
  return inputs.length >= LONG_RUN.files || inputs.some((input) => sizeOf(input) >= LONG_RUN.bytes);
}

/**
 * Node gives the optimiser four threads on any machine, and on a small one they crowd out the check. Only Linux lets a
 * thread have its own priority. No second thread may be checking yet.
 */
export function putCheckFirst(): void {
  if (process.platform !== 'linux') return;
  try {
    const lower = Math.min(constants.priority.PRIORITY_LOW, getPriority() + NICER);
    const others = readdirSync('/proc/self/task')
      .map(Number)
      .filter((thread) => thread !== process.pid);
    for (const thread of others) setPriority(thread, lower);
  } catch {
    // A sandbox may forbid it, and the check is then a little slower.
  }
}

export function tuneOptimiser(fillsEveryCore: boolean): void {
  const { inlined, budget } = fillsEveryCore ? WITHOUT_SPARE_CORE : WITH_SPARE_CORE;
  setFlagsFromString(`--max-inlined-bytecode-size-cumulative=${inlined}`);
  // Other versions of V8 may lack these flags, and would complain.
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString(`--interrupt-budget=${budget}`);
  // The young heap reaches its full size in one step, which spares a dozen collections.
  setFlagsFromString('--semi-space-growth-factor=16');
}
