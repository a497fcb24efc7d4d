/** ESLint's rules cannot wait, so the checker runs in this thread. */
import { type MessagePort, workerData } from 'node:worker_threads';
import { createChecker } from '../launch/library.ts';
import type { Checker, CheckerOptions, Finding } from '../service/library-types.d.ts';

export interface Line {
  readonly port: MessagePort;
  /** What the asker waits on. */
  readonly answerCount: Int32Array;
}

export interface Question {
  readonly text: string;
  readonly path: string;
  readonly settings: CheckerOptions;
}

export interface Answer {
  readonly findings: Finding[];
  readonly warnings: string[];
}

const checkers = new Map<string, Promise<Checker>>();
const warnings: string[] = [];

async function check({ text, path, settings }: Question): Promise<Answer> {
  const key = JSON.stringify(settings);
  const checker = checkers.get(key) ?? createChecker({ ...settings, onWarning: (message) => warnings.push(message) });
  checkers.set(key, checker);
  const findings = await (await checker).check(text, { path }).catch((error: unknown) => {
    // A text that is too long is skipped with a notice, as on the command line.
    if (!(error instanceof RangeError)) throw error;
    warnings.push(`${path}: ${error.message}`);
    return [];
  });
  return { findings, warnings: warnings.splice(0) };
}

const { port, answerCount } = workerData as Line;
port.on('message', async (question: Question) => {
  port.postMessage(await check(question).catch((error: unknown) => error));
  Atomics.add(answerCount, 0, 1);
  Atomics.notify(answerCount, 0);
});
