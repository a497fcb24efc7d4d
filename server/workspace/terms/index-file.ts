/**
 * A project's index in the user's cache folder: a checksum, the length of a JSON header, the header, and then the
 * table and each file's facts as they lie in memory.
 */
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { dirname, join } from 'node:path';
import type { IndexData } from '../../engine/project/word-index.ts';
import { BUILD } from '../build.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import { ownCacheFolder, removeOldest } from '../files/own-cache.ts';

export interface StoredIndex {
  readonly data: IndexData;
  /** What tells each file's versions apart. */
  readonly stamps: Map<string, string>;
}

interface Header {
  readonly slots: number;
  readonly usedSlots: number;
  readonly files: readonly (readonly [name: string, stamp: string, facts: number])[];
}

const CHECKSUM_BYTES = 20;
const HEADER_START = CHECKSUM_BYTES + 4;
const FACT_BYTES = 4;
const COUNT_BYTES = 2;

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

export class IndexFile {
  readonly path: string;
  /** It is part of the checksum, so an index that was made in another way counts as damaged. */
  private readonly maker: string;

  constructor(root: string, lexiconSize: number) {
    this.path = join(ownCacheFolder('projects'), `${createHash('sha1').update(root).digest('hex')}.index`);
    this.maker = [BUILD, lexiconSize, endianness(), root].join(' ');
  }

  /** Undefined if it is missing or damaged, and so must be made anew. */
  read(): StoredIndex | undefined {
    try {
      const bytes = readFileSync(this.path);
      const isWhole = this.checksumOf(bytes).equals(bytes.subarray(0, CHECKSUM_BYTES));
      return isWhole ? this.parse(bytes) : undefined;
    } catch {
      return undefined;
    }
  }

  write({ data: { facts, counts, usedSlots, files }, stamps }: StoredIndex): void {
    const header: Header = {
      slots: facts.length,
      usedSlots,
      files: [...files].map(([name, { length }]) => [name, stamps.get(name) ?? '', length]),
    };
    const json = Buffer.from(JSON.stringify(header));
    // Typed arrays must start at a multiple of their size.
    const padding = Buffer.alloc(FACT_BYTES - (json.length % FACT_BYTES), ' ');
    const arrays = [facts, counts, ...files.values()].map(bytesOf);
    const bytes = Buffer.concat([Buffer.alloc(HEADER_START), json, padding, ...arrays]);
    bytes.writeUInt32LE(json.length + padding.length, CHECKSUM_BYTES);
    this.checksumOf(bytes).copy(bytes);
    mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
    writeAtomically(this.path, bytes);
    removeOldest(dirname(this.path));
  }

  private checksumOf(bytes: Buffer): Buffer {
    return createHash('sha1').update(this.maker).update(bytes.subarray(CHECKSUM_BYTES)).digest();
  }

  private parse(bytes: Buffer): StoredIndex {
    const headerEnd = HEADER_START + bytes.readUInt32LE(CHECKSUM_BYTES);
    const { slots, usedSlots, files } = JSON.parse(bytes.toString('utf8', HEADER_START, headerEnd)) as Header;
    const start = bytes.byteOffset + headerEnd;
    const facts = new Int32Array(bytes.buffer, start, slots);
    const counts = new Uint16Array(bytes.buffer, start + FACT_BYTES * slots, slots);
    const factCount = files.reduce((sum, [, , length]) => sum + length, 0);
    const stored: StoredIndex = { data: { facts, counts, usedSlots, factCount, files: new Map() }, stamps: new Map() };
    let at = start + (FACT_BYTES + COUNT_BYTES) * slots;
    for (const [name, stamp, length] of files) {
      stored.data.files.set(name, new Int32Array(bytes.buffer, at, length));
      stored.stamps.set(name, stamp);
      at += FACT_BYTES * length;
    }
    return stored;
  }
}
