/** Makes a model from its files' bytes. */
import { KERNEL_CODE } from '../engine/model/kernel-code.ts';
import { Kernels } from '../engine/model/kernels.ts';
import { Model, readModelData } from '../engine/model/model.ts';
import { UserError } from '../checker/errors.ts';
import { reasonOf } from './errors.ts';
import type { SharedFiles } from './files/shared-bytes.ts';
import { MODEL_FOLDER, modelBytes } from './model-bytes.ts';

export type { Model, SharedFiles };

/** A model takes room in its files' memory for good, so a thread makes each only once. */
const MODELS = new WeakMap<SharedFiles, Model>();

declare const WebAssembly: { validate(bytes: Uint8Array): boolean } | undefined;

function failureOf(error: unknown): UserError {
  if (typeof WebAssembly === 'undefined')
    return new UserError('Spellsense needs WebAssembly, which this Node lacks. Is --jitless in NODE_OPTIONS?');
  if (!WebAssembly.validate(KERNEL_CODE))
    return new UserError("Spellsense needs WebAssembly's SIMD, which this processor lacks. On x86 that takes SSE4.1.");
  const lacksMemory = error instanceof RangeError && error.message.includes('allocate');
  const advice = lacksMemory ? 'Raise the limit on memory or on addresses (ulimit -v).' : 'Install Spellsense again.';
  return new UserError(`Cannot use the language model in ${MODEL_FOLDER}: ${reasonOf(error)}. ${advice}`);
}

/** The model's bytes, once they are known to be a model. */
export async function readModelFile(): Promise<SharedFiles> {
  try {
    const shared = await modelBytes();
    modelOf(shared);
    return shared;
  } catch (error) {
    throw failureOf(error);
  }
}

export function modelOf(shared: SharedFiles): Model {
  const model = MODELS.get(shared) ?? new Model(readModelData(shared.files), new Kernels(shared));
  MODELS.set(shared, model);
  return model;
}

export async function loadModel(): Promise<Model> {
  return modelOf(await readModelFile());
}
