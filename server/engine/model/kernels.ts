/**
 * The model's inner loops, which kernels/ holds and describes. They are WebAssembly, which is quick from its first
 * call, whereas most runs end before V8 has optimised JavaScript.
 */
import { KERNEL_CODE } from './kernel-code.ts';
import { PAGE_BYTES, type SharedFile, newSharedFile } from './kernel-memory.ts';

/** Where a table or a record lies in the kernels' memory. */
export type Address = number;

/** Those named `new…` make a record from numbers and addresses. */
interface KernelFunctions {
  align(alignment: Address, typedLength: number, intendedLength: number): number;
  classify(classifier: Address, given: number): number;
  findBigram(ngrams: Address, first: number, second: number): number;
  findNear(search: Address, length: number, distance: number): number;
  fitInSlot(slot: Address, word: number): number;
  leastScreenOdds(): number;
  liftInGap(network: Address, row: number): number;
  logProbability(ngrams: Address, before: number, previous: number, word: number): number;
  moveSlot(slot: Address, before: number, previous: number, next: number, afterNext: number): void;
  newAlignment(rules: Address, typed: Address, intended: Address, side: number, steps: Address): Address;
  newClassifier(features: number, units: number, ...tables: Address[]): Address;
  newEditRules(cells: number, isQwerty: boolean, ...tables: Address[]): Address;
  newLayer(weights: Address, inputs: number, outputs: number): Address;
  newNearSearch(cells: Address, codes: Address, found: Address, mostWords: number): Address;
  newNetwork(vectors: Address, vectorScales: Address, ...layers: Address[]): Address;
  newNgrams(order: number, buckets: number, ...tables: Address[]): Address;
  newScreen(general: Address, written: Address, ...tables: Address[]): Address;
  newSlot(ngrams: Address, frequencyCosts: Address, results: Address): Address;
  passedCount(screen: Address): number;
  readAroundGap(network: Address, left: Address, leftCount: number, right: Address, rightCount: number): void;
  ruleCell(rule: number, cells: number): number;
  ruleOf(intended: number, typed: number): number;
  screenUntilPassed(screen: Address, from: number, end: number, bar: number): number;
  showPassage(screen: Address, length: number, ids: Address, entries: Address, logShares: Address): void;
  trigramBucket(bigram: number, word: number, buckets: number): number;
  trigramPrint(bigram: number, word: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: KernelFunctions };
};

interface TableType<Table> {
  new (buffer: SharedArrayBuffer, address: number, length: number): Table;
  readonly BYTES_PER_ELEMENT: number;
}

/** That of a SIMD vector. */
const ALIGNMENT = 16;
/** Growing interrupts the other threads, so it is done in steps of a few megabytes. */
const FEWEST_NEW_PAGES = 32;

let compiled: object | undefined;

/** One thread's kernels. The room that they take is freed only with the memory, so none is taken for a single check. */
export class Kernels {
  readonly run: KernelFunctions;
  private free: Address = 0;
  private end: Address = 0;

  /** The tables of `file` are used where they lie. */
  constructor(private readonly file: SharedFile = newSharedFile(0)) {
    compiled ??= new WebAssembly.Module(KERNEL_CODE);
    const imports = { env: { memory: file.memory }, memory: { allocate: (bytes: number) => this.allocate(bytes) } };
    this.run = new WebAssembly.Instance(compiled, imports).exports;
  }

  /** For a table that will not change. One from elsewhere is copied. */
  addressOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Address {
    if (buffer === this.file.bytes.buffer) return byteOffset;
    const copy = this.newTable(Uint8Array, byteLength);
    copy.set(new Uint8Array(buffer, byteOffset, byteLength));
    return copy.byteOffset;
  }

  /** A table that both sides read and write. Its address is its `byteOffset`. */
  newTable<Table>(type: TableType<Table>, length: number): Table {
    const address = this.allocate(length * type.BYTES_PER_ELEMENT);
    return new type(this.file.memory.buffer, address, length);
  }

  private allocate(bytes: number): Address {
    if (this.free + bytes > this.end) {
      // Each thread's new pages are its own.
      const pages = Math.max(FEWEST_NEW_PAGES, Math.ceil(bytes / PAGE_BYTES));
      this.free = this.file.memory.grow(pages) * PAGE_BYTES;
      this.end = this.free + pages * PAGE_BYTES;
    }
    const address = this.free;
    this.free += Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    return address;
  }
}
