import { isAbsolute, posix, relative, sep } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import type { Decoded } from '../workspace/files/encoding.ts';

/** A unified diff, in UTF-8, that `git apply` takes for a file in UTF-8. */
export function patchOf(name: string, { text, hasBom }: Decoded, fixed: string): string {
  const path = posix.normalize((isAbsolute(name) ? relative('.', name) : name).split(sep).join('/'));
  const bom = hasBom ? '\uFEFF' : '';
  const patch = createTwoFilesPatch(`a/${path}`, `b/${path}`, bom + text, bom + fixed, undefined, undefined, {
    context: 3,
  });
  return patch.slice(patch.indexOf('--- '));
}
