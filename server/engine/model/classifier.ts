import { VectorMemory, rectify } from './vector-memory.ts';

export const FEATURE_COUNT = 56;
export const CLASSIFIER_WIDTH = 48;

export type ClassifierData = {
  hiddenLayer: Float32Array;
  /** A weight for each hidden unit, then the bias. */
  outputLayer: Float32Array;
};

/** A small network that corrects the n-grams' odds, from a description of a typed word and a candidate. */
export class Classifier {
  private readonly memory: VectorMemory;
  private readonly hiddenLayer: Float32Array;
  private readonly hidden: Float32Array;

  constructor(
    private readonly data: ClassifierData,
    kernels: Uint8Array,
  ) {
    this.memory = new VectorMemory(kernels, data.hiddenLayer.length);
    this.hiddenLayer = this.memory.copyOf(data.hiddenLayer);
    this.hidden = this.memory.zeros(CLASSIFIER_WIDTH);
  }

  correction(features: Float32Array): number {
    const {
      hidden,
      data: { outputLayer },
    } = this;
    this.memory.forward(this.hiddenLayer, features, hidden);
    rectify(hidden);
    let sum = outputLayer[CLASSIFIER_WIDTH];
    for (let unit = 0; unit < CLASSIFIER_WIDTH; unit++) sum += hidden[unit] * outputLayer[unit];
    return sum;
  }
}
