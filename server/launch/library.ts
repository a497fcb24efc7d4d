/** `import('spellsense')`. Nothing is loaded until the first checker is made. */
import { once } from '../engine/common/caches.ts';
import type * as Library from '../service/library-types.d.ts';
import { loadProgram } from './load-program.ts';

const loadOnce = once(loadProgram);

export const createChecker: typeof Library.createChecker = async (options) =>
  (await loadOnce()).program.createChecker(options);
