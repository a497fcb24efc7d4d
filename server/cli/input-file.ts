/** Reads an input, and finds the problems in it that the run is about. */
import { basename, resolve } from 'node:path';
import type { DocumentPlace } from '../checker/checker.ts';
import { isData } from '../checker/document-kind.ts';
import type { Warn } from '../checker/errors.ts';
import type { Problem } from '../checker/problem.ts';
import type { Profile } from '../checker/profile.ts';
import { overlapTest } from '../checker/ranges.ts';
import type { ProjectPlace } from '../checker/terms/document-terms.ts';
import { documentFrom, readDocument } from '../workspace/files/documents.ts';
import type { Decoded } from '../workspace/files/encoding.ts';
import { placeOf } from '../workspace/terms/membership.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Input } from './inputs.ts';

export interface InputFile {
  readonly place: DocumentPlace;
  readonly profile: Profile;
  readonly project: ProjectPlace | undefined;
  readonly bytes: Buffer;
  readonly content: Decoded;
}

export const PARTLY_STAGED = 'it has changes that are not staged';
const MESSAGE_FOR_HOOK = /[/\\]\.git[/\\](?:.*[/\\])?(?:COMMIT_EDITMSG|MERGE_MSG)$/;

async function read({ path, change }: Input, { settings }: Profile): Promise<ReturnType<typeof readDocument>> {
  if (change?.staged === undefined) return readDocument(path, settings);
  const { readBlob } = await import('../workspace/git/changes.ts');
  return documentFrom(readBlob(change.repository, change.staged), path, settings.encoding);
}

/** Gives undefined for a file that is skipped. `piped` is the content, where it came from standard input. */
export async function openInput(
  input: Input,
  workspace: Workspace,
  tell: Warn,
  piped?: Buffer,
): Promise<InputFile | undefined> {
  // A commit message goes by the settings of the tree that is being committed, which may well leave out `.git`.
  const path = MESSAGE_FOR_HOOK.test(input.path) ? resolve(basename(input.path)) : input.path;
  const place = { path, languageId: undefined };
  const profile = await workspace.profileFor(place);
  if (!profile.covers(path)) {
    if (input.isNamed) tell('Not checked: the settings leave it out.');
    return undefined;
  }
  if (input.isNamed && !profile.format && isData(place, path))
    tell('Not checked: it is data, such as a log, a table or a lock file.');
  const file: ReturnType<typeof readDocument> = piped
    ? documentFrom(piped, path, profile.settings.encoding)
    : await read(input, profile);
  const project = placeOf(input.membership);
  if (file.skipped === undefined) return { place, profile, project, bytes: file.bytes, content: file.content };
  if (input.isNamed || file.isPastLimit) tell(`Not checked: ${file.skipped}.`);
  return undefined;
}

/** All of them, unless the run is only about changes. */
export async function inScope(
  { change }: Input,
  { profile }: InputFile,
  problems: readonly Problem[],
  text: string,
): Promise<readonly Problem[]> {
  if (!change || change.before.length === 0 || problems.length === 0) return problems;
  const { changedLines } = await import('./changed-lines.ts');
  return problems.filter(overlapTest(changedLines(change, text, profile.settings.encoding)));
}
