import { createHash } from 'node:crypto';

/** Tells contents apart. */
export function digestOf(...pieces: readonly (string | ArrayBufferView)[]): string {
  const hash = createHash('sha1');
  for (const piece of pieces) hash.update(piece as string | Uint8Array);
  return hash.digest('base64url');
}
