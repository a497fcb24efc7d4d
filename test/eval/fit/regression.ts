/**
 * Fits the weights of a choice among a place's repairs and what was typed. Most slips in a real page have no label, so a
 * place without one is either right, or a slip that nobody fixed.
 */
import { sigmoid } from '../../../server/engine/common/maths.ts';

/** The log odds that a slip in a page of usual length is labelled, from 440 model-labelled findings. */
const LABELLED_ODDS = { 'pages-docs': -1.45, 'pages-comments': -3 };
/** A commit fixes about as many slips in a long page as in a short one. */
const LENGTH = { usual: 7.5, effect: -0.53 };
/** In sets that were labelled throughout, and in clean ones: the share of slips that were noticed. */
const NOTICED = { labelled: 0.7, clean: 0.9 };
const ADAM = { steps: 900, rate: 0.08, momentum: 0.9, memory: 0.99 };
const PENALTY = 1;
const LEAST_SPREAD = 0.3;

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const dot = (weights, values) => weights.reduce((total, weight, at) => total + weight * values[at], 0);

function labelledShare(set, place, kind) {
  if (!set.labelledKinds.includes(kind)) return 0;
  if (!(set.name in LABELLED_ODDS)) return set.isClean ? NOTICED.clean : NOTICED.labelled;
  return sigmoid(LABELLED_ODDS[set.name] + LENGTH.effect * (place.logLength - LENGTH.usual));
}

/** For what was typed and for each repair: the chance of the labels that the place has, if that was meant. */
function casesOf(set) {
  const isUsable = ({ isLabelled, repairs }) => !isLabelled || repairs.some(({ isRight }) => isRight);
  return set.places.filter(isUsable).map((place) => ({
    ofTyped: place.isLabelled ? 0 : 1,
    repairs: place.repairs.map(({ values, kind, isRight }) => ({
      values,
      chance: place.isLabelled ? Number(isRight) : 1 - labelledShare(set, place, kind),
    })),
  }));
}

function gradientOf(cases, weights) {
  const gradient = new Float64Array(weights.length);
  for (const { ofTyped, repairs } of cases) {
    const odds = repairs.map(({ values }) => Math.exp(dot(weights, values)));
    const total = 1 + sum(odds);
    const fitting = ofTyped + sum(repairs.map(({ chance }, at) => chance * odds[at]));
    repairs.forEach(({ values, chance }, at) => {
      const error = odds[at] / total - (chance * odds[at]) / fitting;
      for (let feature = 0; feature < values.length; feature++) gradient[feature] += error * values[feature];
    });
  }
  return gradient;
}

/** For the first `count` features, of which the first is constant. */
export function fitWeights(sets, count) {
  const cases = sets.flatMap(casesOf);
  const repairs = cases.flatMap((some) => some.repairs);
  const meanOf = (measure) => sum(repairs.map(({ values }) => measure(values))) / repairs.length;
  const means = Array.from({ length: count }, (_, at) => (at === 0 ? 0 : meanOf((values) => values[at])));
  const spreads = means.map((mean, at) =>
    Math.max(LEAST_SPREAD, Math.sqrt(meanOf((values) => (values[at] - mean) ** 2))),
  );
  for (const repair of repairs) repair.values = means.map((mean, at) => (repair.values[at] - mean) / spreads[at]);

  const weights = means.map((_, at) => (at === 0 ? -3 : 0));
  const velocities = new Float64Array(count);
  const squares = new Float64Array(count);
  for (let step = 0; step < ADAM.steps; step++) {
    gradientOf(cases, weights).forEach((ofData, at) => {
      const slope = ofData + (at === 0 ? 0 : 2 * PENALTY * weights[at]);
      velocities[at] = ADAM.momentum * velocities[at] + (1 - ADAM.momentum) * slope;
      squares[at] = ADAM.memory * squares[at] + (1 - ADAM.memory) * slope ** 2;
      weights[at] -= (ADAM.rate * (1 - step / ADAM.steps) * velocities[at]) / (Math.sqrt(squares[at]) + 1e-9);
    });
  }
  const unscaled = weights.map((weight, at) => weight / spreads[at]);
  return unscaled.with(0, unscaled[0] - dot(unscaled, means));
}
