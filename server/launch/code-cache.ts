/** V8's compiled code for the bundle. The build leaves it for its own Node, and any other gets it on its first run. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedDataVersionTag } from 'node:v8';
import type { Script } from 'node:vm';
import { buildId, installed } from '../installation.ts';
import { writeToCache } from '../node/files/own-cache.ts';
import { userFolders } from '../node/user-folders.ts';

const WORD_BYTES = 4;
/** V8 wants its data to start at a multiple of eight. */
const HEADER_BYTES = 8;

/** V8 trusts the code that it is given, and would crash on a damaged file. */
function checksumOf(code: Buffer): number {
  const words = new Int32Array(code.buffer, code.byteOffset, code.length / WORD_BYTES);
  let sum = code.length;
  for (let at = 0; at < words.length; at++) sum = (Math.imul(sum, 31) + words[at]) | 0;
  return sum;
}

export class CodeCache {
  /** It stands for V8's version and flags, and for the processor. */
  private readonly tag = cachedDataVersionTag();
  private readonly name = `${buildId()}-${process.version}-${this.tag}.code`;
  private ownPath: string | undefined;

  async read(): Promise<Buffer | undefined> {
    const built = readCode(installed(`dist/${this.name}`));
    if (built) return built;
    this.ownPath = join((await userFolders()).cache, 'code', this.name);
    return readCode(this.ownPath);
  }

  write(script: Script): void {
    // Code that was compiled under changed flags would be refused.
    if (cachedDataVersionTag() !== this.tag || this.ownPath === undefined) return;
    try {
      const bytes = Buffer.concat([Buffer.alloc(HEADER_BYTES), script.createCachedData()]);
      bytes.writeInt32LE(checksumOf(bytes.subarray(HEADER_BYTES)));
      writeToCache(this.ownPath, bytes);
    } catch {
      // The next run starts a little later, and finds the same.
    }
  }
}

function readCode(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    const code = bytes.subarray(HEADER_BYTES);
    return bytes.readInt32LE() === checksumOf(code) ? code : undefined;
  } catch {
    return undefined;
  }
}
