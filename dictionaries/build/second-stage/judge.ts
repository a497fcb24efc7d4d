/** Trains the judge on text that the rest of the model has not seen, with slips put in at the rates of the confusion table. */
import { ConfusionScorer } from '../../../server/engine/detect/confusion-scorer.ts';
import { sigmoid } from '../../../server/engine/common/maths.ts';
import { FEATURE_COUNT, CLASSIFIER_WIDTH, type ClassifierData } from '../../../server/engine/model/classifier.ts';
import type { Model } from '../../../server/engine/model/model.ts';
import { rectify } from '../../../server/engine/model/vector-memory.ts';
import { type Stream, Trait } from '../ngrams/streams.ts';
import { type Random, seededRandom, shuffle } from '../random.ts';
import { slipsOf } from './confusions.ts';
import { Workbench } from './workbench.ts';

interface Example {
  readonly features: Float32Array;
  /** The n-grams' log odds, at the rate that slips were put in. */
  readonly odds: number;
  readonly isSlip: boolean;
  /** Real slips in the "correct" text, as a share of those put in. */
  readonly noise: number;
}

/** Slips are put in at this many times their rate, for more examples near the threshold. The odds are shifted to match. */
const BOOST = 30;
const NOISE = { edited: 0.05 / BOOST, unedited: 0.3 / BOOST };
const EPOCHS = 14;
const RATE = 0.008;
const WEIGHT_DECAY = 2e-5;

function collectExamples(model: Model, { ids, traits }: Stream, random: Random): Example[] {
  const contest = new ConfusionScorer(model);
  const slips = slipsOf(model.confusions);
  const examples: Example[] = [];
  ids.forEach((word, at) => {
    if (!(traits[at] & Trait.ordinaryWord)) return;
    const noise = traits[at] & Trait.unedited ? NOISE.unedited : NOISE.edited;
    const collect = (isSlip: boolean): void => {
      for (const rival of contest.candidatesAt(ids, at)) {
        if (!isSlip || rival.id === word)
          examples.push({
            features: contest.describe(rival).slice(),
            odds: rival.ngramOdds + Math.log(BOOST),
            isSlip,
            noise,
          });
      }
    };
    collect(false);
    for (const { typed, chance } of slips[word]) {
      if (random() > BOOST * chance) continue;
      ids[at] = typed;
      collect(true);
      ids[at] = word;
    }
  });
  return examples;
}

export function trainJudge(model: Model, heldOut: Stream, report: (message: string) => void): ClassifierData {
  const bench = new Workbench(model.data.kernels.code);
  const random = seededRandom(2);
  const examples = collectExamples(model, heldOut, random);
  const hiddenLayer = bench.noise((FEATURE_COUNT + 1) * CLASSIFIER_WIDTH, Math.sqrt(1 / FEATURE_COUNT), random);
  const outputLayer = bench.noise(CLASSIFIER_WIDTH + 1, 0.05, random);
  const hidden = bench.zeros(CLASSIFIER_WIDTH);
  const hiddenGradient = bench.zeros(CLASSIFIER_WIDTH);
  const unused = new Float32Array(FEATURE_COUNT);
  const likelihood = ({ isSlip, noise }: Example, odds: number): number => {
    const slip = sigmoid(odds + Math.log1p(noise)) / (1 + noise);
    return isSlip ? slip : 1 - slip;
  };
  const meanLoss = (total: number): string => (total / examples.length).toFixed(4);
  report(
    `${examples.length} examples; loss of the n-grams alone ${meanLoss(examples.reduce((sum, example) => sum - Math.log(likelihood(example, example.odds)), 0))}`,
  );
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const rate = RATE * (1 - epoch / EPOCHS) ** 2;
    let loss = 0;
    for (const at of shuffle(Uint32Array.from(examples.keys()), random)) {
      const example = examples[at];
      bench.forward(hiddenLayer, example.features, hidden);
      rectify(hidden);
      const odds =
        example.odds +
        outputLayer[CLASSIFIER_WIDTH] +
        bench.dotThenAdd(outputLayer.byteOffset, hidden.byteOffset, 0, hidden.byteLength);
      const gradient =
        (example.isSlip ? 1 : sigmoid(odds + Math.log(example.noise))) - sigmoid(odds + Math.log1p(example.noise));
      loss -= Math.log(likelihood(example, odds));
      for (let unit = 0; unit < CLASSIFIER_WIDTH; unit++)
        hiddenGradient[unit] = hidden[unit] > 0 ? gradient * outputLayer[unit] : 0;
      bench.addScaled(outputLayer.byteOffset, hidden.byteOffset, rate * gradient, hidden.byteLength);
      outputLayer[CLASSIFIER_WIDTH] += rate * gradient;
      bench.backward(hiddenLayer, example.features, hiddenGradient, unused, rate);
      if (at % 64 === 0)
        bench.addScaled(
          hiddenLayer.byteOffset,
          hiddenLayer.byteOffset,
          -64 * rate * WEIGHT_DECAY,
          hiddenLayer.byteLength,
        );
    }
    if (epoch === EPOCHS - 1) report(`loss with the judge ${meanLoss(loss)}`);
  }
  return { hiddenLayer: hiddenLayer.slice(), outputLayer: outputLayer.slice() };
}
