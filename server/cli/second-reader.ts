/** A second thread that proofreads one long text from its end, while the first checks it from its start. */
import { once } from 'node:events';
import { MessageChannel, type MessagePort, Worker, receiveMessageOnPort } from 'node:worker_threads';
import { type FoundSlips, type SearchHelper, type SearchOrder, searchFromEnd } from '../checker/checker.ts';
import { loadModel } from '../node/assets.ts';
import type { SharedFiles } from '../node/model-files.ts';
import type { Input } from './inputs.ts';
import { tuneOptimiser } from './optimiser.ts';

export interface SecondReading {
  readonly model: SharedFiles;
  readonly port: MessagePort;
}

const PASSAGES_PER_MESSAGE = 16;

export class SecondReader implements SearchHelper {
  private readonly found = new Map<number, FoundSlips[1]>();
  private readonly worker: Worker;
  private readonly port: MessagePort;

  constructor(
    model: SharedFiles,
    readonly longText: Input,
  ) {
    const { port1, port2: port } = new MessageChannel();
    const workerData: SecondReading = { model, port };
    this.port = port1;
    this.worker = new Worker(new URL('worker.js', import.meta.url), { workerData, transferList: [port] });
    // The first thread does whatever this one does not, and so meets and reports the same fault.
    this.worker.on('error', () => undefined).unref();
  }

  begin(order: SearchOrder): void {
    this.port.postMessage(order);
  }

  slipsAt(at: number): FoundSlips[1] | undefined {
    for (let news = receiveMessageOnPort(this.port); news; news = receiveMessageOnPort(this.port)) {
      for (const [position, slips] of news.message as FoundSlips[]) this.found.set(position, slips);
    }
    return this.found.get(at);
  }

  stop(): void {
    void this.worker.terminate();
  }
}

/** What the second thread does. */
export async function readFromEnd({ model: files, port }: SecondReading): Promise<void> {
  tuneOptimiser();
  const { model } = await loadModel(files);
  const [order] = await once(port, 'message');
  const batch: FoundSlips[] = [];
  for (const found of searchFromEnd(model, order as SearchOrder)) {
    if (batch.push(found) === PASSAGES_PER_MESSAGE) port.postMessage(batch.splice(0));
  }
}
