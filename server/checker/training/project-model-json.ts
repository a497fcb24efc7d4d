/** The file that `spellsense train` writes: JSON, so that it can be reviewed and merged. */
import type { ProjectData } from '../../engine/usage/project-model.ts';
import { UserError } from '../errors.ts';

const FORMAT = 'spellsense-project-model';
const VERSION = 1;

export function printProjectModel(data: ProjectData): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...data }, undefined, 1)}\n`;
}

export function parseProjectModel(text: string): ProjectData {
  let file: Partial<Record<string, unknown>> | null;
  try {
    file = JSON.parse(text) as typeof file;
  } catch {
    throw new UserError('it is truncated, or is not a project model; run `spellsense train` again');
  }
  if (file?.format !== FORMAT) throw new UserError('it is not a project model');
  if (file.version !== VERSION)
    throw new UserError(`it has format version ${String(file.version)}, and this Spellsense reads version ${VERSION}`);
  const { words, phrases } = file;
  const isWhole =
    Array.isArray(words) &&
    words.every((word) => typeof word === 'string') &&
    typeof phrases === 'object' &&
    phrases !== null &&
    Object.values(phrases).every((count) => typeof count === 'number' && count >= 0);
  if (!isWhole) throw new UserError('it is damaged; run `spellsense train` again');
  return { words, phrases: phrases as ProjectData['phrases'] };
}

/** True also of one that is empty, damaged or of another version: training may replace those. */
export function mayBeProjectModel(text: string): boolean {
  return text.trim() === '' || text.slice(0, 200).includes(FORMAT);
}
