/**
 * The model's inner loops, which kernels/ holds and describes. They are WebAssembly, which is quick from its first
 * call, whereas most runs end before V8 has optimised JavaScript.
 */
import { KERNEL_CODE } from './kernel-code.ts';
import { PAGE_BYTES, type SharedFiles, aligned, newSharedFiles } from './kernel-memory.ts';

/** Where a table or a record lies in the kernels' memory. */
export type Address = number;

/** Those named `new…` make a record from numbers and addresses. */
interface KernelFunctions {
  align(alignment: Address, typedLength: number, intendedLength: number): number;
  classify(classifier: Address, given: number): number;
  findBigram(ngrams: Address, first: number, second: number): number;
  findNear(search: Address, length: number, distance: number): number;
  logProbability(ngrams: Address, before: number, previous: number, word: number): number;
  matchWithRow(network: Address, row: number): number;
  newAlignment(rules: Address, typed: Address, intended: Address, side: number, steps: Address): Address;
  newClassifier(features: number, units: number, ...tables: Address[]): Address;
  newEditRules(cells: number, isQwerty: boolean, ...tables: Address[]): Address;
  newNearSearch(cells: Address, codes: Address, found: Address, mostWords: number): Address;
  newNetwork(...tablesAndSizes: number[]): Address;
  newNgrams(buckets: number, ...tables: Address[]): Address;
  readAroundPlace(network: Address, tokens: Address, leftCount: number, count: number): void;
  ruleCell(rule: number, cells: number): number;
  ruleOf(intended: number, typed: number): number;
  screenTokens(network: Address, tokens: Address, count: number, rightViews: Address, odds: Address): void;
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

/** Growing interrupts the other threads, so it is done in steps of a few megabytes. */
const FEWEST_NEW_PAGES = 32;

let compiled: object | undefined;

/** One thread's kernels. The room that they take is freed only with the memory, so none is taken for a single check. */
export class Kernels {
  readonly run: KernelFunctions;
  private free: Address = 0;
  private end: Address = 0;

  /** The tables of `shared` are used where they lie. */
  constructor(private readonly shared: SharedFiles = newSharedFiles([])) {
    compiled ??= new WebAssembly.Module(KERNEL_CODE);
    const imports = { env: { memory: shared.memory }, memory: { allocate: (bytes: number) => this.allocate(bytes) } };
    this.run = new WebAssembly.Instance(compiled, imports).exports;
  }

  /** For a table that will not change. One from elsewhere is copied. */
  addressOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Address {
    if (buffer === this.shared.files[0]?.buffer) return byteOffset;
    const copy = this.newTable(Uint8Array, byteLength);
    copy.set(new Uint8Array(buffer, byteOffset, byteLength));
    return copy.byteOffset;
  }

  /** A table that both sides read and write. Its address is its `byteOffset`. */
  newTable<Table>(type: TableType<Table>, length: number): Table {
    const address = this.allocate(length * type.BYTES_PER_ELEMENT);
    return new type(this.shared.memory.buffer, address, length);
  }

  private allocate(bytes: number): Address {
    if (this.free + bytes > this.end) {
      // Each thread's new pages are its own.
      const pages = Math.max(FEWEST_NEW_PAGES, Math.ceil(bytes / PAGE_BYTES));
      this.free = this.shared.memory.grow(pages) * PAGE_BYTES;
      this.end = this.free + pages * PAGE_BYTES;
    }
    const address = this.free;
    this.free += aligned(bytes);
    return address;
  }
}
