import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import loadWabt from 'wabt';
import { VectorMemory } from '../../../server/engine/model/vector-memory.ts';
import type { Random } from '../random.ts';

export async function compileKernels(): Promise<Uint8Array> {
  const source = readFileSync(join(import.meta.dirname, 'kernels.wat'), 'utf8');
  return (await loadWabt()).parseWat('kernels.wat', source).toBinary({}).buffer;
}

/** Room for the largest network and its gradients. */
const FLOATS = 1 << 22;

/** The engine's vector memory, with what training needs besides. */
export class Workbench extends VectorMemory {
  constructor(kernels: Uint8Array) {
    super(kernels, FLOATS);
  }

  /** Uniform noise with this standard deviation. */
  noise(length: number, deviation: number, random: Random): Float32Array {
    const array = this.zeros(length);
    for (let at = 0; at < length; at++) array[at] = (2 * random() - 1) * Math.sqrt(3) * deviation;
    return array;
  }

  /** Passes a gradient back through a layer while stepping its weights. An input of zero gets none, which is also the rectifier's rule. */
  backward(
    layer: Float32Array,
    input: Float32Array,
    outputGradient: Float32Array,
    inputGradient: Float32Array,
    rate: number,
  ): void {
    const bytes = outputGradient.byteLength;
    const from = outputGradient.byteOffset;
    let row = layer.byteOffset;
    for (let at = 0; at < input.length; at++, row += bytes)
      inputGradient[at] = input[at] === 0 ? 0 : this.dotThenAdd(row, from, rate * input[at], bytes);
    this.addScaled(row, from, rate, bytes);
  }
}
