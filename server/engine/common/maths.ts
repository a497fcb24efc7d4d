export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/** log(eᵃ + eᵇ), without overflow. */
export function logAdd(a: number, b: number): number {
  const larger = Math.max(a, b);
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
}

/** The log odds that any one of some rival readings is right. */
export function totalOdds(readings: readonly { readonly odds: number }[]): number {
  return readings.reduce((sum, { odds }) => logAdd(sum, odds), -Infinity);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** A yes or no as 1 or 0. */
export function indicator(condition: boolean): number {
  return condition ? 1 : 0;
}

/** The few items with the highest scores, best first, without sorting the rest. */
export function highest<Item>(items: Iterable<Item>, count: number, scoreOf: (item: Item) => number): Item[] {
  const best: Item[] = [];
  const scores: number[] = [];
  for (const item of items) {
    const score = scoreOf(item);
    if (best.length === count && score <= scores[count - 1]) continue;
    let at = Math.min(best.length, count - 1);
    for (; at > 0 && scores[at - 1] < score; at--) {
      best[at] = best[at - 1];
      scores[at] = scores[at - 1];
    }
    best[at] = item;
    scores[at] = score;
  }
  return best;
}

/** MurmurHash3's finaliser. */
export function scramble(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** FNV-1a, from the hash of what comes before the text. It is signed, which V8 keeps without allocating. */
export function extendHash(before: number, text: string): number {
  let hash = before;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

export const hashText = (text: string): number => extendHash(EMPTY_HASH, text) >>> 0;

/** A cost is a negative natural logarithm. The model stores one in a byte, in steps of a twelfth. */
export const COST_STEPS = 12;
