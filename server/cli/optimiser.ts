/** A run of seconds spends a third of its processor time in V8's optimiser, whose defaults are for servers. */
import { setFlagsFromString } from 'node:v8';

/** Node 24 and 26 have a quicker compiler as well, which is enough for all but the busiest functions. */
const V8_WITH_QUICK_COMPILER = /^1[34]\./;
/** Together they save an eighth of a long run's processor time on Node 24. */
const FLAGS = '--invocation-count-for-turbofan=100000 --max-inlined-bytecode-size-cumulative=100';

/** Only for a long run: a short one gains nothing, and changed flags would keep its compiled code from being cached. */
export function tuneOptimiser(): void {
  // Another version might complain of the flags.
  if (V8_WITH_QUICK_COMPILER.test(process.versions.v8)) setFlagsFromString(FLAGS);
}
