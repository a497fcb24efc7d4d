/** Opens the dictionary for a language. This module is loaded only when one is needed. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { UserError } from '../../checker/errors.ts';
import type { DictionaryFault, FoundDictionary } from '../../checker/languages/dictionaries.ts';
import { parseTag } from '../../checker/languages/tags.ts';
import { Language } from '../../engine/languages/language.ts';
import { reasonOf } from '../errors.ts';
import type { NamedFile } from '../settings/layer.ts';
import type { SettingsFiles } from '../settings/settings-files.ts';
import { openHunspell } from './runtime.ts';
import { DictionarySearch, bestFor } from './search.ts';

/** Several times the largest that is known, Korean's and Turkish's. */
const LARGEST_FILE = 200 << 20;

/** By their code and paths, with their files' identity, so that a change of settings loads none again. */
const LOADED = new Map<string, { readonly identity: string; readonly language: Promise<Language> }>();

async function load(code: string, paths: readonly string[]): Promise<Language> {
  const [affixes, entries] = paths.map((path) => readFileSync(path));
  return new Language(code, await openHunspell(affixes, entries));
}

function identityOf(path: string): string {
  const stats = statSync(path);
  if (!stats.isFile()) throw new UserError('it is not a regular file');
  if (stats.size > LARGEST_FILE) throw new UserError(`it is larger than ${LARGEST_FILE >> 20} MB`);
  return `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

function loadOnce(code: string, paths: readonly string[]): Promise<Language> {
  const key = [code, ...paths.map((path) => realpathSync(path))].join();
  const identity = paths.map(identityOf).join();
  const earlier = LOADED.get(key);
  if (earlier?.identity === identity) return earlier.language;
  // Hunspell's memory is not collected, so the version before a save is closed, and the new one takes its room.
  const closed = earlier?.language.then(({ dictionary }) => dictionary.close()).catch(() => undefined);
  const language = Promise.resolve(closed).then(() => load(code, paths));
  LOADED.set(key, { identity, language });
  return language;
}

export const filesOf = ({ path }: FoundDictionary): string[] => [path.replace(/dic$/, 'aff'), path];

export async function openDictionary(
  files: SettingsFiles,
  named: readonly NamedFile[],
  tag: string,
  folder: string,
): Promise<Language | DictionaryFault> {
  const found = bestFor(tag, new DictionarySearch(files, named).all(folder));
  if (!found) return { tag };
  try {
    const paths = filesOf(found);
    for (const path of paths) files.files.watch(path);
    return await loadOnce(parseTag(tag).code, paths);
  } catch (error) {
    return { tag, reason: `${found.path} cannot be used: ${reasonOf(error)}` };
  }
}
