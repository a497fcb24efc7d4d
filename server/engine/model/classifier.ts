import { clamp } from '../common/maths.ts';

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
  private readonly inputs: Float64Array;

  constructor(private readonly data: ClassifierData) {
    this.inputs = new Float64Array(data.means.length);
  }

  get featureNames(): string[] {
    return String.fromCharCode(...this.data.names).split(',');
  }

  /** An untrained classifier has no features, and gives the first value as it is. */
  logOdds(values: readonly number[]): number {
    const { inputs } = this;
    const { means, lows, highs, hiddenLayer, outputLayer } = this.data;
    const count = inputs.length;
    if (count === 0) return values[0];
    const units = hiddenLayer.length / (count + 1);
    let odds = outputLayer[units + count];
    for (let at = 0; at < count; at++) {
      inputs[at] = at < values.length ? clamp(values[at], lows[at], highs[at]) : means[at];
      odds += inputs[at] * outputLayer[units + at];
    }
    for (let unit = 0; unit < units; unit++) {
      const weights = unit * (count + 1);
      let sum = hiddenLayer[weights + count];
      for (let at = 0; at < count; at++) sum += inputs[at] * hiddenLayer[weights + at];
      if (sum > 0) odds += sum * outputLayer[unit];
    }
    return odds;
  }

  /** For each feature, how far the log odds would fall if it alone were usual. */
  effects(values: readonly number[]): number[] {
    const odds = this.logOdds(values);
    return values.map((_, at) => odds - this.logOdds(values.with(at, this.data.means[at] ?? 0)));
  }
}
