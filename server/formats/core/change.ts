import type { Change } from '../format.ts';

/** How many characters are alike, by halving steps: comparing slices is far quicker than comparing characters. */
function commonLength(limit: number, isAlike: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = 1 << 16; step > 0; step >>= 2) {
    while (length + step <= limit && isAlike(length, length + step)) length += step;
  }
  return length;
}

export function changeBetween(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  const start = commonLength(shorter, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = commonLength(
    shorter - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from),
  );
  return { start, oldEnd: before.length - tail, newEnd: after.length - tail };
}
