/** Searches a trie for the words near a key. server/engine/model/trie.ts describes its cells. */
import { Table, newRecord, newTable } from './memory';

const NO_NODE = -1;
/** The code under which a node keeps its word. */
const END = 0;
const EVERY_LETTER = -1;

@unmanaged
export class NearSearch {
  cells: Table<i32>;
  /** The key's letter codes, and then `END`. */
  codes: Table<u8>;
  length: i32;
  found: Table<i32>;
  foundCount: i32;
  /** By word id. */
  isFound: Table<bool>;
}

/** `found` has room for every word, and `mostWords` is above any id. */
export function newNearSearch(cells: Table<i32>, codes: Table<u8>, found: Table<i32>, mostWords: i32): NearSearch {
  const search = newRecord<NearSearch>();
  search.cells = cells;
  search.codes = codes;
  search.found = found;
  search.isFound = newTable<bool>(mostWords);
  return search;
}

function child(cells: Table<i32>, node: i32, code: i32): i32 {
  const letters = cells[node];
  if (((letters >>> code) & 1) == 0) return NO_NODE;
  const earlierLetters = letters & ~(-1 << code);
  return cells[node + 1 + popcnt(earlierLetters)];
}

function add(search: NearSearch, id: i32): void {
  if (search.isFound[id]) return;
  search.isFound[id] = true;
  search.found[search.foundCount++] = id;
}

/** Follows the key, and tries each edit at each letter on the way. */
function walk(search: NearSearch, from: i32, start: i32, edits: i32): void {
  const cells = search.cells;
  const codes = search.codes;
  const end = search.length;
  let node = start;
  for (let at = from; node != NO_NODE && at <= end; at++) {
    // A letter too many.
    if (at < end) onward(search, at + 1, node, edits - 1);
    const typed = i32(codes[at]);
    const following = at < end ? i32(codes[at + 1]) : END;
    let cell = node + 1 + (cells[node] & 1);
    for (let letters = cells[node] & ~1; letters != 0; letters &= letters - 1) {
      const code = ctz(letters);
      const next = cells[cell++];
      // On the last edit, most branches end at the very next letter.
      const open = edits > 1 ? EVERY_LETTER : cells[next];
      // A letter left out.
      if ((open >>> typed) & 1) onward(search, at, next, edits - 1);
      if (at == end || code == typed) continue;
      // A wrong letter.
      if ((open >>> following) & 1) onward(search, at + 1, next, edits - 1);
      // Two letters swapped.
      if (code == following) onward(search, at + 2, child(cells, next, typed), edits - 1);
    }
    if (at == end && cells[node] & 1) add(search, cells[node + 1]);
    node = child(cells, node, typed);
  }
}

/** Goes on from a node with the edits that are left. */
function onward(search: NearSearch, from: i32, start: i32, edits: i32): void {
  if (edits > 0) return walk(search, from, start, edits);
  let node = start;
  for (let at = from; at <= search.length && node != NO_NODE; at++) node = child(search.cells, node, search.codes[at]);
  if (node != NO_NODE) add(search, node);
}

/** For the key of this length in `codes`. Gives how many words it put in `found`. */
export function findNear(search: NearSearch, length: i32, distance: i32): i32 {
  search.length = length;
  search.codes[length] = u8(END);
  search.foundCount = 0;
  onward(search, 0, 0, distance);
  for (let at = 0; at < search.foundCount; at++) search.isFound[search.found[at]] = false;
  return search.foundCount;
}
