import { parentPort, workerData } from 'node:worker_threads';
import { type WorkQueue, work } from './pool.ts';

await work(workerData as WorkQueue, (at, result) => parentPort?.postMessage([at, result]));
