/** Memory that the kernels can reach, and that threads can share. */

export interface KernelMemory {
  readonly buffer: SharedArrayBuffer;
  /** Gives how many pages it had. */
  grow(pages: number): number;
}

/** Files that lie in such memory. They can be sent to another thread. */
export interface SharedFiles {
  readonly memory: KernelMemory;
  readonly files: readonly Uint8Array[];
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => KernelMemory;
};

export const PAGE_BYTES = 1 << 16;
/** 256 MB, as kernels/build.js says too. The models take 35, and each thread under 10. */
const MOST_PAGES = 4096;
/** That of a SIMD vector. */
const ALIGNMENT = 16;

export const aligned = (bytes: number): number => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;

export function newSharedFiles(lengths: readonly number[]): SharedFiles {
  const bytesOf = (count: number): number => lengths.slice(0, count).reduce((sum, length) => sum + aligned(length), 0);
  const initial = Math.ceil(bytesOf(lengths.length) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial, maximum: MOST_PAGES, shared: true });
  const { buffer } = memory;
  return { memory, files: lengths.map((length, at) => new Uint8Array(buffer, bytesOf(at), length)) };
}
