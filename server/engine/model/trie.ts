import { letterCode } from '../text/keys.ts';
import { type Address, Kernels } from './kernels.ts';

export const NO_NODE = -1;
export const NO_WORD = -1;
/** The code under which a node keeps its word. */
const END = 0;
/** No word is near a key of this length. */
const TOO_LONG = 255;

function countBits(bits: number): number {
  let count = bits - ((bits >>> 1) & 0x55555555);
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333);
  return Math.imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Keys to word ids. A node is a bit set of its letters' codes, then one cell for each set bit:
 * the word's id for bit 0, and the child node's position for the others.
 */
export class Trie {
  private readonly search: Address;
  private readonly codes: Uint8Array;
  private readonly found: Int32Array;

  constructor(
    private readonly cells: Uint32Array,
    private readonly kernels = new Kernels(),
  ) {
    // A word takes two cells at least.
    const mostWords = cells.length >> 1;
    this.codes = kernels.newTable(Uint8Array, TOO_LONG);
    this.found = kernels.newTable(Int32Array, mostWords);
    this.search = kernels.run.newNearSearch(
      kernels.addressOf(cells),
      this.codes.byteOffset,
      this.found.byteOffset,
      mostWords,
    );
  }

  /** The id of `key + more`, which saves a caller from joining them. */
  find(key: string, more = ''): number {
    return this.findFrom(this.nodeOf(key), more);
  }

  has(key: string): boolean {
    return this.find(key) !== NO_WORD;
  }

  /** Where a key ends, for a caller that tries several endings on it. */
  nodeOf(key: string): number {
    return this.descend(0, key);
  }

  findFrom(start: number, ending: string): number {
    const node = this.descend(start, ending);
    return node === NO_NODE ? NO_WORD : this.child(node, END);
  }

  /** Every word within `distance` insertions, deletions, substitutions and transpositions. */
  near(key: string, distance: number): number[] {
    if (key.length >= TOO_LONG) return [];
    for (let at = 0; at < key.length; at++) this.codes[at] = letterCode(key, at);
    const count = this.kernels.run.findNear(this.search, key.length, distance);
    const ids: number[] = [];
    for (let at = 0; at < count; at++) ids.push(this.found[at]);
    return ids;
  }

  /** The node that some more letters lead to, or `NO_NODE`. */
  descend(from: number, key: string): number {
    let node = from;
    for (let at = 0; at < key.length && node !== NO_NODE; at++) node = this.child(node, letterCode(key, at));
    return node;
  }

  private child(node: number, code: number): number {
    const letters = this.cells[node];
    if (((letters >>> code) & 1) === 0) return NO_NODE;
    const earlierLetters = letters & ~(-1 << code);
    return this.cells[node + 1 + countBits(earlierLetters)];
  }
}
