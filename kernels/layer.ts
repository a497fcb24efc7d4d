/** A dense layer. Activations are 16-bit integers in 1,024ths, weights are bytes, and results are floats. */
import { Table, newRecord } from './memory';

export const ACTIVATION_STEPS: f32 = 1024;
/** The outputs that are summed at once. */
const BLOCK = 32;
/** The numbers of 32 bits in a SIMD vector. */
export const LANES = 4;

/**
 * Its weights are a run of blocks, each for 32 outputs: for each pair of inputs, their two weights into each output;
 * then the outputs' scales; then their biases.
 */
@unmanaged
export class Layer {
  weights: usize;
  inputs: i32;
  outputs: i32;
}

export function newLayer(weights: usize, inputs: i32, outputs: i32): Layer {
  const layer = newRecord<Layer>();
  layer.weights = weights;
  layer.inputs = inputs;
  layer.outputs = outputs;
  return layer;
}

/** For the block that begins with an output. A scale and a bias take eight bytes. */
function blockAt(layer: Layer, output: i32): usize {
  return layer.weights + output * (layer.inputs + 8);
}

/** Adds what the inputs from `from` to `end` give each output. The sums are whole, so parts may come in any order. */
export function addInputs(layer: Layer, sums: Table<i32>, input: Table<i16>, from: i32, end: i32): void {
  const endOfInput = input.address(end);
  // Four sums at a time, written out. V8 cannot keep eight in registers.
  for (let output = 0; output < layer.outputs; output += 4 * LANES) {
    const inBlock = output % BLOCK;
    const place = sums.address(output);
    let weights = blockAt(layer, output - inBlock) + from * BLOCK + 2 * inBlock;
    let sum0 = v128.load(place, 0);
    let sum1 = v128.load(place, 16);
    let sum2 = v128.load(place, 32);
    let sum3 = v128.load(place, 48);
    for (let at = input.address(from); at < endOfInput; at += 2 * sizeof<i16>()) {
      const pair = v128.load32_splat(at);
      sum0 = i32x4.add(sum0, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 0)));
      sum1 = i32x4.add(sum1, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 8)));
      sum2 = i32x4.add(sum2, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 16)));
      sum3 = i32x4.add(sum3, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 24)));
      weights += 2 * BLOCK;
    }
    v128.store(place, sum0, 0);
    v128.store(place, sum1, 16);
    v128.store(place, sum2, 32);
    v128.store(place, sum3, 48);
  }
}

export function addSums(layer: Layer, sums: Table<i32>, more: Table<i32>): void {
  for (let at = 0; at < layer.outputs; at += LANES) {
    const place = sums.address(at);
    v128.store(place, i32x4.add(v128.load(place), v128.load(more.address(at))));
  }
}

/** Scales the sums and adds the biases. It leaves the sums at 0 for the next layer. */
export function takeResults(layer: Layer, sums: Table<i32>, results: Table<f32>): void {
  for (let output = 0; output < layer.outputs; output += BLOCK) {
    const scales = changetype<Table<f32>>(blockAt(layer, output) + layer.inputs * BLOCK);
    for (let at = 0; at < BLOCK; at += LANES) {
      const sum = f32x4.convert_i32x4_s(v128.load(sums.address(output + at)));
      const scale = v128.load(scales.address(at));
      const bias = v128.load(scales.address(BLOCK + at));
      v128.store(results.address(output + at), f32x4.add(f32x4.mul(sum, scale), bias));
      v128.store(sums.address(output + at), i32x4.splat(0));
    }
  }
}
