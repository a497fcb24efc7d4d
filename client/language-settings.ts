/** LSP asks for settings by folder alone, so each language's own go along in the answer, under `[markdown]`. */
import { isDeepStrictEqual } from 'node:util';
import { Uri, workspace } from 'vscode';
import type { ConfigurationItem, ConfigurationParams } from 'vscode-languageclient/node';
import { languagesIn } from '../shared/protocol.ts';

function settingsFor({ scopeUri, section = '' }: ConfigurationItem): unknown {
  const uri = scopeUri ? Uri.parse(scopeUri) : undefined;
  // VS Code hands out proxies, which cannot be compared or sent as they are.
  const read = (languageId?: string): object | null => {
    const settings = workspace.getConfiguration(undefined, languageId ? { uri, languageId } : uri);
    return JSON.parse(JSON.stringify(settings.get(section) ?? null));
  };
  const common = read();
  const languageIds = new Set(Object.keys(workspace.getConfiguration(undefined, uri)).flatMap(languagesIn));
  const byLanguage = [...languageIds]
    .map((languageId) => [`[${languageId}]`, read(languageId)] as const)
    .filter(([, settings]) => !isDeepStrictEqual(settings, common));
  return byLanguage.length === 0 ? common : { ...common, ...Object.fromEntries(byLanguage) };
}

export const withLanguageSettings = ({ items }: ConfigurationParams): unknown[] => items.map(settingsFor);
