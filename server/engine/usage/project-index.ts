/** The facts of a project's files, and for each fact the number of files that have it. */

/** Plain data, which can be stored or sent to another thread. */
export interface IndexData {
  /** A hash table with linear probing, whose length is a power of two. A fact keeps its slot at a count of 0. */
  facts: Int32Array;
  counts: Uint16Array;
  usedSlots: number;
  /** The sum of the counts. */
  factCount: number;
  /** Each file's facts in ascending order, by its path within the project. */
  readonly files: Map<string, Int32Array>;
}

const FEWEST_SLOTS = 1 << 10;
const FULLEST = 0.7;
const NO_FACTS = new Int32Array(0);

function includes(sorted: Int32Array, fact: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < fact) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === fact;
}

function emptyData(): IndexData {
  return {
    facts: new Int32Array(FEWEST_SLOTS),
    counts: new Uint16Array(FEWEST_SLOTS),
    usedSlots: 0,
    factCount: 0,
    files: new Map(),
  };
}

export class ProjectIndex {
  /** Goes up with every change. */
  version = 0;

  constructor(readonly data = emptyData()) {}

  get isEmpty(): boolean {
    return this.data.usedSlots === 0;
  }

  filesWith(fact: number): number {
    return this.data.counts[this.slotOf(fact)];
  }

  otherFilesWith(fact: number, file: string): number {
    const count = this.filesWith(fact);
    return count > 0 && includes(this.data.files.get(file) ?? NO_FACTS, fact) ? count - 1 : count;
  }

  set(file: string, facts: Int32Array): void {
    const { files } = this.data;
    const earlier = files.get(file) ?? NO_FACTS;
    files.set(file, facts);
    if (earlier.length === facts.length && earlier.every((fact, at) => fact === facts[at])) return;
    for (const fact of earlier) this.data.counts[this.slotOf(fact)]--;
    if (this.data.usedSlots + facts.length > FULLEST * this.data.facts.length) this.rebuild(facts.length);
    for (let at = 0; at < facts.length; at++) this.add(facts[at], 1);
    this.data.factCount += facts.length - earlier.length;
    this.version++;
  }

  delete(file: string): void {
    this.set(file, NO_FACTS);
    this.data.files.delete(file);
  }

  private slotOf(fact: number): number {
    const { facts } = this.data;
    const mask = facts.length - 1;
    let slot = fact & mask;
    while (facts[slot] !== fact && facts[slot] !== 0) slot = (slot + 1) & mask;
    return slot;
  }

  private add(fact: number, count: number): void {
    const { data } = this;
    const slot = this.slotOf(fact);
    if (data.facts[slot] === 0) data.usedSlots++;
    data.facts[slot] = fact;
    data.counts[slot] += count;
  }

  /** Drops the facts that no file has any more, and leaves the table at most half full once `more` are added. */
  private rebuild(more: number): void {
    const { data } = this;
    const { facts, counts } = data;
    let live = 0;
    for (let slot = 0; slot < counts.length; slot++) if (counts[slot] > 0) live++;
    let slots = facts.length;
    while (slots < 2 * (live + more)) slots *= 2;
    data.facts = new Int32Array(slots);
    data.counts = new Uint16Array(slots);
    data.usedSlots = 0;
    for (let slot = 0; slot < facts.length; slot++) if (counts[slot] > 0) this.add(facts[slot], counts[slot]);
  }
}
