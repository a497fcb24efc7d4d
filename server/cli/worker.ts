import { parentPort, workerData } from 'node:worker_threads';
import { type Shift, work } from './pool.ts';

await work(workerData as Shift, (at, result) => parentPort?.postMessage([at, result]));
