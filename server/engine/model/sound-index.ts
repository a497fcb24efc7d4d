import { doubleMetaphone } from 'double-metaphone';
import { hashText } from '../common/maths.ts';
import type { Lexicon } from './lexicon.ts';

export type SoundData = {
  /** Word ids, grouped by the hash of a sound key. A word stands under each of its keys. */
  starts: Uint32Array;
  ids: Uint8Array;
};

export const SOUND_BUCKETS = 1 << 14;
const ID_BYTES = 3;
export const soundBucket = (sound: string): number => hashText(sound) % SOUND_BUCKETS;

const SOUNDEX_DIGITS = '0123012-02245501262301-202';

export function soundex(key: string): string {
  const letters = key.replace(/[^a-z]/g, '');
  // "h" and "w" do not separate two consonants of one class; vowels do.
  const digits = [...letters]
    .map((letter, at) => SOUNDEX_DIGITS[letter.charCodeAt(0) - 97].replace('-', at === 0 ? '0' : ''))
    .join('');
  return (
    letters.charAt(0) +
    digits
      .replace(/(\d)\1+/g, '$1')
      .slice(1)
      .replaceAll('0', '')
  )
    .padEnd(4, '0')
    .slice(0, 4);
}

/** Double Metaphone's keys. It takes the "t" of an opening "tch" or "ts" for a sound of its own, so those also get the keys without it. */
export function metaphones(key: string): string[] {
  const letters = key.replaceAll("'", '');
  return [
    ...new Set([
      ...doubleMetaphone(letters),
      ...(/^t(?:ch|s|z)/.test(letters) ? doubleMetaphone(letters.slice(1)) : []),
    ]),
  ];
}

export class SoundIndex {
  constructor(
    private readonly data: SoundData,
    private readonly lexicon: Lexicon,
  ) {}

  byMetaphone(key: string, limit: number): number[] {
    return metaphones(key).flatMap((sound) => this.find(sound, limit, (other) => metaphones(other).includes(sound)));
  }

  bySoundex(key: string, limit: number): number[] {
    const sound = soundex(key);
    return this.find(sound, limit, (other) => soundex(other) === sound);
  }

  /** The commonest words with a sound. A bucket holds other sounds too. */
  private find(sound: string, limit: number, hasSound: (key: string) => boolean): number[] {
    const { starts, ids } = this.data;
    const bucket = soundBucket(sound);
    const found: number[] = [];
    for (
      let at = starts[bucket] * ID_BYTES;
      at < starts[bucket + 1] * ID_BYTES && found.length < limit;
      at += ID_BYTES
    ) {
      const id = ids[at] | (ids[at + 1] << 8) | (ids[at + 2] << 16);
      if (hasSound(this.lexicon.key(id))) found.push(id);
    }
    return found;
  }
}
