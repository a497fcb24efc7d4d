/** Checks the names of files, and of the folders that lead to them. */
import { basename, dirname, join, relative, sep } from 'node:path';
import { checkName } from '../checker/file-names.ts';
import type { Profile } from '../checker/profile.ts';
import { ancestors, pathWithin } from '../workspace/files/paths.ts';
import { SourceText } from '../workspace/source-text.ts';
import { type FileResult, type Job, setupOf } from './file-check.ts';
import { type FileFinding, describe } from './file-finding.ts';
import type { Input } from './inputs.ts';

export interface Name {
  readonly path: string;
  readonly isFolder: boolean;
  readonly profile: Profile;
}

/** The project does not choose where it is kept, so only folders below the current one, or the named one, count. */
function foldersOf({ path, foundIn = dirname(path) }: Input): string[] {
  const top = pathWithin(process.cwd(), path) === undefined ? foundIn : process.cwd();
  return ancestors(dirname(path))
    .filter((folder) => pathWithin(top, folder))
    .reverse();
}

/** Each once, and none for files that the settings leave out. */
export async function* namesOf(inputs: readonly Input[], job: Job): AsyncGenerator<Name> {
  // Names are read as identifiers, and are asked for even where those in code are not.
  const { service } = await setupOf({ ...job, overruling: { ...job.overruling, identifiers: true } });
  const profileFor = (path: string): Promise<Profile> => service.profileFor({ path, languageId: undefined });
  const seen = new Set<string>();
  for (const input of inputs) {
    const profile = await profileFor(input.path);
    if (!(await profile.covers(input.path))) continue;
    for (const folder of foldersOf(input).filter((other) => !seen.has(other))) {
      seen.add(folder);
      // A folder's own settings have a say in its name.
      yield { path: folder, isFolder: true, profile: await profileFor(join(folder, basename(folder))) };
    }
    yield { path: input.path, isFolder: false, profile };
  }
}

async function findingsInName({ path, isFolder, profile }: Name): Promise<FileFinding[]> {
  const name = basename(path);
  return (await checkName(name, isFolder, profile))
    .map((problem) => describe(problem, new SourceText(name), true))
    .map((finding) => ({
      ...finding,
      line: 1,
      column: 1,
      endLine: 1,
      endColumn: 1,
      message: `In the name: ${finding.message}`,
      isInName: true,
    }));
}

export async function checkNames(
  inputs: readonly Input[],
  job: Job,
  isWanted: (path: string) => boolean,
): Promise<FileResult[]> {
  const results: FileResult[] = [];
  for await (const named of namesOf(inputs, job)) {
    const { path } = named;
    const findings = await findingsInName(named);
    if (findings.length === 0 || !isWanted(path)) continue;
    const name = relative(process.cwd(), path).split(sep).join('/');
    results.push({ name, path, findings, isChecked: false, messages: [], fixCount: 0 });
  }
  return results;
}
