import { dirname } from 'node:path';
import type { Dictionaries } from '../../checker/languages/dictionaries.ts';
import type { NamedFile } from '../settings/layer.ts';
import type { SettingsFiles } from '../settings/settings-files.ts';

/** The dictionaries under one set of settings. Nothing is sought or loaded until one is asked for. */
export function dictionariesOf(files: SettingsFiles, named: readonly NamedFile[]): Dictionaries {
  const opened = new Map<string, ReturnType<Dictionaries['open']>>();
  const folderOf = (path: string | undefined): string => (path === undefined ? files.home : dirname(path));
  return {
    open(tag, path) {
      const folder = folderOf(path);
      const key = `${tag} ${folder}`;
      const opening = opened.get(key) ?? import('./open.ts').then((it) => it.openDictionary(files, named, tag, folder));
      opened.set(key, opening);
      return opening;
    },
    async list(path) {
      const { DictionarySearch } = await import('./search.ts');
      return new DictionarySearch(files, named).all(folderOf(path));
    },
  };
}
