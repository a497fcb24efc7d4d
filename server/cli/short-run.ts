import { setFlagsFromString } from 'node:v8';

/**
 * A run of seconds spends much of that waiting for V8's optimiser. With less inlining, it takes a tenth to a fifth less
 * time.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
  // Later versions of V8 lack this flag, and would complain.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString('--interrupt-budget=50000');
}
