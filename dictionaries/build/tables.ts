import { COST_STEPS, clamp } from '../../server/engine/common/maths.ts';

/** A log probability as a byte. 255 is left free to mean "absent". */
export function toCost(logProbability: number): number {
  return clamp(Math.round(-logProbability * COST_STEPS), 0, 254);
}

/** Where each list starts when all are laid end to end, and last where they end. */
export function startsOf(lengths: ArrayLike<number>): Uint32Array {
  const starts = new Uint32Array(lengths.length + 1);
  for (let at = 0; at < lengths.length; at++) starts[at + 1] = starts[at] + lengths[at];
  return starts;
}

export function increase<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
