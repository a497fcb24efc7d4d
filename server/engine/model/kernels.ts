/** The SIMD routines of dictionaries/build/sentence-model/kernels.wat, which describes each. */
export interface Kernels {
  dense(output: number, outputBytes: number, input: number, inputBytes: number, weights: number): void;
  tanh(sums: number, bytes: number): void;
  advance(state: number, gates: number, bytes: number): void;
  rectify(activations: number, sums: number, bytes: number): void;
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE_BYTES = 1 << 16;

/** The routines, and the memory that they reach: room for the weights, and a page to work in. */
export function loadKernels(code: Uint8Array, weightBytes: number): { kernels: Kernels; buffer: ArrayBuffer } {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(weightBytes / PAGE_BYTES) + 1 });
  // Copied, because the model's bytes are shared between threads, and a module's may not be.
  const module = new WebAssembly.Module(new Uint8Array(code));
  return { kernels: new WebAssembly.Instance(module, { env: { memory } }).exports, buffer: memory.buffer };
}
