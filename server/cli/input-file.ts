/** Reads an input, and finds the problems in it that the run is about. */
import { basename, resolve } from 'node:path';
import type { DocumentPlace } from '../checker/checker.ts';
import { isData } from '../checker/document-kind.ts';
import type { Warn } from '../checker/errors.ts';
import type { Problem } from '../checker/problem.ts';
import type { Profile } from '../checker/profile.ts';
import { overlapTest } from '../checker/ranges.ts';
import type { ProjectPlace } from '../checker/terms/file-facts.ts';
import { documentFileOf } from '../node/files/declared-encoding.ts';
import type { Service } from '../service/service.ts';
import { type ReadResult, documentFrom, readDocument } from '../workspace/files/documents.ts';
import type { Decoded } from '../workspace/host.ts';
import type { Input } from './inputs.ts';
import { placeOf } from './membership.ts';

export interface InputFile {
  readonly place: DocumentPlace;
  readonly profile: Profile;
  readonly project: ProjectPlace | undefined;
  readonly bytes: Uint8Array;
  readonly content: Decoded;
}

export const PARTLY_STAGED = 'it has changes that are not staged';
const MESSAGE_FOR_HOOK = /[/\\]\.git[/\\](?:.*[/\\])?(?:COMMIT_EDITMSG|MERGE_MSG)$/;

async function read({ host }: Service, { path, change }: Input, { settings }: Profile): Promise<ReadResult> {
  if (change?.staged === undefined) return readDocument(host.files, path, settings);
  const { readBlob } = await import('../node/git/changes.ts');
  return documentFrom(documentFileOf(readBlob(change.repository, change.staged), path, settings.encoding), path);
}

/** Gives undefined for a file that is skipped. `piped` is the content, where it came from standard input. */
export async function openInput(
  input: Input,
  service: Service,
  tell: Warn,
  piped?: Buffer,
): Promise<InputFile | undefined> {
  // A commit message goes by the settings of the tree that is being committed, which may well leave out `.git`.
  const path = MESSAGE_FOR_HOOK.test(input.path) ? resolve(basename(input.path)) : input.path;
  const place = { path, languageId: undefined };
  const profile = await service.profileFor(place);
  if (!(await profile.covers(path))) {
    if (input.isNamed) tell('Not checked: the settings leave it out.');
    return undefined;
  }
  if (input.isNamed && !profile.format && isData(place, path))
    tell('Not checked: it is data, such as a log, a table or a lock file.');
  const file = piped
    ? documentFrom(documentFileOf(piped, path, profile.settings.encoding), path)
    : await read(service, input, profile);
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

/** A forbidden word is certain, whether it has a fix or not. */
export function surerThan(least: number | undefined, problems: readonly Problem[]): readonly Problem[] {
  if (!least) return problems;
  return problems.filter(
    (problem) => problem.code === 'forbidden-word' || (problem.fixes()[0]?.confidence ?? 0) >= least,
  );
}
