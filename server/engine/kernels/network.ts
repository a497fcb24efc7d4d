/**
 * The network that both the sentence model and the screen are. dictionaries/build/python/network.py is the same, as it
 * is trained. Two readers come to a place from either side, and their views of it are joined.
 */
import { advance, embed, join, rectify } from './activations';
import { Layer, apply, endOf, newLayer } from './layer';
import { Table, newRecord, newTable } from './memory';

/** A token is its row, with its shape above these bits. */
const ROW_BITS = 16;
/** The most tokens that `readAroundPlace` takes. */
const WINDOW = 64;

@unmanaged
export class Reader {
  step: Layer;
  view: Layer;
  /** The last token's vector, and then the state. */
  input: Table<i16>;
  /** The tokens that `readRun` last read, and `input` after each. Nearby places share most of them. */
  trail: Table<i32>;
  trailInputs: Table<i16>;
  trailLength: i32;
}

@unmanaged
export class Network {
  vectorWidth: i32;
  vectors: Table<i8>;
  vectorScales: Table<f32>;
  shapeVectors: Table<i16>;
  left: Reader;
  right: Reader;
  /** How many of a view's numbers are added to the other's. The rest are multiplied. */
  sums: i32;
  hidden: Layer;
  output: Layer;
  leftView: Table<f32>;
  rightView: Table<f32>;
  activations: Table<i16>;
  results: Table<f32>;
  /** What it makes of the place that it last read. */
  answer: Table<f32>;
}

function newReader(weights: usize, vector: i32, state: i32, view: i32): Reader {
  const reader = newRecord<Reader>();
  reader.step = newLayer(weights, vector + state, 2 * state);
  reader.view = newLayer(endOf(reader.step), vector + state, view);
  reader.input = newTable<i16>(vector + state);
  reader.trail = newTable<i32>(WINDOW);
  reader.trailInputs = newTable<i16>(WINDOW * (vector + state));
  return reader;
}

/** The numbers are those of `Sizes` in the engine. */
export function newNetwork(
  vectors: Table<i8>,
  vectorScales: Table<f32>,
  shapeVectors: Table<i16>,
  layers: usize,
  answer: Table<f32>,
  vector: i32,
  state: i32,
  sums: i32,
  products: i32,
  hidden: i32,
  output: i32,
): Network {
  const network = newRecord<Network>();
  const view = sums + products;
  network.vectorWidth = vector;
  network.vectors = vectors;
  network.vectorScales = vectorScales;
  network.shapeVectors = shapeVectors;
  network.left = newReader(layers, vector, state, view);
  network.right = newReader(endOf(network.left.view), vector, state, view);
  network.sums = sums;
  network.hidden = newLayer(endOf(network.right.view), view, hidden);
  network.output = newLayer(endOf(network.hidden), hidden, output);
  network.leftView = newTable<f32>(view);
  network.rightView = newTable<f32>(view);
  network.activations = newTable<i16>(max(view, hidden));
  network.results = newTable<f32>(max(2 * state, hidden));
  network.answer = answer;
  return network;
}

export function forget(reader: Reader): void {
  memory.fill(reader.input.address(0), 0, reader.step.inputs * sizeof<i16>());
}

export function read(network: Network, reader: Reader, token: i32): void {
  const width = network.vectorWidth;
  const row = token & ((1 << ROW_BITS) - 1);
  const shape = network.shapeVectors.from((token >> ROW_BITS) * width);
  embed(reader.input, network.vectors.from(row * width), network.vectorScales[row], shape, width);
  apply(reader.step, reader.input, network.results);
  advance(reader.input.from(width), network.results, reader.step.inputs - width);
}

export function answerFrom(network: Network, leftView: Table<f32>, rightView: Table<f32>): void {
  join(network.activations, leftView, rightView, network.sums, network.hidden.inputs);
  apply(network.hidden, network.activations, network.results);
  rectify(network.activations, network.results, network.output.inputs);
  apply(network.output, network.activations, network.answer);
}

/** Reads `count` tokens that lie `step` apart, from an empty state. It goes on from where they part from the last run. */
function readRun(network: Network, reader: Reader, tokens: Table<i32>, step: i32, count: i32): void {
  const width = reader.step.inputs;
  const bytes = width * sizeof<i16>();
  let shared = 0;
  while (shared < min(count, reader.trailLength) && reader.trail[shared] == tokens[shared * step]) shared++;
  if (shared == 0) forget(reader);
  else memory.copy(reader.input.address(0), reader.trailInputs.address((shared - 1) * width), bytes);
  for (let at = shared; at < count; at++) {
    read(network, reader, tokens[at * step]);
    reader.trail[at] = tokens[at * step];
    memory.copy(reader.trailInputs.address(at * width), reader.input.address(0), bytes);
    reader.trailLength = at + 1;
  }
}

/** For the place after the first `leftCount` of `count` tokens. Each side has at least one. */
export function readAroundPlace(network: Network, tokens: Table<i32>, leftCount: i32, count: i32): void {
  const left = network.left;
  const right = network.right;
  readRun(network, left, tokens, 1, leftCount);
  apply(left.view, left.input, network.leftView);
  readRun(network, right, tokens.from(count - 1), -1, count - leftCount);
  apply(right.view, right.input, network.rightView);
  answerFrom(network, network.leftView, network.rightView);
}

/** The product of the answer and a row's vector. */
export function matchWithRow(network: Network, row: i32): f64 {
  const vector = network.vectors.from(row * network.vectorWidth);
  let sum: f32 = 0;
  for (let at = 0; at < network.vectorWidth; at++) sum += network.answer[at] * vector[at];
  return sum * network.vectorScales[row];
}
