/** A dense layer. Activations are 16-bit integers in 1,024ths, weights are bytes, and results are floats. */
import { Table, newRecord } from './memory';

export const ACTIVATION_STEPS: f32 = 1024;
/** The numbers of 32 bits in a SIMD vector. */
export const LANES = 4;
/** The outputs that are summed at once. V8 cannot keep twice as many in registers. */
const BLOCK = 4 * LANES;
/** For each output, a scale and a bias. */
const FLOAT_BYTES = 2 * sizeof<f32>();

/**
 * Its weights are a run of blocks, each for 16 outputs: for each pair of inputs, their two weights into each output;
 * then the outputs' scales; then their biases. The number of inputs is a multiple of 4.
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

/** Where the next layer's weights lie. */
export function endOf(layer: Layer): usize {
  return layer.weights + layer.outputs * (layer.inputs + FLOAT_BYTES);
}

function scaled(sum: v128, scales: usize): v128 {
  return f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(sum), v128.load(scales)), v128.load(scales, BLOCK * sizeof<f32>()));
}

export function apply(layer: Layer, input: Table<i16>, results: Table<f32>): void {
  const endOfInput = input.address(layer.inputs);
  let weights = layer.weights;
  for (let output = 0; output < layer.outputs; output += BLOCK) {
    let sum0 = i32x4.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at = input.address(0); at < endOfInput; at += 4 * sizeof<i16>()) {
      const pair = v128.load32_splat(at);
      const nextPair = v128.load32_splat(at, 2 * sizeof<i16>());
      sum0 = i32x4.add(sum0, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 0)));
      sum1 = i32x4.add(sum1, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 8)));
      sum2 = i32x4.add(sum2, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 16)));
      sum3 = i32x4.add(sum3, i32x4.dot_i16x8_s(pair, v128.load8x8_s(weights, 24)));
      sum0 = i32x4.add(sum0, i32x4.dot_i16x8_s(nextPair, v128.load8x8_s(weights, 32)));
      sum1 = i32x4.add(sum1, i32x4.dot_i16x8_s(nextPair, v128.load8x8_s(weights, 40)));
      sum2 = i32x4.add(sum2, i32x4.dot_i16x8_s(nextPair, v128.load8x8_s(weights, 48)));
      sum3 = i32x4.add(sum3, i32x4.dot_i16x8_s(nextPair, v128.load8x8_s(weights, 56)));
      weights += 4 * BLOCK;
    }
    const place = results.address(output);
    v128.store(place, scaled(sum0, weights), 0);
    v128.store(place, scaled(sum1, weights + 16), 16);
    v128.store(place, scaled(sum2, weights + 32), 32);
    v128.store(place, scaled(sum3, weights + 48), 48);
    weights += BLOCK * FLOAT_BYTES;
  }
}
