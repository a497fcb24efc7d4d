import { hashText, scramble } from '../maths.ts';

/** A rare word is right anywhere, a name when it has a capital, and jargon in source code. */
export type Attestation = 'rare' | 'name' | 'jargon';

/** With 20 bits an entry, ten probes accept about one absent key in 10,000. */
export const BITS_PER_ENTRY = 20;
const PROBES = 10;

/** A Bloom filter of words that are accepted but never suggested. */
export class AttestedWords {
  constructor(private readonly bits: Uint8Array) {}

  has(key: string, as: Attestation): boolean {
    return this.everyProbe(key, as, (bit) => (this.bits[bit >>> 3] & (1 << (bit & 7))) !== 0);
  }

  add(key: string, as: Attestation): void {
    this.everyProbe(key, as, (bit) => (this.bits[bit >>> 3] |= 1 << (bit & 7)) !== 0);
  }

  private everyProbe(key: string, as: Attestation, test: (bit: number) => boolean): boolean {
    const hash = hashText(`${as} ${key}`);
    for (let probe = 0; probe < PROBES; probe++) {
      if (!test(scramble(hash + Math.imul(probe, 0x9e3779b9)) % (this.bits.length * 8))) return false;
    }
    return true;
  }
}
