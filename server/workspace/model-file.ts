import { type Depth, Model, readModelData } from '../engine/model/model.ts';
import { UserError } from '../checker/errors.ts';
import { reasonOf } from './errors.ts';
import { MODEL_PATH, modelBytes } from './model-bytes.ts';

export type { Depth, Model };

/** The model's bytes, once they are known to be a model. */
export async function readModelFile(): Promise<Uint8Array> {
  try {
    const bytes = await modelBytes();
    readModelData(bytes);
    return bytes;
  } catch (error) {
    throw new UserError(`Cannot use the language model ${MODEL_PATH}: ${reasonOf(error)}. Install Spellsense again.`);
  }
}

export function modelOf(bytes: Uint8Array, depth?: Depth): Model {
  return new Model(readModelData(bytes), depth);
}

export async function loadModel(depth?: Depth): Promise<Model> {
  return modelOf(await readModelFile(), depth);
}
