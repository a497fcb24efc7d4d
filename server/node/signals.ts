import { setImmediate as nextTurn } from 'node:timers/promises';

/** Those that ask a process to end. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Holds back a signal that would end the process until some writing is done. Only the main thread hears signals. */
export async function uninterrupted<Result>(write: () => Result): Promise<Result> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, note);
  try {
    return write();
  } finally {
    // A signal is heard between two turns of the event loop.
    await nextTurn();
    await nextTurn();
    for (const signal of SIGNALS) process.off(signal, note);
    if (received) process.kill(process.pid, received);
  }
}
