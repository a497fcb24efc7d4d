import { CODE_BITS, letterCode } from '../text/keys.ts';

export const ROWS = {
  qwerty: ['qwertyuiop', "asdfghjkl;'", 'zxcvbnm'],
  azerty: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  qwertz: ['qwertzuiop', 'asdfghjkl', 'yxcvbnm'],
  dvorak: ["',.pyfgcrl", 'aoeuidhtns', ';qjkxbmwvz'],
  colemak: ['qwfpgjluy;', "arstdhneio'", 'zxcvbkm'],
};
export type Keyboard = keyof typeof ROWS;

/** Each two keys that touch, once. A row sits a little to the right of the one above. */
export function touchingKeys(rows: readonly string[]): [string, string][] {
  return rows.flatMap((row, y) =>
    [...row].flatMap((key, x) => {
      const others = [row[x + 1], rows[y + 1]?.[x - 1], rows[y + 1]?.[x]];
      return others.filter(Boolean).map((other): [string, string] => [key, other]);
    }),
  );
}

/** For each letter code, a bit set of the codes of the keys that touch it. */
export function neighbouringKeys(keyboard: Keyboard): Uint32Array {
  const neighbours = new Uint32Array(1 << CODE_BITS);
  for (const [key, other] of touchingKeys(ROWS[keyboard])) {
    if (!/^[a-z']{2}$/.test(key + other)) continue;
    neighbours[letterCode(key, 0)] |= 1 << letterCode(other, 0);
    neighbours[letterCode(other, 0)] |= 1 << letterCode(key, 0);
  }
  return neighbours;
}
