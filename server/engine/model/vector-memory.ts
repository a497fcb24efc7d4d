/** y += scale · x, on byte addresses. `dotThenAdd` also gives y · x as it was before. */
export type Kernel = (y: number, x: number, scale: number, bytes: number) => number;

declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { addScaled: Kernel; dotThenAdd: Kernel } };
};

const PAGE_BYTES = 1 << 16;

/**
 * Float arrays that the model's two SIMD routines can reach.
 * They run a network several times as fast as JavaScript does.
 */
export class VectorMemory {
  readonly addScaled: Kernel;
  readonly dotThenAdd: Kernel;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor(kernels: Uint8Array, floats: number) {
    const memory = new WebAssembly.Memory({ initial: Math.ceil((4 * floats) / PAGE_BYTES) + 1 });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(kernels)), { env: { memory } });
    [this.addScaled, this.dotThenAdd, this.buffer] = [exports.addScaled, exports.dotThenAdd, memory.buffer];
  }

  zeros(length: number): Float32Array {
    const array = new Float32Array(this.buffer, this.used, length);
    this.used += Math.ceil(length / 16) * 64;
    return array;
  }

  copyOf(values: Float32Array): Float32Array {
    const array = this.zeros(values.length);
    array.set(values);
    return array;
  }

  /** output = input · weights + biases, where a layer has a row of weights for each input and then the biases. */
  forward(layer: Float32Array, input: Float32Array, output: Float32Array): void {
    const bytes = output.byteLength;
    const to = output.byteOffset;
    let row = layer.byteOffset;
    output.fill(0);
    for (let at = 0; at < input.length; at++, row += bytes)
      if (input[at] !== 0) this.addScaled(to, row, input[at], bytes);
    this.addScaled(to, row, 1, bytes);
  }
}

export function rectify(values: Float32Array): void {
  for (let at = 0; at < values.length; at++) if (values[at] < 0) values[at] = 0;
}
