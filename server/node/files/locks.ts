/** On Windows, a virus scanner or an indexer locks a file for a moment after each save. */
const LOCKED = { codes: ['EBUSY', 'EPERM', 'EACCES'], tries: process.platform === 'win32' ? 30 : 1, waitMs: 100 };

export function whenUnlocked<Result>(open: () => Result): Result {
  for (let tries = 1; ; tries++) {
    try {
      return open();
    } catch (error) {
      if (tries >= LOCKED.tries || !LOCKED.codes.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, LOCKED.waitMs);
    }
  }
}
