import type { Address, Kernels } from './kernels.ts';

export type ClassifierData = {
  /** The features' names, with commas between, in ASCII. */
  names: Uint8Array;
  /** Each feature's mean, and the least and the most that training met. */
  means: Float32Array;
  lows: Float32Array;
  highs: Float32Array;
  /** For each hidden unit, a weight for each feature and then its bias. */
  hiddenLayer: Float32Array;
  /** A weight for each hidden unit, one for each feature, and then the bias. */
  outputLayer: Float32Array;
};

const NONE = new Float32Array();
export const UNTRAINED: ClassifierData = {
  names: new Uint8Array(),
  means: NONE,
  lows: NONE,
  highs: NONE,
  hiddenLayer: NONE,
  outputLayer: NONE,
};

/** What a classifier is told of a case, by name. True counts as 1, and false as 0. */
export type Features<Case> = Readonly<Record<string, (subject: Case) => number | boolean>>;

/** Gives a function that lists the features' values. */
export function measurer<Case>(features: Features<Case>): (subject: Case) => number[] {
  const measures = Object.values(features);
  return (subject) => measures.map((measure) => Number(measure(subject)));
}

/**
 * A network with one hidden layer, from features to log odds. The features of the passage come first.
 * Those of the document may be left off, and are then taken to be usual.
 */
export class Classifier {
  private readonly address: Address;
  private readonly inputs: Float64Array;

  constructor(
    private readonly data: ClassifierData,
    private readonly kernels: Kernels,
  ) {
    const { means, lows, highs, hiddenLayer, outputLayer } = data;
    const tables = [means, lows, highs, hiddenLayer, outputLayer].map((table) => kernels.addressOf(table));
    const units = hiddenLayer.length / (means.length + 1);
    this.inputs = kernels.newTable(Float64Array, means.length);
    this.address = kernels.run.newClassifier(means.length, units, this.inputs.byteOffset, ...tables);
  }

  get featureNames(): string[] {
    return String.fromCharCode(...this.data.names).split(',');
  }

  /** An untrained classifier has no features, and gives the first value as it is. */
  logOdds(values: readonly number[]): number {
    if (this.inputs.length === 0) return values[0];
    this.inputs.set(values);
    return this.kernels.run.classify(this.address, values.length);
  }

  /** For each feature, how far the log odds would fall if it alone were usual. */
  effects(values: readonly number[]): number[] {
    const odds = this.logOdds(values);
    return values.map((_, at) => odds - this.logOdds(values.with(at, this.data.means[at] ?? 0)));
  }
}
