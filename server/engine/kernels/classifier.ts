/** A network with one hidden layer, from features to log odds. `ClassifierData` in the engine describes its tables. */
import { Table, newRecord } from './memory';

@unmanaged
export class Classifier {
  features: i32;
  units: i32;
  inputs: Table<f64>;
  means: Table<f32>;
  lows: Table<f32>;
  highs: Table<f32>;
  hiddenLayer: Table<f32>;
  outputLayer: Table<f32>;
}

export function newClassifier(
  features: i32,
  units: i32,
  inputs: Table<f64>,
  means: Table<f32>,
  lows: Table<f32>,
  highs: Table<f32>,
  hiddenLayer: Table<f32>,
  outputLayer: Table<f32>,
): Classifier {
  const classifier = newRecord<Classifier>();
  classifier.features = features;
  classifier.units = units;
  classifier.inputs = inputs;
  classifier.means = means;
  classifier.lows = lows;
  classifier.highs = highs;
  classifier.hiddenLayer = hiddenLayer;
  classifier.outputLayer = outputLayer;
  return classifier;
}

/** The first `given` inputs have been set. The others are taken to be usual. */
export function classify(classifier: Classifier, given: i32): f64 {
  const features = classifier.features;
  const units = classifier.units;
  const inputs = classifier.inputs;
  const outputLayer = classifier.outputLayer;
  let odds: f64 = outputLayer[units + features];
  for (let at = 0; at < features; at++) {
    const withinTraining = min<f64>(classifier.highs[at], max<f64>(classifier.lows[at], inputs[at]));
    inputs[at] = at < given ? withinTraining : classifier.means[at];
    odds += inputs[at] * outputLayer[units + at];
  }
  for (let unit = 0; unit < units; unit++) {
    const weights = classifier.hiddenLayer.from(unit * (features + 1));
    let sum: f64 = weights[features];
    for (let at = 0; at < features; at++) sum += inputs[at] * weights[at];
    if (sum > 0) odds += sum * outputLayer[unit];
  }
  return odds;
}
