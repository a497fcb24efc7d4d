/**
 * Fills a gap from the sentence around it. Unlike n-grams, it sees far, and carries over from a word to others like it.
 * dictionaries/build/python/network.py is the same network, as it is trained.
 */
import { COST_STEPS } from '../common/maths.ts';
import { Mark } from '../text/tokenizer.ts';
import { type Kernels, loadKernels } from './kernels.ts';
import { idAt } from './slot.ts';

export type SentenceData = {
  /** For each token, its row of `vectors`: its own if it is common, and else its class's. */
  rows: Uint16Array;
  vectors: Int8Array;
  /** What one step of each row is worth. */
  vectorScales: Float32Array;
  /** Each token's frequency in the training text. */
  frequencyCosts: Uint8Array;
  /** The layers of `LAYERS`, in the form that the kernels read. */
  layers: Uint8Array;
  /** WebAssembly. */
  kernels: Uint8Array;
};

export const VECTOR_WIDTH = 96;
const STATE_WIDTH = 160;
/** A reader's input: a token's vector, and the reader's state. */
const READER_WIDTH = VECTOR_WIDTH + STATE_WIDTH;

export const LAYERS = {
  left: { inputs: READER_WIDTH, outputs: 2 * STATE_WIDTH },
  right: { inputs: READER_WIDTH, outputs: 2 * STATE_WIDTH },
  first: { inputs: 2 * READER_WIDTH, outputs: 448 },
  second: { inputs: 448, outputs: 224 },
  output: { inputs: 224, outputs: VECTOR_WIDTH },
} as const;
type LayerName = keyof typeof LAYERS;

/** Activations are 16-bit integers, in these steps. */
export const ACTIVATION_STEPS = 1024;
/** A byte for each weight, and for each output a float scale and a float bias. */
export const layerBytes = (name: LayerName): number => (LAYERS[name].inputs + 8) * LAYERS[name].outputs;

/** How many tokens are read on either side, within the sentence. Twelve find no more. */
const REACH = 9;
/** Rows run from the commonest token to the rarest. Keeping a step for this many takes at most 2 MB. */
const COMMON_ROWS = 2000;

type Side = 'left' | 'right';

export class SentenceModel {
  private readonly kernels: Kernels;
  private readonly layerAddresses = {} as Record<LayerName, number>;
  /** The left reader's input and then the right's. Once both have read, it is the first layer's input. */
  private readonly readers: Int16Array;
  private readonly readerOn: Record<Side, Int16Array>;
  private readonly firstSteps: Record<Side, (Int16Array | undefined)[]> = {
    left: new Array(COMMON_ROWS),
    right: new Array(COMMON_ROWS),
  };
  private readonly hidden: Int16Array;
  /** The last layer's results, and so in the end the gap's vector. */
  private readonly sums: Float32Array;

  constructor(private readonly data: SentenceData) {
    const { kernels, buffer } = loadKernels(data.kernels, data.layers.length);
    this.kernels = kernels;
    new Uint8Array(buffer).set(data.layers);
    let address = 0;
    for (const name of Object.keys(LAYERS) as LayerName[]) {
      this.layerAddresses[name] = address;
      address += layerBytes(name);
    }
    this.readers = new Int16Array(buffer, address, LAYERS.first.inputs);
    this.readerOn = { left: this.readers.subarray(0, READER_WIDTH), right: this.readers.subarray(READER_WIDTH) };
    address += this.readers.byteLength;
    this.hidden = new Int16Array(buffer, address, LAYERS.second.inputs);
    address += this.hidden.byteLength;
    this.sums = new Float32Array(buffer, address, LAYERS.first.outputs);
  }

  /** Reads the sentence around the token at `gap`, up to `reach` tokens on either side. */
  moveTo(ids: ArrayLike<number>, gap: number, reach = REACH): void {
    const { kernels, readers, hidden, sums } = this;
    this.read('left', ids, gap, reach);
    this.read('right', ids, gap, reach);
    kernels.rectify(hidden.byteOffset, sums.byteOffset, this.apply('first', readers.byteOffset));
    kernels.rectify(hidden.byteOffset, sums.byteOffset, this.apply('second', hidden.byteOffset));
    this.apply('output', hidden.byteOffset);
  }

  /** How much likelier than its frequency the context makes a token, as a log. */
  lift(id: number): number {
    const { rows, vectors, vectorScales } = this.data;
    const start = rows[id] * VECTOR_WIDTH;
    let sum = 0;
    for (let at = 0; at < VECTOR_WIDTH; at++) sum += this.sums[at] * vectors[start + at];
    return sum * vectorScales[rows[id]];
  }

  logFrequency(id: number): number {
    return -this.data.frequencyCosts[id] / COST_STEPS;
  }

  logProbability(id: number): number {
    return this.logFrequency(id) + this.lift(id);
  }

  /** The cosine between two tokens' vectors: near 1 for words that stand in the same places. */
  similarity(id: number, otherId: number): number {
    const { rows, vectors } = this.data;
    let product = 0;
    let square = 0;
    let otherSquare = 0;
    for (let at = 0; at < VECTOR_WIDTH; at++) {
      const value = vectors[rows[id] * VECTOR_WIDTH + at];
      const otherValue = vectors[rows[otherId] * VECTOR_WIDTH + at];
      product += value * otherValue;
      square += value * value;
      otherSquare += otherValue * otherValue;
    }
    return product / Math.sqrt(square * otherSquare);
  }

  /** Reads one side, from the sentence's edge inwards to the gap. */
  private read(side: Side, ids: ArrayLike<number>, gap: number, reach: number): void {
    const { rows } = this.data;
    const outwards = side === 'left' ? -1 : 1;
    let distance = 1;
    while (distance < reach && idAt(ids, gap + outwards * distance) > Mark.boundary) distance++;
    this.readFirst(side, rows[idAt(ids, gap + outwards * distance)]);
    while (--distance > 0) this.step(side, rows[idAt(ids, gap + outwards * distance)]);
  }

  /** A reader's first step depends on nothing but the token, so it is kept for the common ones. */
  private readFirst(side: Side, row: number): void {
    const reader = this.readerOn[side];
    const known = this.firstSteps[side][row];
    if (known) return reader.set(known);
    reader.fill(0);
    this.step(side, row);
    if (row < COMMON_ROWS) this.firstSteps[side][row] = reader.slice();
  }

  private step(side: Side, row: number): void {
    const { kernels, sums } = this;
    const { vectors, vectorScales } = this.data;
    const reader = this.readerOn[side];
    const scale = vectorScales[row] * ACTIVATION_STEPS;
    for (let at = 0; at < VECTOR_WIDTH; at++) reader[at] = scale * vectors[row * VECTOR_WIDTH + at];
    const bytes = this.apply(side, reader.byteOffset);
    kernels.tanh(sums.byteOffset, bytes);
    kernels.advance(reader.byteOffset + VECTOR_WIDTH * reader.BYTES_PER_ELEMENT, sums.byteOffset, bytes / 2);
  }

  /** Puts a layer's results in `sums`, and gives the bytes that they take. */
  private apply(name: LayerName, inputAddress: number): number {
    const { inputs, outputs } = LAYERS[name];
    const outputBytes = outputs * Float32Array.BYTES_PER_ELEMENT;
    const inputBytes = inputs * Int16Array.BYTES_PER_ELEMENT;
    this.kernels.dense(this.sums.byteOffset, outputBytes, inputAddress, inputBytes, this.layerAddresses[name]);
    return outputBytes;
  }
}
