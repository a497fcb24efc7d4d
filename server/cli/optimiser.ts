/** A run of seconds spends a third of its processor time in V8's optimiser, whose defaults are for servers. */
import { statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import type { Input } from './inputs.ts';

// Each was chosen from several settings: the first on a long text, and the second on a repository with two cores.
const WITH_SPARE_CORE = { inlined: 150, budget: 50_000 };
const WITHOUT_SPARE_CORE = { inlined: 100, budget: 400_000 };
/** A shorter run gains nothing, and changed flags would keep its compiled code from being cached. */
const LONG_RUN = { files: 20, bytes: 100_000 };

function sizeOf({ path }: Input): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}

export function tuneOptimiser(inputs: readonly Input[], fillsEveryCore: boolean): void {
  const isLong = inputs.length >= LONG_RUN.files || inputs.some((input) => sizeOf(input) >= LONG_RUN.bytes);
  if (!isLong) return;
  const { inlined, budget } = fillsEveryCore ? WITHOUT_SPARE_CORE : WITH_SPARE_CORE;
  setFlagsFromString(`--max-inlined-bytecode-size-cumulative=${inlined}`);
  // Later versions of V8 lack this flag, and would complain.
  if (process.versions.v8.startsWith('11.3.')) setFlagsFromString(`--interrupt-budget=${budget}`);
}
