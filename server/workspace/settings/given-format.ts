/** The format that the settings give a file, in place of the one that its name suggests. */
import { formatCalled } from '../../checker/document-kind.ts';
import type { Format } from '../../formats/format.ts';
import { loadFormat } from '../../formats/registry.ts';
import { type Part, strings } from '../cspell/config.ts';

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
