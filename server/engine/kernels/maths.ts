/** As in server/engine/common/maths.ts. */

/** A cost is a negative natural logarithm, in steps of a twelfth. */
export const COST_STEPS: f64 = 12;

export function logOf(cost: i32): f64 {
  return -f64(cost) / COST_STEPS;
}

/** MurmurHash3's finaliser. */
export function scramble(value: u32): u32 {
  let hash: u32 = (value ^ (value >>> 16)) * 0x85ebca6b;
  hash = (hash ^ (hash >>> 13)) * 0xc2b2ae35;
  return hash ^ (hash >>> 16);
}
