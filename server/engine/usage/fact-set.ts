const FEWEST_BITS = 8;

/**
 * One file's facts. They are hashes, so a table that places each by its top bits has them nearly in order, and sorting
 * them takes one pass.
 */
export class FactSet {
  private bits: number;
  /** With linear probing, and at most half full. No fact is 0. */
  private slots: Int32Array;
  private size = 0;

  /** `expected` spares it growing. */
  constructor(expected = 0) {
    this.bits = Math.max(FEWEST_BITS, 32 - Math.clz32(2 * expected));
    this.slots = new Int32Array(1 << this.bits);
  }

  add(fact: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = (fact >> (32 - this.bits)) + (slots.length >> 1);
    while (slots[slot] !== 0 && slots[slot] !== fact) slot = (slot + 1) & mask;
    if (slots[slot] === fact) return;
    slots[slot] = fact;
    if (2 * ++this.size > slots.length) this.grow();
  }

  sorted(): Int32Array {
    const { slots } = this;
    const facts = new Int32Array(this.size);
    for (let slot = 0, count = 0; slot < slots.length; slot++) {
      const fact = slots[slot];
      if (fact === 0) continue;
      let at = count++;
      for (; at > 0 && facts[at - 1] > fact; at--) facts[at] = facts[at - 1];
      facts[at] = fact;
    }
    return facts;
  }

  private grow(): void {
    const { slots } = this;
    this.bits += 2;
    this.slots = new Int32Array(1 << this.bits);
    this.size = 0;
    for (let slot = 0; slot < slots.length; slot++) if (slots[slot] !== 0) this.add(slots[slot]);
  }
}
