import { idAt } from './slot.ts';
import { VectorMemory, rectify } from './vector-memory.ts';
import { Mark } from '../text/tokenizer.ts';

/** The network's shape: about the largest that trains in half an hour on one core. */
export const NET = {
  /** Three tokens on either side have an input each. Those further out, up to `reach`, share one for each side. */
  near: 3,
  reach: 9,
  inputs: 8,
  inputWidth: 32,
  hiddenWidth: 256,
  outputWidth: 48,
  /** Commoner tokens have a vector of their own, added to their class's. The others have only their class's. */
  ownVectors: 12288,
} as const;
export const INPUT_LENGTH = NET.inputs * NET.inputWidth;
const FAR_WEIGHT = 0.5;

export type ContextNetData = {
  /** For each token, the row of its class: part of speech, ending and first sound. */
  classRows: Uint16Array;
  inputVectors: Int8Array;
  outputVectors: Int8Array;
  /** What one step of each of those two tables is worth. */
  scales: Float32Array;
  hiddenLayer: Float32Array;
  outputLayer: Float32Array;
  /** What the network takes each token's log frequency to be. */
  logPriors: Int8Array;
};
export const LOG_PRIOR_STEPS = 6;

/** Calls `visit` with each token in the sentence around a position, and the input that it feeds. */
export function visitContext(
  ids: ArrayLike<number>,
  at: number,
  visit: (id: number, input: number, weight: number) => void,
): void {
  for (let side = 0; side < 2; side++) {
    for (let distance = 1; distance <= NET.reach; distance++) {
      const id = idAt(ids, side === 0 ? at - distance : at + distance);
      visit(id, side * (NET.near + 1) + Math.min(distance - 1, NET.near), distance > NET.near ? FAR_WEIGHT : 1);
      if (id <= Mark.boundary) break;
    }
  }
}

/**
 * Fills a gap from the sentence around it.
 * Unlike n-grams, it sees far and carries over from a word to others of its class.
 */
export class ContextNet {
  private readonly input = new Float32Array(INPUT_LENGTH);
  private readonly memory: VectorMemory;
  private readonly hiddenLayer: Float32Array;
  private readonly outputLayer: Float32Array;
  private readonly hidden: Float32Array;
  private readonly gap: Float32Array;

  constructor(
    private readonly data: ContextNetData,
    kernels: Uint8Array,
  ) {
    const memory = (this.memory = new VectorMemory(kernels, data.hiddenLayer.length + data.outputLayer.length));
    [this.hiddenLayer, this.outputLayer] = [memory.copyOf(data.hiddenLayer), memory.copyOf(data.outputLayer)];
    [this.hidden, this.gap] = [memory.zeros(NET.hiddenWidth), memory.zeros(NET.outputWidth)];
  }

  moveTo(ids: ArrayLike<number>, at: number): void {
    const { input, hidden, data } = this;
    input.fill(0);
    visitContext(ids, at, (id, position, weight) => {
      const vector = this.rowOf(id) * NET.inputWidth;
      const scale = weight * data.scales[0];
      for (let k = 0; k < NET.inputWidth; k++)
        input[position * NET.inputWidth + k] += scale * data.inputVectors[vector + k];
    });
    this.memory.forward(this.hiddenLayer, input, hidden);
    rectify(hidden);
    this.memory.forward(this.outputLayer, hidden, this.gap);
  }

  /** How much likelier the context makes this word, as a log. */
  lift(id: number): number {
    const { outputVectors, scales } = this.data;
    const vector = this.rowOf(id) * NET.outputWidth;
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
