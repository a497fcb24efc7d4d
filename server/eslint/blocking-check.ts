/** Asks the worker, and blocks until it answers. Libraries that do this need files of their own beside the bundle. */
import { MessageChannel, Worker, receiveMessageOnPort } from 'node:worker_threads';
import { installed } from '../installation.ts';
import type { Answer, Line, Question } from './worker.ts';

/** Far longer than the first look at a large project takes. A worker that has died would never answer. */
const PATIENCE_SECONDS = 300;

export function startChecker(): (question: Question) => Answer {
  const { port1: port, port2 } = new MessageChannel();
  const answerCount = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: Line = { port: port2, answerCount };
  new Worker(installed('dist/eslint-worker.js'), { workerData, transferList: [port2], execArgv: [] }).unref();
  return (question) => {
    const countBefore = Atomics.load(answerCount, 0);
    port.postMessage(question);
    Atomics.wait(answerCount, 0, countBefore, PATIENCE_SECONDS * 1000);
    const answer = receiveMessageOnPort(port)?.message as Answer | Error | undefined;
    if (answer === undefined) throw new Error(`Spellsense gave no answer in ${PATIENCE_SECONDS} seconds.`);
    if ('findings' in answer) return answer;
    throw answer;
  };
}
