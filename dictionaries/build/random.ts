import { scramble } from '../../server/engine/common/maths.ts';

/** Uniform in [0, 1). */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let state = seed;
  return () => scramble((state = (state + 0x9e3779b9) | 0)) / 2 ** 32;
}

export function shuffle(values: Uint32Array, random: Random): Uint32Array {
  for (let at = values.length - 1; at > 0; at--) {
    const other = Math.floor(random() * (at + 1));
    const value = values[at];
    values[at] = values[other];
    values[other] = value;
  }
  return values;
}
