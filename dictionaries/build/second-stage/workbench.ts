import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import loadWabt from 'wabt';
import type { Random } from '../random.ts';

type Kernel = (y: number, x: number, scale: number, bytes: number) => number;
declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: { exports: { addScaled: Kernel; dotThenAdd: Kernel } } }>;
};

const PAGES = 256;

/** Float arrays that the SIMD kernels can reach, and the layer operations that training is made of. */
export class Workbench {
  private used = 0;

  private constructor(private readonly buffer: ArrayBuffer, readonly addScaled: Kernel, readonly dotThenAdd: Kernel) {}

  static async create(): Promise<Workbench> {
    const source = readFileSync(join(import.meta.dirname, 'kernels.wat'), 'utf8');
    const memory = new WebAssembly.Memory({ initial: PAGES });
    const { instance } = await WebAssembly.instantiate((await loadWabt()).parseWat('kernels.wat', source).toBinary({}).buffer, { env: { memory } });
    return new Workbench(memory.buffer, instance.exports.addScaled, instance.exports.dotThenAdd);
  }

  zeros(length: number): Float32Array {
    const array = new Float32Array(this.buffer, this.used, length);
    this.used += Math.ceil(length / 16) * 64;
    return array;
  }

  /** Uniform noise with this standard deviation. */
  noise(length: number, deviation: number, random: Random): Float32Array {
    const array = this.zeros(length);
    for (let at = 0; at < length; at++) array[at] = (2 * random() - 1) * Math.sqrt(3) * deviation;
    return array;
  }

  /** As the engine's `applyLayer`. */
  forward(layer: Float32Array, input: Float32Array, output: Float32Array): void {
    const bytes = output.byteLength, to = output.byteOffset;
    let row = layer.byteOffset;
    output.fill(0);
    for (let at = 0; at < input.length; at++, row += bytes) if (input[at] !== 0) this.addScaled(to, row, input[at], bytes);
    this.addScaled(to, row, 1, bytes);
  }

  /** Passes a gradient back through a layer while stepping its weights. An input of zero gets none, which is also the rectifier's rule. */
  backward(layer: Float32Array, input: Float32Array, outputGradient: Float32Array, inputGradient: Float32Array, rate: number): void {
    const bytes = outputGradient.byteLength, from = outputGradient.byteOffset;
    let row = layer.byteOffset;
    for (let at = 0; at < input.length; at++, row += bytes) inputGradient[at] = input[at] === 0 ? 0 : this.dotThenAdd(row, from, rate * input[at], bytes);
    this.addScaled(row, from, rate, bytes);
  }
}
