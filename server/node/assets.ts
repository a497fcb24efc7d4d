/** Loads what comes with Spellsense, each thing once. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { UserError, codeOf, reasonOf } from '../checker/errors.ts';
import { KERNEL_CODE } from '../engine/model/kernel-code.ts';
import { Kernels } from '../engine/model/kernels.ts';
import { Model, readModelData } from '../engine/model/model.ts';
import type { Thesaurus } from '../engine/thesaurus/thesaurus.ts';
import { installed } from '../installation.ts';
import type { Assets } from '../workspace/host.ts';
import { type SharedFiles, readModelFiles } from './model-files.ts';

declare const WebAssembly: { validate(bytes: Uint8Array): boolean } | undefined;

function failureOf(error: unknown): UserError {
  if (typeof WebAssembly === 'undefined')
    return new UserError('Spellsense needs WebAssembly, which this Node lacks. Is --jitless in NODE_OPTIONS?');
  if (!WebAssembly.validate(KERNEL_CODE))
    return new UserError("Spellsense needs WebAssembly's SIMD, which this processor lacks. On x86 that takes SSE4.1.");
  const lacksMemory = error instanceof RangeError && error.message.includes('allocate');
  const advice = lacksMemory ? 'Raise the limit on memory or on addresses (ulimit -v).' : 'Install Spellsense again.';
  return new UserError(`Cannot use the language model in ${installed('dictionaries')}: ${reasonOf(error)}. ${advice}`);
}

interface LoadedModel {
  readonly files: SharedFiles;
  readonly model: Model;
}

let loading: Promise<LoadedModel> | undefined;

/** `files` may have been begun before the program was loaded, or come from another thread. Only the first call's count. */
export function loadModel(files?: SharedFiles | Promise<SharedFiles>): Promise<LoadedModel> {
  const load = async (): Promise<LoadedModel> => {
    try {
      const shared = await (files ?? readModelFiles());
      return { files: shared, model: new Model(readModelData(shared.files), new Kernels(shared)) };
    } catch (error) {
      throw failureOf(error);
    }
  };
  return (loading ??= load());
}

export async function readThesaurus(path: string): Promise<Thesaurus> {
  const { gunzipSync } = createRequire(import.meta.url)('node:zlib') as typeof import('node:zlib');
  const { Thesaurus } = await import('../engine/thesaurus/thesaurus.ts');
  try {
    return new Thesaurus(gunzipSync(readFileSync(path)).toString());
  } catch (error) {
    const reason = codeOf(error).startsWith('Z_') ? 'it is damaged' : reasonOf(error);
    throw new UserError(`Cannot use the thesaurus ${path}: ${reason}. Install Spellsense again.`);
  }
}

let thesaurus: Thesaurus | undefined;

export const assets: Assets = {
  model: async () => (await loadModel()).model,
  // After a failure it is read again.
  thesaurus: async () => (thesaurus ??= await readThesaurus(installed('dictionaries/english.thesaurus'))),
  hunspell: async (affixPath, entryPath) => (await import('./hunspell/open.ts')).loadHunspell(affixPath, entryPath),
};
