import { dirname } from '#path';
import { reasonOf } from '../../checker/errors.ts';
import type { Dictionaries } from '../../checker/languages/dictionaries.ts';
import { parseTag } from '../../checker/languages/tags.ts';
import type { Hunspell } from '../../engine/hunspell/dictionary.ts';
import type { LanguageFactory } from '../../engine/speller.ts';
import type { NamedFile } from '../settings/layer.ts';
import type { SettingsFiles } from '../settings/settings-files.ts';
import { DictionarySearch, bestFor } from './search.ts';

/** By their codes, so that a change of settings reads no dictionary's stems again. */
const LANGUAGES = new WeakMap<Hunspell, Map<string, LanguageFactory>>();

async function languageAt({ files, host }: SettingsFiles, code: string, entryPath: string): Promise<LanguageFactory> {
  const affixPath = entryPath.replace(/dic$/, 'aff');
  for (const path of [affixPath, entryPath]) await files.watch(path);
  const hunspell = await host.assets.hunspell(affixPath, entryPath);
  const { hunspellLanguage } = await import('../../engine/hunspell/hunspell-language.ts');
  const byCode = LANGUAGES.get(hunspell) ?? new Map<string, LanguageFactory>();
  const language = byCode.get(code) ?? hunspellLanguage(code, hunspell);
  LANGUAGES.set(hunspell, byCode.set(code, language));
  return language;
}

/** The dictionaries under one set of settings. Nothing is sought or loaded until one is asked for. */
export function dictionariesOf(files: SettingsFiles, named: readonly NamedFile[]): Dictionaries {
  const opened = new Map<string, ReturnType<Dictionaries['open']>>();
  const folderOf = (path: string | undefined): string => (path === undefined ? files.home : dirname(path));
  const list: Dictionaries['list'] = (path) => new DictionarySearch(files, named).all(folderOf(path));
  const open: Dictionaries['open'] = async (tag, path) => {
    const found = bestFor(tag, await list(path));
    if (!found) return { tag };
    return languageAt(files, parseTag(tag).code, found.path).catch((error) => ({
      tag,
      reason: `${found.path} cannot be used: ${reasonOf(error)}`,
    }));
  };
  return {
    list,
    open(tag, path) {
      const key = `${tag} ${folderOf(path)}`;
      const opening = opened.get(key) ?? open(tag, path);
      opened.set(key, opening);
      return opening;
    },
  };
}
