/** Trains the context network to tell each word of the corpus from the words it is confused with, and from random ones. */
import { clamp, sigmoid } from '../../../server/engine/common/maths.ts';
import type { ConfusionSets } from '../../../server/engine/model/confusion-sets.ts';
import {
  type ContextNetData,
  INPUT_LENGTH,
  LOG_PRIOR_STEPS,
  NET,
  visitContext,
} from '../../../server/engine/model/context-net.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { rectify } from '../../../server/engine/model/vector-memory.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { type Stream, Trait } from '../ngrams/streams.ts';
import { type Random, seededRandom, shuffle } from '../random.ts';
import { slipsOf } from './confusions.ts';
import { classifyWords } from './word-classes.ts';
import type { Workbench } from './workbench.ts';

const EPOCHS = 3;
/** Usual rates for plain gradient descent, not tuned. They fall linearly to nothing. */
const LAYER_RATE = 0.003;
const VECTOR_RATE = 0.02;
/** A word above this share of the text is trained on less often, in proportion to the root of the excess. */
const COMMON = 1e-3;
/** Technical text is most of the corpus but not of what people write. */
const TECHNICAL_SHARE = 0.5;
/** How often a word stands as its class alone, so that classes learn to serve the words that have no vector. */
const WORD_DROPOUT = 0.12;
const ALWAYS_ITSELF = 300;
const RANDOM_RIVALS = 5;
const MOST_GRADIENT = 2;

/** A vector for each class, and one more to add to it for each common word. */
class Vectors {
  private readonly values: Float32Array;

  constructor(
    private readonly bench: Workbench,
    private readonly classes: Uint16Array,
    classCount: number,
    readonly width: number,
    deviation: number,
    random: Random,
  ) {
    this.values = bench.noise((NET.ownVectors + classCount) * width, deviation, random);
    this.values.fill(0, ALWAYS_ITSELF * width, NET.ownVectors * width);
  }

  /** target += scale · vector */
  addTo(target: number, id: number, isOwn: boolean, scale: number): void {
    this.bench.addScaled(target, this.address(NET.ownVectors + this.classes[id]), scale, 4 * this.width);
    if (isOwn) this.bench.addScaled(target, this.address(id), scale, 4 * this.width);
  }

  step(id: number, isOwn: boolean, gradient: number, rate: number): void {
    // A class is stepped by all its members, so it takes smaller steps.
    this.bench.addScaled(this.address(NET.ownVectors + this.classes[id]), gradient, rate / 4, 4 * this.width);
    if (isOwn)
      this.bench.addScaled(this.address(id), gradient, id < ALWAYS_ITSELF ? rate / 2 : 2 * rate, 4 * this.width);
  }

  dot(id: number, other: number): number {
    const ofClass = this.bench.dotThenAdd(this.address(NET.ownVectors + this.classes[id]), other, 0, 4 * this.width);
    return id < NET.ownVectors ? ofClass + this.bench.dotThenAdd(this.address(id), other, 0, 4 * this.width) : ofClass;
  }

  /** Bytes, with each word's class added in, and what one step is worth. */
  quantise(): { vectors: Int8Array; scale: number } {
    const { values, width } = this;
    const sums = values.map((value, at) =>
      at < NET.ownVectors * width
        ? value + values[(NET.ownVectors + this.classes[Math.floor(at / width)]) * width + (at % width)]
        : value,
    );
    const scale = sums.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) / 127;
    return { vectors: Int8Array.from(sums, (value) => Math.round(value / scale)), scale };
  }

  private address(row: number): number {
    return this.values.byteOffset + 4 * row * this.width;
  }
}

/** For each position, the chance that an epoch trains on it; and each word's count under those chances. */
function samplingOf({ ids, traits }: Stream): { chances: Float32Array; counts: Float64Array } {
  const plain = new Float64Array(CONTEXT_VOCABULARY);
  const counts = new Float64Array(CONTEXT_VOCABULARY).fill(0.5);
  for (const id of ids) plain[id]++;
  const chances = Float32Array.from(ids, (id, at) =>
    id < FIRST_WORD_ID
      ? 0
      : Math.min(1, Math.sqrt((COMMON * ids.length) / plain[id])) * (traits[at] & Trait.general ? 1 : TECHNICAL_SHARE),
  );
  chances.forEach((chance, at) => (counts[ids[at]] += chance));
  return { chances, counts };
}

export function trainContextNet(
  bench: Workbench,
  stream: Stream,
  lexicon: Lexicon,
  confusions: ConfusionSets,
  report: (message: string) => void,
): ContextNetData {
  const { ids } = stream;
  const random = seededRandom(1);
  const { classes, count } = classifyWords(lexicon);
  const { chances, counts } = samplingOf(stream);
  const inputs = new Vectors(bench, classes, count, NET.inputWidth, 0.3, random);
  const outputs = new Vectors(bench, classes, count, NET.outputWidth, 0.05, random);
  const hiddenLayer = bench.noise((INPUT_LENGTH + 1) * NET.hiddenWidth, Math.sqrt(2 / INPUT_LENGTH), random);
  const outputLayer = bench.noise((NET.hiddenWidth + 1) * NET.outputWidth, Math.sqrt(1 / NET.hiddenWidth), random);
  const [input, inputGradient, hidden, hiddenGradient, gap, gapGradient] = [
    INPUT_LENGTH,
    NET.hiddenWidth,
    NET.outputWidth,
  ].flatMap((length) => [bench.zeros(length), bench.zeros(length)]);

  // Each pair must be trained from both sides, or the network would learn which side is listed.
  const rivals = slipsOf(confusions).map((slips) => new Set(slips.map(({ typed }) => typed)));
  rivals.forEach((others, id) => others.forEach((other) => rivals[other].add(id)));
  const rivalLists = rivals.map((others) => [...others]);
  const logCounts = counts.map(Math.log);

  const context: number[] = [];
  const learn = (at: number, pace: number, positions: Uint32Array): number => {
    input.fill(0);
    context.length = 0;
    visitContext(ids, at, (id, position, weight) => {
      const isOwn = id < ALWAYS_ITSELF || (id < NET.ownVectors && random() > WORD_DROPOUT);
      const offset = 4 * position * NET.inputWidth;
      inputs.addTo(input.byteOffset + offset, id, isOwn, weight);
      context.push(id, +isOwn, offset, weight);
    });
    bench.forward(hiddenLayer, input, hidden);
    rectify(hidden);
    bench.forward(outputLayer, hidden, gap);

    const word = ids[at];
    const lift = outputs.dot(word, gap.byteOffset);
    let pull = 0;
    let loss = 0;
    gapGradient.fill(0);
    const contest = (rival: number, priorOdds: number, weight: number): number => {
      const error = sigmoid(outputs.dot(rival, gap.byteOffset) - lift + priorOdds);
      if (error < 1e-3) return error;
      pull += weight * error;
      outputs.addTo(gapGradient.byteOffset, rival, rival < NET.ownVectors, -weight * error);
      outputs.step(rival, rival < NET.ownVectors, gap.byteOffset, -weight * error * pace * VECTOR_RATE);
      return error;
    };
    for (const rival of rivalLists[word]) {
      const priorOdds = logCounts[rival] - logCounts[word];
      loss += contest(rival, priorOdds, 1);
    }
    for (let drawn = 0; drawn < RANDOM_RIVALS; drawn++)
      contest(ids[positions[Math.floor(random() * positions.length)]], 0, 0.5);
    const damping = Math.min(1, MOST_GRADIENT / pull);
    outputs.addTo(gapGradient.byteOffset, word, word < NET.ownVectors, pull);
    outputs.step(word, word < NET.ownVectors, gap.byteOffset, pull * damping * pace * VECTOR_RATE);
    bench.backward(outputLayer, hidden, gapGradient, hiddenGradient, damping * pace * LAYER_RATE);
    bench.backward(hiddenLayer, input, hiddenGradient, inputGradient, damping * pace * LAYER_RATE);
    for (let k = 0; k < context.length; k += 4) {
      inputs.step(
        context[k],
        context[k + 1] === 1,
        inputGradient.byteOffset + context[k + 2],
        context[k + 3] * damping * pace * VECTOR_RATE,
      );
    }
    return loss;
  };

  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const positions = shuffle(
      Uint32Array.from(ids.keys()).filter((at) => random() < chances[at]),
      random,
    );
    const stride = Math.ceil(positions.length / 8);
    let loss = 0;
    positions.forEach((at, step) => {
      const progress = (epoch + step / positions.length) / EPOCHS;
      loss += learn(at, 1 - progress, positions);
      if ((step + 1) % stride !== 0) return;
      report(`${Math.round(100 * progress)}%: error ${(loss / stride).toFixed(4)}`);
      loss = 0;
    });
  }
  const [inputTable, outputTable] = [inputs.quantise(), outputs.quantise()];
  const logTotal = Math.log(counts.reduce((sum, value) => sum + value));
  return {
    classRows: classes.map((number) => NET.ownVectors + number),
    inputVectors: inputTable.vectors,
    outputVectors: outputTable.vectors,
    scales: Float32Array.of(inputTable.scale, outputTable.scale),
    hiddenLayer: hiddenLayer.slice(),
    outputLayer: outputLayer.slice(),
    logPriors: Int8Array.from(logCounts, (logCount) =>
      clamp(Math.round((logCount - logTotal) * LOG_PRIOR_STEPS), -127, 0),
    ),
  };
}
