/** In a browser, a regular expression can be interrupted only by ending the worker that runs it. */
import { type MatchPattern, rangesMatching } from '../checker/patterns.ts';
import type { Range } from '../engine/text/span.ts';

const SOURCE = `onmessage = ({ data }) => postMessage((${rangesMatching})(...data)); postMessage('ready');`;

let starting: Promise<Worker> | undefined;
/** The worker runs one pattern at a time, so that each has all of its time. */
let queue: Promise<unknown> = Promise.resolve();

function startWorker(): Promise<Worker> {
  const worker = new Worker(URL.createObjectURL(new Blob([SOURCE], { type: 'text/javascript' })));
  return new Promise((resolve, reject) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => reject(new Error('Patterns need a worker. Allow "worker-src blob:" in the page’s policy.'));
  });
}

async function run(pattern: RegExp, text: string, timeoutMs: number): Promise<Range[] | undefined> {
  const worker = await (starting ??= startWorker());
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      worker.terminate();
      starting = undefined;
      resolve(undefined);
    }, timeoutMs);
    worker.onmessage = ({ data }) => {
      clearTimeout(timer);
      resolve(data);
    };
    worker.postMessage([pattern, text]);
  });
}

export const matchPattern: MatchPattern = (pattern, text, timeoutMs) => {
  const result = queue.then(() => run(pattern, text, timeoutMs));
  queue = result.catch(() => undefined);
  return result;
};
