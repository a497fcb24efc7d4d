/**
 * Fills a gap from the sentence around it. Unlike n-grams, it sees far, and carries over from a word to others like it.
 * dictionaries/build/python/network.py is the same network, as it is trained.
 */
import { COST_STEPS } from '../common/maths.ts';
import { Mark } from '../text/tokenizer.ts';
import { type Address, Kernels } from './kernels.ts';
import { idAt } from './slot.ts';

export type SentenceData = {
  /** For each token, its row of `vectors`: its own if it is common, and else its class's. */
  rows: Uint16Array;
  vectors: Int8Array;
  /** What one step of each row is worth. */
  vectorScales: Float32Array;
  /** Each token's frequency in the training text. */
  frequencyCosts: Uint8Array;
  /** The layers of `LAYERS`, in the form that kernels/layer.ts reads. */
  layers: Uint8Array;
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

export class SentenceModel {
  private readonly network: Address;
  /** The rows of the tokens on either side, in the order of reading. */
  private readonly left: Int32Array;
  private readonly right: Int32Array;

  constructor(
    private readonly data: SentenceData,
    private readonly kernels = new Kernels(),
  ) {
    const layers: Address[] = [];
    let weights = kernels.addressOf(data.layers);
    for (const name of Object.keys(LAYERS) as LayerName[]) {
      layers.push(kernels.run.newLayer(weights, LAYERS[name].inputs, LAYERS[name].outputs));
      weights += layerBytes(name);
    }
    const vectors = kernels.addressOf(data.vectors);
    this.network = kernels.run.newNetwork(vectors, kernels.addressOf(data.vectorScales), ...layers);
    this.left = kernels.newTable(Int32Array, REACH);
    this.right = kernels.newTable(Int32Array, REACH);
  }

  /** Reads the sentence around the token at `gap`, up to `reach` tokens on either side. */
  moveTo(ids: ArrayLike<number>, gap: number, reach = REACH): void {
    const { left, right } = this;
    const leftCount = this.listRows(left, ids, gap, -1, reach);
    const rightCount = this.listRows(right, ids, gap, 1, reach);
    this.kernels.run.readAroundGap(this.network, left.byteOffset, leftCount, right.byteOffset, rightCount);
  }

  /** How much likelier than its frequency the context makes a token, as a log. */
  lift(id: number): number {
    return this.kernels.run.liftInGap(this.network, this.data.rows[id]);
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

  /** Lists one side, from the sentence's edge inwards to the gap. Gives how many tokens that is. */
  private listRows(rows: Int32Array, ids: ArrayLike<number>, gap: number, outwards: 1 | -1, reach: number): number {
    let count = 1;
    while (count < reach && idAt(ids, gap + outwards * count) > Mark.boundary) count++;
    for (let at = 0; at < count; at++) rows[at] = this.data.rows[idAt(ids, gap + outwards * (count - at))];
    return count;
  }
}
