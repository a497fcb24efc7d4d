import { statSync } from 'node:fs';
import type { Input } from './inputs.ts';

/** Below the first, nothing gets hot enough to be optimised; above the second, the best code repays its compiling. */
const SHORT_RUN_BYTES = { from: 50_000, to: 3_000_000 };
const MOST_FILES = 300;

/** A run of a second or two spends much of it waiting for V8's optimiser. With less inlining, it takes a sixth less time. */
export async function tuneForShortRun(inputs: readonly Input[]): Promise<void> {
  const bytes = inputs.length > MOST_FILES ? Infinity : inputs.reduce((sum, { path }) => sum + (statSync(path, { throwIfNoEntry: false })?.size ?? 0), 0);
  if (bytes < SHORT_RUN_BYTES.from || bytes > SHORT_RUN_BYTES.to) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // Later versions of V8 lack this flag, and would complain.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=50000');
}
