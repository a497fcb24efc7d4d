import { Mark } from '../text/tokenizer.ts';
import { idAt } from './slot.ts';

/** The network's shape: the largest that trains in minutes on one core. */
export const NET = {
  /** Three tokens on either side have an input each. Those further out, up to `reach`, share one for each side. */
  near: 3, reach: 9, inputs: 8,
  inputWidth: 32, hiddenWidth: 256, outputWidth: 48,
  /** Commoner tokens have a vector of their own, added to their class's. The others have only their class's. */
  ownVectors: 12288,
} as const;
export const INPUT_LENGTH = NET.inputs * NET.inputWidth;
export const FAR_WEIGHT = 0.5;

export type ContextNetData = {
  /** For each token, the row of its class: part of speech, ending and first sound. */
  classRows: Uint16Array;
  inputVectors: Int8Array;
  outputVectors: Int8Array;
  /** What one step of each of those two tables is worth. */
  scales: Float32Array;
  /** Each layer has a row for each input, then a row of biases. */
  hiddenLayer: Float32Array;
  outputLayer: Float32Array;
  /** What the network takes each token's log frequency to be. */
  logPriors: Int8Array;
};
export const LOG_PRIOR_STEPS = 6;

/** Calls `visit` with each token in the sentence around a position, and the input that it feeds. */
export function visitContext(ids: ArrayLike<number>, at: number, visit: (id: number, input: number, weight: number) => void): void {
  for (let side = 0; side < 2; side++) {
    for (let distance = 1; distance <= NET.reach; distance++) {
      const id = idAt(ids, side === 0 ? at - distance : at + distance);
      visit(id, side * (NET.near + 1) + Math.min(distance - 1, NET.near), distance > NET.near ? FAR_WEIGHT : 1);
      if (id <= Mark.boundary) break;
    }
  }
}

/** output = biases + input · weights. Rows are taken four at a time, which halves the time, and zero inputs are skipped. */
export function applyLayer(layer: Float32Array, input: Float32Array, output: Float32Array): void {
  const width = output.length;
  output.set(layer.subarray(input.length * width));
  for (let row = 0; row < input.length; ) {
    const live = LIVE_ROWS.fill(0), values = LIVE_VALUES.fill(0);
    for (let count = 0; count < 4 && row < input.length; row++) {
      if (input[row] === 0) continue;
      live[count] = row * width;
      values[count++] = input[row];
    }
    const r0 = live[0], r1 = live[1], r2 = live[2], r3 = live[3], v0 = values[0], v1 = values[1], v2 = values[2], v3 = values[3];
    for (let column = 0; column < width; column++) {
      output[column] += v0 * layer[r0 + column] + v1 * layer[r1 + column] + v2 * layer[r2 + column] + v3 * layer[r3 + column];
    }
  }
}
const LIVE_ROWS = new Int32Array(4);
const LIVE_VALUES = new Float64Array(4);

export function rectify(values: Float32Array): void {
  for (let at = 0; at < values.length; at++) if (values[at] < 0) values[at] = 0;
}

/** Fills a gap from the sentence around it. Unlike n-grams, it sees far and carries over from a word to others of its class. */
export class ContextNet {
  private readonly input = new Float32Array(INPUT_LENGTH);
  private readonly hidden = new Float32Array(NET.hiddenWidth);
  private readonly gap = new Float32Array(NET.outputWidth);

  constructor(private readonly data: ContextNetData) {}

  moveTo(ids: ArrayLike<number>, at: number): void {
    const { input, hidden, data } = this;
    input.fill(0);
    visitContext(ids, at, (id, position, weight) => {
      const vector = this.rowOf(id) * NET.inputWidth, scale = weight * data.scales[0];
      for (let k = 0; k < NET.inputWidth; k++) input[position * NET.inputWidth + k] += scale * data.inputVectors[vector + k];
    });
    applyLayer(data.hiddenLayer, input, hidden);
    rectify(hidden);
    applyLayer(data.outputLayer, hidden, this.gap);
  }

  /** How much likelier the context makes this word, as a log. */
  lift(id: number): number {
    const { outputVectors, scales } = this.data, vector = this.rowOf(id) * NET.outputWidth;
    let sum = 0;
    for (let k = 0; k < NET.outputWidth; k++) sum += this.gap[k] * outputVectors[vector + k];
    return sum * scales[1];
  }

  logPrior(id: number): number {
    return this.data.logPriors[id] / LOG_PRIOR_STEPS;
  }

  private rowOf(id: number): number {
    return id < NET.ownVectors ? id : this.data.classRows[id];
  }
}
