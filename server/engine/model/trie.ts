import { letterCode } from '../text/keys.ts';

const NO_NODE = -1;
export const NO_WORD = -1;
/** The code under which a node keeps its word. */
const END = 0;
const EVERY_LETTER = -1;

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
    return this.findFrom(this.nodeOf(key), more);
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
  near(key: string, distance: number): Set<number> {
    const codes: number[] = [];
    for (let at = 0; at < key.length; at++) codes.push(letterCode(key, at));
    codes.push(END);
    const found = new Set<number>();
    this.onward(codes, 0, 0, distance, found);
    return found;
  }

  private descend(from: number, key: string): number {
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

  /** Follows `codes`, which ends in `END`, and tries each edit at each letter on the way. */
  private walk(codes: readonly number[], from: number, start: number, edits: number, found: Set<number>): void {
    const { cells } = this;
    const end = codes.length - 1;
    for (let at = from, node = start; node !== NO_NODE && at <= end; node = this.child(node, codes[at++])) {
      // A letter too many.
      if (at < end) this.onward(codes, at + 1, node, edits - 1, found);
      const typed = codes[at];
      const following = at < end ? codes[at + 1] : END;
      let cell = node + 1 + (cells[node] & 1);
      for (let letters = cells[node] & ~1; letters !== 0; letters &= letters - 1) {
        const code = 31 - Math.clz32(letters & -letters);
        const next = cells[cell++];
        // On the last edit, most branches end at the very next letter.
        const open = edits > 1 ? EVERY_LETTER : cells[next];
        // A letter left out.
        if ((open >>> typed) & 1) this.onward(codes, at, next, edits - 1, found);
        if (at === end || code === typed) continue;
        // A wrong letter.
        if ((open >>> following) & 1) this.onward(codes, at + 1, next, edits - 1, found);
        // Two letters swapped.
        if (code === following) this.onward(codes, at + 2, this.child(next, typed), edits - 1, found);
      }
      if (at === end && cells[node] & 1) found.add(cells[node + 1]);
    }
  }

  /** Goes on from a node with the edits that are left. */
  private onward(codes: readonly number[], from: number, start: number, edits: number, found: Set<number>): void {
    if (edits > 0) return this.walk(codes, from, start, edits, found);
    let node = start;
    for (let at = from; at < codes.length && node !== NO_NODE; at++) node = this.child(node, codes[at]);
    if (node !== NO_NODE) found.add(node);
  }
}
