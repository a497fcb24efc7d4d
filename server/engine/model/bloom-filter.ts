import { hashText, scramble } from '../common/maths.ts';

/** Probes for each bit that an entry is given: the natural logarithm of two makes the fewest mistakes. */
const PROBES_PER_BIT = 0.7;

/** A set of texts that takes some absent ones for present: one in 75 at 9 bits an entry, and one in 15,000 at 20. */
export class BloomFilter {
  private readonly probes: number;

  constructor(
    readonly bits: Uint8Array,
    bitsPerEntry: number,
  ) {
    this.probes = Math.round(PROBES_PER_BIT * bitsPerEntry);
  }

  static of(texts: readonly string[], bitsPerEntry: number): BloomFilter {
    const filter = new BloomFilter(new Uint8Array(Math.ceil((texts.length * bitsPerEntry) / 8)), bitsPerEntry);
    const set = (bit: number): boolean => {
      filter.bits[bit >>> 3] |= 1 << (bit & 7);
      return true;
    };
    for (const text of texts) filter.everyProbe(text, set);
    return filter;
  }

  has(text: string): boolean {
    return this.everyProbe(text, (bit) => (this.bits[bit >>> 3] & (1 << (bit & 7))) !== 0);
  }

  private everyProbe(text: string, test: (bit: number) => boolean): boolean {
    // Two hashes, since among so many entries one 32-bit hash would collide as often as the filter errs.
    const hash = hashText(text);
    const stride = scramble(hashText(`+${text}`));
    for (let probe = 0; probe < this.probes; probe++) {
      if (!test(scramble(hash + Math.imul(probe, stride)) % (this.bits.length * 8))) return false;
    }
    return true;
  }
}
