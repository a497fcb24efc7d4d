/** The format that the settings give a file, in place of the one that its name suggests. */
import type { Format } from '../../formats/format.ts';
import { formatNameFor, loadFormat } from '../../formats/registry.ts';
import { type Part, strings } from '../cspell/config.ts';

/** Takes a language as any editor calls it, or its usual extension. */
export function formatCalled(name: string): string | undefined {
  if (!/^[\w.+-]+$/.test(name)) return undefined;
  const byLanguage = formatNameFor({ languageId: name, source: '' });
  const byExtension = formatNameFor({ fileName: `file.${name}`, source: '' });
  return [byLanguage, byExtension].find((format) => format !== 'unknown');
}

/** A language that only cspell knows still chooses its `languageSettings`, so it is no mistake. */
function formatInCspell(parts: readonly Part[]): string | undefined {
  const override = parts.findLast((part) => 'appliesTo' in part && part.config.languageId !== undefined);
  const languages = strings(override?.config.languageId).flatMap((list) => list.split(/[\s,;|]+/));
  return languages.map(formatCalled).find(Boolean);
}

/** `named` is what our own overrides say, which outranks cspell's. */
export async function loadGivenFormat(named: string | undefined, cspell: readonly Part[]): Promise<Format | undefined> {
  const name = named ?? formatInCspell(cspell);
  return name === undefined ? undefined : loadFormat(name);
}
