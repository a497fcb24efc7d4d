import { complete } from '../engine/common/task.ts';
import { format } from '../formats/markup/file-name.ts';
import { Checker, NO_DOCUMENT } from './checker.ts';
import type { Problem } from './problem.ts';
import type { Profile } from './profile.ts';

/** What tools ask for: an extension, and the first word of a name such as `.eslintrc.json`. */
const EXTENSION = /\.[^.]*$/;
const HIDDEN_NAME = /^\.[^.]*/;

/** The problems' offsets are in the name. */
export async function checkName(name: string, isFolder: boolean, profile: Profile): Promise<readonly Problem[]> {
  const stem = isFolder ? name : name.replace(EXTENSION, '');
  const chosen = stem.replace(HIDDEN_NAME, (start) => ' '.repeat(start.length));
  const { problems } = await complete(new Checker(format, NO_DOCUMENT).check(chosen, profile));
  return problems;
}
