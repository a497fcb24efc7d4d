/** The sentence model's network. dictionaries/build/python/network.py is the same, as it is trained. */
import { advance, rectify } from './activations';
import { ACTIVATION_STEPS, Layer, addInputs, addSums, takeResults } from './layer';
import { Table, newRecord, newTable } from './memory';

/** Rows run from the commonest token to the rarest. From 128 to 2,048, the number made little difference to speed. */
const COMMON_ROWS = 256;

/** For each common token, a part of a layer's sums that depends on nothing but that token. */
@unmanaged
class Memo {
  sums: Table<i32>;
  isFilled: Table<bool>;
}

/** Reads one side, from the sentence's edge inwards to the gap. */
@unmanaged
class Reader {
  layer: Layer;
  /** Where its input lies in the network's: a token's vector, and then its state. */
  start: i32;
  /** What its layer makes of a vector, and of the state after one step; and what the first layer makes of a vector. */
  ofVector: Memo;
  ofFirstState: Memo;
  ofNearestVector: Memo;
}

@unmanaged
export class Network {
  vectorWidth: i32;
  vectors: Table<i8>;
  vectorScales: Table<f32>;
  left: Reader;
  right: Reader;
  first: Layer;
  second: Layer;
  output: Layer;
  /** The left reader's input and then the right's. Once both have read, it is the first layer's. */
  input: Table<i16>;
  hidden: Table<i16>;
  sums: Table<i32>;
  /** The last layer's, and so in the end the gap's vector. */
  results: Table<f32>;
}

function newMemo(layer: Layer): Memo {
  const memo = newRecord<Memo>();
  memo.sums = newTable<i32>(COMMON_ROWS * layer.outputs);
  memo.isFilled = newTable<bool>(COMMON_ROWS);
  return memo;
}

function newReader(layer: Layer, start: i32, first: Layer): Reader {
  const reader = newRecord<Reader>();
  reader.layer = layer;
  reader.start = start;
  reader.ofVector = newMemo(layer);
  reader.ofFirstState = newMemo(layer);
  reader.ofNearestVector = newMemo(first);
  return reader;
}

/** The first layer must be the widest. */
export function newNetwork(
  vectors: Table<i8>,
  vectorScales: Table<f32>,
  left: Layer,
  right: Layer,
  first: Layer,
  second: Layer,
  output: Layer,
): Network {
  const network = newRecord<Network>();
  network.vectorWidth = output.outputs;
  network.vectors = vectors;
  network.vectorScales = vectorScales;
  network.left = newReader(left, 0, first);
  network.right = newReader(right, left.inputs, first);
  network.first = first;
  network.second = second;
  network.output = output;
  network.input = newTable<i16>(first.inputs);
  network.hidden = newTable<i16>(first.outputs);
  network.sums = newTable<i32>(first.outputs);
  network.results = newTable<f32>(first.outputs);
  return network;
}

/** As `addInputs`, for inputs that follow from a token's row. */
function addKept(layer: Layer, sums: Table<i32>, input: Table<i16>, from: i32, end: i32, memo: Memo, row: i32): void {
  if (row >= COMMON_ROWS) return addInputs(layer, sums, input, from, end);
  const kept = memo.sums.from(row * layer.outputs);
  if (!memo.isFilled[row]) addInputs(layer, kept, input, from, end);
  memo.isFilled[row] = true;
  addSums(layer, sums, kept);
}

function loadVector(network: Network, input: Table<i16>, row: i32): void {
  const vector = network.vectors.from(row * network.vectorWidth);
  const scale = f64(network.vectorScales[row]) * ACTIVATION_STEPS;
  for (let at = 0; at < network.vectorWidth; at++) input[at] = i16(scale * vector[at]);
}

function read(network: Network, reader: Reader, rows: Table<i32>, count: i32): void {
  const layer = reader.layer;
  const sums = network.sums;
  const input = network.input.from(reader.start);
  const stateStart = network.vectorWidth;
  const stateWidth = layer.inputs - stateStart;
  memory.fill(input.address(stateStart), 0, stateWidth * sizeof<i16>());
  for (let step = 0; step < count; step++) {
    loadVector(network, input, rows[step]);
    addKept(layer, sums, input, 0, stateStart, reader.ofVector, rows[step]);
    if (step == 1) addKept(layer, sums, input, stateStart, layer.inputs, reader.ofFirstState, rows[0]);
    if (step > 1) addInputs(layer, sums, input, stateStart, layer.inputs);
    takeResults(layer, sums, network.results);
    advance(input.from(stateStart), network.results, stateWidth);
  }
}

function addToFirstLayer(network: Network, reader: Reader, nearestRow: i32): void {
  const stateStart = reader.start + network.vectorWidth;
  addKept(network.first, network.sums, network.input, reader.start, stateStart, reader.ofNearestVector, nearestRow);
  addInputs(network.first, network.sums, network.input, stateStart, reader.start + reader.layer.inputs);
}

/** Takes the results of the layer before. */
function feedForward(network: Network, layer: Layer): void {
  rectify(network.hidden, network.results, layer.inputs);
  addInputs(layer, network.sums, network.hidden, 0, layer.inputs);
  takeResults(layer, network.sums, network.results);
}

/** Each side has at least one token. Their rows are in the order of reading. */
export function readAroundGap(
  network: Network,
  left: Table<i32>,
  leftCount: i32,
  right: Table<i32>,
  rightCount: i32,
): void {
  read(network, network.left, left, leftCount);
  read(network, network.right, right, rightCount);
  addToFirstLayer(network, network.left, left[leftCount - 1]);
  addToFirstLayer(network, network.right, right[rightCount - 1]);
  takeResults(network.first, network.sums, network.results);
  feedForward(network, network.second);
  feedForward(network, network.output);
}

/** How much likelier than its frequency the context makes a row's token, as a log. */
export function liftInGap(network: Network, row: i32): f64 {
  const vector = network.vectors.from(row * network.vectorWidth);
  let sum: f64 = 0;
  for (let at = 0; at < network.vectorWidth; at++) sum += f64(network.results[at]) * vector[at];
  return sum * network.vectorScales[row];
}
