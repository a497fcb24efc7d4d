import { hashText } from '../common/maths.ts';
import { metaphones, soundex } from '../english/grammar/sounds.ts';
import type { Lexicon } from './lexicon.ts';

export type SoundData = {
  /** Word ids, grouped by the hash of a sound key. A word stands under each of its keys. */
  starts: Uint32Array;
  ids: Uint8Array;
};

export const SOUND_BUCKETS = 1 << 14;
const ID_BYTES = 3;
export const soundBucket = (sound: string): number => hashText(sound) % SOUND_BUCKETS;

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
    const end = starts[bucket + 1] * ID_BYTES;
    for (let at = starts[bucket] * ID_BYTES; at < end && found.length < limit; at += ID_BYTES) {
      const id = ids[at] | (ids[at + 1] << 8) | (ids[at + 2] << 16);
      if (hasSound(this.lexicon.key(id))) found.push(id);
    }
    return found;
  }
}
