/** Hands a network to its training script, and takes it back. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type NetworkData, SAMPLE, type Sizes } from '../../../server/engine/model/network.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { readBuffer, runPython } from '../python.ts';
import type { Rows } from './rows.ts';
import type { TextRange } from './training-text.ts';

/** How long to train, and from what. */
export interface Run {
  readonly folder: string;
  readonly minutes: number;
  readonly workers: number;
  /** Without one, training starts from nothing. */
  readonly start: NetworkData | undefined;
}

export interface Material {
  readonly sizes: Sizes;
  readonly shapeCount: number;
  readonly rows: Rows;
  readonly texts: readonly TextRange[];
  /** `tokens`, the rows' `pretrained` vectors, and whatever else the script reads. */
  readonly files: Readonly<Record<string, NodeJS.ArrayBufferView>>;
}

export function readNetwork(folder: string): NetworkData {
  const read = (name: keyof NetworkData): ArrayBuffer => readBuffer(join(folder, name));
  return {
    vectors: new Int8Array(read('vectors')),
    vectorScales: new Float32Array(read('vectorScales')),
    shapeVectors: new Int16Array(read('shapeVectors')),
    layers: new Uint8Array(read('layers')),
    sampleOutput: new Float32Array(read('sampleOutput')),
  };
}

export function train(script: string, { folder, minutes, workers, start }: Run, material: Material): NetworkData {
  const { sizes, shapeCount, rows, texts, files } = material;
  const plan = {
    sizes,
    texts,
    classes: rows.classes,
    shapeCount,
    firstTarget: Mark.unknown,
    sample: SAMPLE,
    seconds: 60 * minutes,
    workers,
    continues: start !== undefined,
    // A run that goes on must not read the text in the order of the last one.
    seed: start?.layers.reduce((sum, byte) => sum + byte, 0) ?? 1,
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(plan));
  for (const [name, array] of Object.entries({ ...files, ...start })) writeFileSync(join(folder, name), array);
  runPython(script, folder);
  return readNetwork(folder);
}
