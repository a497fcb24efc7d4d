/** Keeps extracted documents, under keys that change with the code that made them. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Reader, TextSource } from './catalogue/text-source.ts';
import { CACHE } from './packages.ts';

const FOLDER = join(CACHE, 'prose');
const SHARED_MODULES = ['extraction.ts', 'sentences.ts', 'copyleft.ts'];

export const codeOf = (module: string): string => readFileSync(join(import.meta.dirname, module), 'utf8');
export const keyOf = (parts: readonly unknown[]): string => createHash('sha1').update(parts.join('\n')).digest('hex');

function moduleOf(reader: Reader): string {
  const declaration = new RegExp(`export (?:function|const) ${reader.name}\\b`);
  const modules = readdirSync(join(import.meta.dirname, 'readers')).map((name) => join('readers', name));
  const module = modules.find((candidate) => declaration.test(codeOf(candidate)));
  if (!module) throw new Error(`No module in readers exports ${reader.name}`);
  return module;
}

export function sourceKey({ name, version, files, paragraphs, mostWords, heldOut }: TextSource): string {
  const code = [...SHARED_MODULES, moduleOf(paragraphs)].map(codeOf);
  return keyOf([name, version, files, paragraphs.name, mostWords, heldOut === 1, ...code]);
}

const pathOf = (key: string): string => join(FOLDER, `${key}.json`);

export const isCached = (key: string): boolean => existsSync(pathOf(key));

export function cached<Value>(key: string, make: () => Value): Value {
  const path = pathOf(key);
  if (existsSync(path)) return JSON.parse(readFileSync(path, 'utf8')) as Value;
  const value = make();
  // Renamed into place, so that an interrupted build leaves no half-written file.
  const partial = `${path}.${process.pid}`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(partial, JSON.stringify(value));
  renameSync(partial, path);
  return value;
}
