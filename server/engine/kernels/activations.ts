/** What a network does with a layer's results, four at a time. */
import { ACTIVATION_STEPS, LANES } from './layer';
import { Table } from './memory';

/** Where the approximation below reaches 1. */
const TANH_LIMIT: f32 = 3.647;
/** 1.5 × 2²³ */
const ROUNDING_SHIFT: f32 = 12582912;

/** x (945 + 105 x² + x⁴) / (945 + 420 x² + 15 x⁴) */
function tanh(values: v128): v128 {
  const x = f32x4.pmax(f32x4.pmin(values, f32x4.splat(TANH_LIMIT)), f32x4.splat(-TANH_LIMIT));
  const square = f32x4.mul(x, x);
  const above = f32x4.mul(square, f32x4.add(f32x4.splat(105), square));
  const below = f32x4.mul(square, f32x4.add(f32x4.splat(420), f32x4.mul(square, f32x4.splat(15))));
  return f32x4.div(f32x4.mul(x, f32x4.add(f32x4.splat(945), above)), f32x4.add(f32x4.splat(945), below));
}

function storeRounded(activations: Table<i16>, at: i32, values: v128): void {
  // Adding this leaves the rounded number in a float's lowest bits, which is quicker than converting it.
  const shift = f32x4.splat(ROUNDING_SHIFT);
  const whole = i32x4.sub(f32x4.add(values, shift), shift);
  v128.store64_lane(activations.address(at), i16x8.narrow_i32x4_s(whole, whole), 0);
}

/** state += (tanh(proposal) − state) · (tanh(gate) + 1) / 2. The results are the gates, and then the proposals. */
export function advance(state: Table<i16>, results: Table<f32>, width: i32): void {
  for (let at = 0; at < width; at += LANES) {
    const gate = tanh(v128.load(results.address(at)));
    const share = f32x4.mul(f32x4.add(gate, f32x4.splat(1)), f32x4.splat(0.5));
    const proposal = f32x4.mul(tanh(v128.load(results.address(width + at))), f32x4.splat(ACTIVATION_STEPS));
    const old = f32x4.convert_i32x4_s(v128.load16x4_s(state.address(at)));
    storeRounded(state, at, f32x4.add(old, f32x4.mul(f32x4.sub(proposal, old), share)));
  }
}

/** activations = max(0, results) */
export function rectify(activations: Table<i16>, results: Table<f32>, width: i32): void {
  for (let at = 0; at < width; at += LANES) {
    const positive = f32x4.pmax(v128.load(results.address(at)), f32x4.splat(0));
    storeRounded(activations, at, f32x4.mul(positive, f32x4.splat(ACTIVATION_STEPS)));
  }
}

/** Joins two views of a place: the first `sums` are added and rectified, and the rest are squashed and multiplied. */
export function join(activations: Table<i16>, left: Table<f32>, right: Table<f32>, sums: i32, width: i32): void {
  for (let at = 0; at < width; at += LANES) {
    const fromLeft = v128.load(left.address(at));
    const fromRight = v128.load(right.address(at));
    const joined =
      at < sums
        ? f32x4.pmax(f32x4.add(fromLeft, fromRight), f32x4.splat(0))
        : f32x4.mul(tanh(fromLeft), tanh(fromRight));
    storeRounded(activations, at, f32x4.mul(joined, f32x4.splat(ACTIVATION_STEPS)));
  }
}

/** activations = row · scale + shape */
export function embed(activations: Table<i16>, row: Table<i8>, scale: f32, shape: Table<i16>, width: i32): void {
  for (let at = 0; at < width; at += LANES) {
    const steps = i32x4.extend_low_i16x8_s(i16x8.extend_low_i8x16_s(v128.load32_zero(row.address(at))));
    const ofRow = f32x4.mul(f32x4.convert_i32x4_s(steps), f32x4.splat(scale * ACTIVATION_STEPS));
    storeRounded(activations, at, f32x4.add(ofRow, f32x4.convert_i32x4_s(v128.load16x4_s(shape.address(at)))));
  }
}
