import { hashText, scramble } from '../common/maths.ts';

/** A rare word is right anywhere, a name when it has a capital, and jargon in source code. */
export type Attestation = 'rare' | 'name' | 'jargon';

/** With 20 bits an entry, fourteen probes accept about one absent key in 15,000. */
export const BITS_PER_ENTRY = 20;
const PROBES = 14;

/** A Bloom filter of words that are accepted but never suggested. */
export class AttestedWords {
  constructor(private readonly bits: Uint8Array) {}

  has(key: string, as: Attestation): boolean {
    return this.everyProbe(key, as, (bit) => (this.bits[bit >>> 3] & (1 << (bit & 7))) !== 0);
  }

  add(key: string, as: Attestation): void {
    this.everyProbe(key, as, (bit) => {
      this.bits[bit >>> 3] |= 1 << (bit & 7);
      return true;
    });
  }

  private everyProbe(key: string, as: Attestation, test: (bit: number) => boolean): boolean {
    // Two hashes, since among so many entries one 32-bit hash would collide as often as the filter errs.
    const hash = hashText(`${as} ${key}`);
    const stride = scramble(hashText(`${key} ${as}`));
    for (let probe = 0; probe < PROBES; probe++) {
      if (!test(scramble(hash + Math.imul(probe, stride)) % (this.bits.length * 8))) return false;
    }
    return true;
  }
}
