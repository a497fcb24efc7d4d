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

/** `named` is what our own overrides say, which outranks cspell's. `commentMark` is git's, for a commit message. */
export async function loadGivenFormat(
  named: string | undefined,
  cspell: readonly Part[],
  commentMark: string | undefined,
): Promise<Format | undefined> {
  const name = named ?? formatInCspell(cspell);
  if (name !== undefined) return loadFormat(name);
  if (commentMark === undefined) return undefined;
  return (await import('../../formats/markup/git-commit.ts')).commitFormat(commentMark);
}
