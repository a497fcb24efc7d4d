/** Makes a model from its files' bytes. */
import { Kernels } from '../engine/model/kernels.ts';
import { type Depth, Model, readModelData } from '../engine/model/model.ts';
import { UserError } from '../checker/errors.ts';
import { reasonOf } from './errors.ts';
import type { SharedFiles } from './files/shared-bytes.ts';
import { MODEL_FOLDER, modelBytes } from './model-bytes.ts';

export type { Depth, Model, SharedFiles };

/** A model takes room in its files' memory for good, so a thread makes each only once. */
const MODELS = new WeakMap<SharedFiles, Partial<Record<Depth, Model>>>();

function adviceOn(error: unknown): string {
  const lacksMemory = error instanceof RangeError && error.message.includes('allocate');
  return lacksMemory
    ? 'WebAssembly reserves about 10 GB of addresses, so lift any limit on them (ulimit -v).'
    : 'Install Spellsense again.';
}

/** The model's bytes, once they are known to be a model. */
export async function readModelFile(): Promise<SharedFiles> {
  try {
    const shared = await modelBytes();
    readModelData(shared.files);
    return shared;
  } catch (error) {
    throw new UserError(`Cannot use the language model in ${MODEL_FOLDER}: ${reasonOf(error)}. ${adviceOn(error)}`);
  }
}

export function modelOf(shared: SharedFiles, depth: Depth = 'full'): Model {
  const models = MODELS.get(shared) ?? {};
  MODELS.set(shared, models);
  return (models[depth] ??= new Model(readModelData(shared.files), depth, new Kernels(shared)));
}

export async function loadModel(depth?: Depth): Promise<Model> {
  return modelOf(await readModelFile(), depth);
}
