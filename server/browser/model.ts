import { reasonOf } from '../checker/errors.ts';
import { newSharedFiles } from '../engine/model/kernel-memory.ts';
import { Kernels } from '../engine/model/kernels.ts';
import { Model, readModelData } from '../engine/model/model.ts';

/** The names and sizes of the model's files, which the build fills in. A server that compresses them does not tell. */
declare const MODEL_FILES: Readonly<Record<string, number>>;

type Progress = (share: number) => void;

async function fill(bytes: Uint8Array, url: string, count: (length: number) => void): Promise<void> {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`${url} gave status ${response.status}`);
  const reader = response.body.getReader();
  let filled = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const { length } = piece.value;
    if (filled + length <= bytes.length) bytes.set(piece.value, filled);
    filled += length;
    count(length);
  }
  if (filled !== bytes.length) throw new Error(`${url} is not the file of this release`);
}

async function fetchModel(folder: string, onProgress: Progress | undefined): Promise<Model> {
  const sizes = Object.values(MODEL_FILES);
  const total = sizes.reduce((sum, size) => sum + size);
  const shared = newSharedFiles(sizes);
  let loaded = 0;
  const count = (length: number): void => {
    loaded += length;
    onProgress?.(Math.min(1, loaded / total));
  };
  await Promise.all(Object.keys(MODEL_FILES).map((name, at) => fill(shared.files[at], `${folder}/${name}`, count)));
  return new Model(readModelData(shared.files), new Kernels(shared));
}

let loading: Promise<Model> | undefined;

/** It is fetched once for all checkers, and again after a failure. */
export function loadModel(folder: string | { readonly href: string }, onProgress?: Progress): Promise<Model> {
  return (loading ??= fetchModel(String(folder).replace(/\/$/, ''), onProgress).catch((error: unknown) => {
    loading = undefined;
    throw new Error(`Cannot load the language model: ${reasonOf(error)}.`, { cause: error });
  }));
}
