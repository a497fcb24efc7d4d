/** What a host may know of a document's language, without knowing the formats. */
import { formatNameFor, languageIdOf } from '../formats/registry.ts';
import type { DocumentPlace } from './checker.ts';

/** The editor's name for the language, or for a file that is not open the name that it would give. */
export const languageOf = ({ path, languageId }: DocumentPlace): string => languageId || languageIdOf(path);

/** Logs, tables and lock files have no text that is checked. */
export const isData = ({ languageId }: DocumentPlace, fileName: string | undefined): boolean =>
  formatNameFor({ languageId, fileName, source: '' }) === 'data';

export const isCommitMessage = ({ path, languageId }: DocumentPlace): boolean =>
  formatNameFor({ languageId, fileName: path, source: '' }) === 'git-commit';

/** Takes a language as any editor calls it, or its usual extension. */
export function formatCalled(name: string): string | undefined {
  if (!/^[\w.+-]+$/.test(name)) return undefined;
  const byLanguage = formatNameFor({ languageId: name, source: '' });
  const byExtension = formatNameFor({ fileName: `file.${name}`, source: '' });
  return [byLanguage, byExtension].find((format) => format !== 'unknown');
}
