/** The network that both the sentence model and the screen are, at different sizes. kernels/network.ts runs it. */
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';
import type { Address, Kernels } from './kernels.ts';

/** Widths, each a multiple of 16. */
export interface Sizes {
  readonly vector: number;
  /** Of each reader's state. */
  readonly state: number;
  /** The parts of the two readers' views that are added, and that are multiplied. */
  readonly sums: number;
  readonly products: number;
  readonly hidden: number;
  readonly output: number;
}

/** As large as leaves proofreading quick enough. */
export const SENTENCE_SIZES: Sizes = { vector: 128, state: 256, sums: 448, products: 128, hidden: 288, output: 128 };
export const SCREEN_SIZES: Sizes = { vector: 48, state: 64, sums: 48, products: 32, hidden: 48, output: 16 };

export type NetworkData = {
  /** A row for each common token, and for each class of rarer ones. */
  vectors: Int8Array;
  /** What one step of each row is worth. */
  vectorScales: Float32Array;
  shapeVectors: Int16Array;
  /** In the form that kernels/layer.ts reads. */
  layers: Uint8Array;
  /** What training gave for `SAMPLE`, which a test holds the kernels to. */
  sampleOutput: Float32Array;
};
export const NETWORK_TABLES = ['vectors', 'vectorScales', 'shapeVectors', 'layers'] as const;

export const ROW_BITS = 16;
/** What a network reads. */
export const tokenOf = (row: number, shape: number): number => row | (shape << ROW_BITS);

/** Common words in order make no sentence, but they reach every weight as well as one would. */
export const SAMPLE = {
  tokens: [
    Mark.boundary,
    ...Array.from({ length: 9 }, (_, at) => tokenOf(FIRST_WORD_ID + 25 * at, 1 + at)),
    Mark.boundary,
  ],
  before: 4,
  after: 5,
};

/** The most tokens that `readAround` takes. */
const WINDOW = 64;

export class Network {
  readonly address: Address;
  /** What it made of the place that it last read. */
  readonly answer: Float32Array;
  private readonly window: Int32Array;

  constructor(
    data: NetworkData,
    { vector, state, sums, products, hidden, output }: Sizes,
    private readonly kernels: Kernels,
  ) {
    const tables = NETWORK_TABLES.map((name) => kernels.addressOf(data[name]));
    const sizes = [vector, state, sums, products, hidden, output];
    this.answer = kernels.newTable(Float32Array, output);
    this.window = kernels.newTable(Int32Array, WINDOW);
    this.address = kernels.run.newNetwork(...tables, this.answer.byteOffset, ...sizes);
  }

  /** Reads the place between two runs of tokens, neither of them empty. */
  readAround(left: readonly number[], right: readonly number[]): void {
    const { window } = this;
    window.set(left);
    window.set(right, left.length);
    this.kernels.run.readAroundPlace(this.address, window.byteOffset, left.length, left.length + right.length);
  }

  /** The product of the answer and a row's vector. */
  matchWith(row: number): number {
    return this.kernels.run.matchWithRow(this.address, row);
  }
}
