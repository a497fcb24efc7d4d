/**
 * A project's index in the user's cache folder: a checksum, the length of a JSON header, the header, and then the
 * table and each file's facts as they lie in memory.
 */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { join } from 'node:path';
import { UserError, reasonOf } from '../checker/errors.ts';
import { buildId } from '../installation.ts';
import type { StoredIndex } from '../workspace/host.ts';
import { writeToCache } from './files/own-cache.ts';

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
  private readonly origin: string;

  constructor(cacheFolder: string, root: string) {
    this.path = join(cacheFolder, 'projects', `${createHash('sha1').update(root).digest('hex')}.index`);
    this.origin = [buildId(), endianness(), root].join(' ');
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
    try {
      writeToCache(this.path, bytes);
    } catch (error) {
      throw new UserError(`Cannot write ${this.path}: ${reasonOf(error)}.`);
    }
  }

  private checksumOf(bytes: Buffer): Buffer {
    return createHash('sha1').update(this.origin).update(bytes.subarray(CHECKSUM_BYTES)).digest();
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
