/** Memory that the kernels can reach, and that threads can share. */

export interface KernelMemory {
  readonly buffer: SharedArrayBuffer;
  /** Gives how many pages it had. */
  grow(pages: number): number;
}

/** A file that lies in such memory. It can be sent to another thread. */
export interface SharedFile {
  readonly memory: KernelMemory;
  readonly bytes: Uint8Array;
}

declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => KernelMemory;
};

export const PAGE_BYTES = 1 << 16;
/** 256 MB, as kernels/build.js says too. The model takes 30, and each thread under 10. */
const MOST_PAGES = 4096;

export function newSharedFile(length: number): SharedFile {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(length / PAGE_BYTES), maximum: MOST_PAGES, shared: true });
  return { memory, bytes: new Uint8Array(memory.buffer, 0, length) };
}
