import { letterCode } from '../text/keys.ts';

const NO_NODE = -1;
export const NO_WORD = -1;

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
  constructor(private readonly cells: Uint32Array) {}

  /** The id of `key + more`, which saves a caller from joining them. */
  find(key: string, more = ''): number {
    const node = this.descend(this.descend(0, key), more);
    return node === NO_NODE ? NO_WORD : this.child(node, 0);
  }

  /** Every word within `distance` insertions, deletions, substitutions and transpositions. */
  near(key: string, distance: number): Set<number> {
    const codes: number[] = [];
    for (let at = 0; at < key.length; at++) codes.push(letterCode(key, at));
    const found = new Set<number>();
    this.walk(codes, 0, 0, distance, found);
    return found;
  }

  private descend(from: number, key: string): number {
    let node = from;
    for (let at = 0; at < key.length && node !== NO_NODE; at++) node = this.child(node, letterCode(key, at));
    return node;
  }

  private child(node: number, code: number): number {
    const letters = this.cells[node];
    return (letters >>> code) & 1 ? this.cells[node + 1 + countBits(letters & ~(-1 << code))] : NO_NODE;
  }

  private walk(codes: readonly number[], from: number, start: number, edits: number, found: Set<number>): void {
    const { cells } = this;
    for (let at = from, node = start; node !== NO_NODE; node = this.child(node, codes[at++])) {
      const isEnd = at === codes.length;
      if (edits > 0) {
        if (!isEnd) this.walk(codes, at + 1, node, edits - 1, found);
        let cell = node + 1 + (cells[node] & 1);
        for (let letters = cells[node] & ~1; letters !== 0; letters &= letters - 1) {
          const code = 31 - Math.clz32(letters & -letters), next = cells[cell++];
          this.walk(codes, at, next, edits - 1, found);
          if (isEnd || code === codes[at]) continue;
          this.walk(codes, at + 1, next, edits - 1, found);
          if (at + 1 < codes.length && code === codes[at + 1]) this.walk(codes, at + 2, this.child(next, codes[at]), edits - 1, found);
        }
      }
      if (!isEnd) continue;
      if (cells[node] & 1) found.add(cells[node + 1]);
      return;
    }
  }
}
