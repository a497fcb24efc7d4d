import { CODE_BITS, letterCode } from '../text/keys.ts';

const ROWS = {
  qwerty: ['qwertyuiop', "asdfghjkl;'", 'zxcvbnm'],
  azerty: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  qwertz: ['qwertzuiop', 'asdfghjkl', 'yxcvbnm'],
  dvorak: ["',.pyfgcrl", 'aoeuidhtns', ';qjkxbmwvz'],
  colemak: ['qwfpgjluy;', "arstdhneio'", 'zxcvbkm'],
};
export type Keyboard = keyof typeof ROWS;

/** For each letter code, a bit set of the codes of the keys that touch it. */
export function neighbouringKeys(keyboard: Keyboard): Uint32Array {
  const rows = ROWS[keyboard];
  const neighbours = new Uint32Array(1 << CODE_BITS);
  rows.forEach((row, y) =>
    [...row].forEach((key, x) => {
      // Each row sits a little to the right of the one above.
      for (const other of [row[x + 1], rows[y + 1]?.[x - 1], rows[y + 1]?.[x]]) {
        if (!other || !/^[a-z']{2}$/.test(key + other)) continue;
        neighbours[letterCode(key, 0)] |= 1 << letterCode(other, 0);
        neighbours[letterCode(other, 0)] |= 1 << letterCode(key, 0);
      }
    }),
  );
  return neighbours;
}
