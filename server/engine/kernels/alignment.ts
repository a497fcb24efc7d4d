/** Brill and Moore's model: the cheapest way to rewrite substrings of the intended word into the typed one. */
import { CODE_BITS, EditRules, LONGEST_RULE, ruleCost } from './edit-rules';
import { Table, newRecord, newTable } from './memory';

/** How far an alignment may stray beyond the difference in length. Real misspellings stay within it. */
const BAND = 1;
/** A step is two bits for the intended letters that it takes, and two for the typed. */
const COPY = (1 << 2) | 1;

@unmanaged
export class Alignment {
  rules: EditRules;
  /** The letter codes of the two words. */
  typed: Table<u8>;
  intended: Table<u8>;
  /** Two square tables, with a row for each intended letter and a column for each typed one. */
  side: i32;
  costs: Table<f32>;
  steps: Table<u8>;
}

export function newAlignment(
  rules: EditRules,
  typed: Table<u8>,
  intended: Table<u8>,
  side: i32,
  steps: Table<u8>,
): Alignment {
  const alignment = newRecord<Alignment>();
  alignment.rules = rules;
  alignment.typed = typed;
  alignment.intended = intended;
  alignment.side = side;
  alignment.costs = newTable<f32>(side * side);
  alignment.steps = steps;
  return alignment;
}

/** The codes before `end` that a rule could take, packed. */
function tailOf(codes: Table<u8>, end: i32): i32 {
  let packed = 0;
  for (let at = max(0, end - LONGEST_RULE); at < end; at++) packed = (packed << CODE_BITS) | codes[at];
  return packed;
}

function lastCodes(packed: i32, count: i32): i32 {
  return packed & ~(-1 << (CODE_BITS * count));
}

/** The cost of turning the intended `w` into the typed `x`. Each rule tried rewrites `a` letters as `b`. */
export function align(alignment: Alignment, typedLength: i32, intendedLength: i32): f32 {
  const x = alignment.typed;
  const w = alignment.intended;
  const side = alignment.side;
  const costs = alignment.costs;
  const lowest = min(0, typedLength - intendedLength) - BAND;
  const highest = max(0, typedLength - intendedLength) + BAND;
  for (let i = 0; i <= intendedLength; i++) {
    const intendedTail = tailOf(w, i);
    for (let j = max(0, i + lowest); j <= typedLength && j <= i + highest; j++) {
      const typedTail = tailOf(x, j);
      const isCopy = i > 0 && j > 0 && w[i - 1] == x[j - 1];
      let best: f64 = isCopy ? costs[(i - 1) * side + j - 1] : Infinity;
      if (i + j == 0) best = 0;
      const typedBefore = j > 1 ? i32(x[j - 2]) : 0;
      let bestStep = COPY;
      for (let a = 0; a <= LONGEST_RULE && a <= i; a++) {
        const intended = lastCodes(intendedTail, a);
        // Only cells within the band have been filled.
        const shortest = max(a == 0 ? 1 : 0, j - i + a - highest);
        const longest = min(min(LONGEST_RULE, j), j - i + a - lowest);
        for (let b = shortest; b <= longest; b++) {
          const before: f64 = costs[(i - a) * side + j - b];
          const typed = lastCodes(typedTail, b);
          if (before >= best || intended == typed) continue;
          const cost = before + ruleCost(alignment.rules, intended, typed, a, b, typedBefore);
          if (cost >= best) continue;
          best = cost;
          bestStep = (a << 2) | b;
        }
      }
      costs[i * side + j] = f32(best);
      alignment.steps[i * side + j] = u8(bestStep);
    }
  }
  return costs[intendedLength * side + typedLength];
}
