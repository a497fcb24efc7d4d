/**
 * Node reserves 10 GB of addresses for each WebAssembly memory, so that it need not check their bounds. Under `ulimit -v`
 * that fails, and only a flag at its start turns it off.
 */
import { readFileSync } from 'node:fs';
import { SIGNALS } from '../node/signals.ts';

const FLAG = '--disable-wasm-trap-handler';

export function needsRestart(): boolean {
  if (process.platform !== 'linux' || process.execArgv.includes(FLAG)) return false;
  try {
    const isLimited = /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'latin1'));
    return isLimited && process.allowedNodeEnvironmentFlags.has(FLAG);
  } catch {
    return false;
  }
}

/** Runs the same command in a Node that has the flag, and ends as that does. */
export async function restart(): Promise<void> {
  const { spawn } = await import('node:child_process');
  const stdio = ['inherit', 'inherit', 'inherit', process.send ? 'ipc' : 'ignore'] as const;
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], { stdio: [...stdio] });
  if (process.send) {
    process.on('message', (message) => child.send(message as object)).on('disconnect', () => child.kill());
    child.on('message', (message) => process.send?.(message));
  }
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exit(code);
  });
}
