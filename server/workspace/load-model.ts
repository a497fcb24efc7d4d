/** Makes a model from its file's bytes. */
import { Kernels } from '../engine/model/kernels.ts';
import { type Depth, Model, readModelData } from '../engine/model/model.ts';
import { UserError } from '../checker/errors.ts';
import { reasonOf } from './errors.ts';
import type { SharedFile } from './files/shared-bytes.ts';
import { MODEL_PATH, modelBytes } from './model-bytes.ts';

export type { Depth, Model, SharedFile };

/** A model takes room in its file's memory for good, so a thread makes each only once. */
const MODELS = new WeakMap<SharedFile, Partial<Record<Depth, Model>>>();

function adviceOn(error: unknown): string {
  const lacksMemory = error instanceof RangeError && error.message.includes('allocate');
  return lacksMemory
    ? 'WebAssembly reserves about 10 GB of addresses, so lift any limit on them (ulimit -v).'
    : 'Install Spellsense again.';
}

/** The model's bytes, once they are known to be a model. */
export async function readModelFile(): Promise<SharedFile> {
  try {
    const file = await modelBytes();
    readModelData(file.bytes);
    return file;
  } catch (error) {
    throw new UserError(`Cannot use the language model ${MODEL_PATH}: ${reasonOf(error)}. ${adviceOn(error)}`);
  }
}

export function modelOf(file: SharedFile, depth: Depth = 'full'): Model {
  const models = MODELS.get(file) ?? {};
  MODELS.set(file, models);
  return (models[depth] ??= new Model(readModelData(file.bytes), depth, new Kernels(file)));
}

export async function loadModel(depth?: Depth): Promise<Model> {
  return modelOf(await readModelFile(), depth);
}
