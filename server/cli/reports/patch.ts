import { join } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { UTF8 } from '../../node/files/encoding.ts';
import { destinationOf } from '../../node/files/links.ts';
import { pathWithin } from '../../workspace/files/paths.ts';
import type { Decoded } from '../../workspace/host.ts';

/** Why `git apply`, run in the current folder, would refuse a file's patch, and with it all the others. */
export function whyNoPatch(path: string, { encoding }: Decoded): string | undefined {
  const inner = pathWithin(process.cwd(), path);
  if (inner === undefined) return 'it is outside the current folder';
  if (destinationOf(path) !== join(destinationOf(process.cwd()), inner)) return 'it is reached by a link';
  return encoding === UTF8 ? undefined : 'it is not in UTF-8';
}

/** A unified diff. `name` has forward slashes. */
export function patchOf(name: string, { text, hasBom }: Decoded, fixed: string): string {
  const bom = hasBom ? '\uFEFF' : '';
  const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, bom + text, bom + fixed, undefined, undefined, {
    context: 3,
  });
  return patch.slice(patch.indexOf('--- '));
}
