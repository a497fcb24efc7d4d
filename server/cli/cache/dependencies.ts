import { readFileSync } from 'node:fs';
import { type ProjectPlace, type Questions, answersTo } from '../../checker/terms/file-facts.ts';
import { buildId } from '../../installation.ts';
import { digestOf } from '../../node/files/digest.ts';
import { infoOf } from '../../node/host.ts';
import { homeFolder } from '../../node/user-folders.ts';
import type { Service } from '../../service/service.ts';
import { type Lookup, answerTo } from '../../workspace/files/tracked-files.ts';
import type { Host } from '../../workspace/host.ts';

/** What a file's result rests on, beside the program, its flags and its settings. */
export interface Dependencies {
  readonly size: number;
  /** A digest of the file's bytes. */
  readonly content: string;
  readonly questions: Questions;
  /** A digest of the project's answers. */
  readonly answers: string;
}

export function answersOf(project: ProjectPlace | undefined, questions: Questions): string {
  return project ? digestOf(project.file, answersTo(questions, project)) : 'no project';
}

export function dependenciesOf(
  bytes: Uint8Array,
  project: ProjectPlace | undefined,
  questions: Questions,
): Dependencies {
  return { size: bytes.length, content: digestOf(bytes), questions, answers: answersOf(project, questions) };
}

/** They say where the user's words and dictionaries are. */
const VARIABLES = /^(?:XDG_(?:CONFIG_HOME|DATA_HOME|DATA_DIRS)|DICPATH|(?:LOCAL)?APPDATA|Program(?:Data|Files))$/i;

/** All that goes into every result of a run: the program, its model and its surroundings. */
export function fingerprintOf(modelFiles: readonly Uint8Array[]): string {
  const variables = Object.entries(process.env).filter(([name]) => VARIABLES.test(name));
  return JSON.stringify([
    buildId(),
    modelFiles.map(({ length }) => length),
    process.version,
    process.cwd(),
    homeFolder(),
    variables.sort(),
  ]);
}

/** What was asked of a path, and a digest of the answer. */
export interface Observation extends Omit<Lookup, 'answer'> {
  readonly digest: string;
}

function observationOf({ question, path, answer }: Lookup): Observation {
  // A stamp would differ in every fresh clone.
  const isOfContent = question === 'stamp' && infoOf(path)?.isFile;
  try {
    return { question, path, digest: digestOf(isOfContent ? readFileSync(path) : String(answer)) };
  } catch (error) {
    return { question, path, digest: digestOf(String(error)) };
  }
}

/** Of the settings files, word lists and dictionaries that have been read or sought since this was last called. */
export const newObservations = ({ workspace }: Service): Observation[] => workspace.newLookups().map(observationOf);

/** Asks again what an earlier process asked. */
export async function stillHolds({ files }: Host, { question, path, digest }: Observation): Promise<boolean> {
  return observationOf({ question, path, answer: await answerTo(files, question, path) }).digest === digest;
}
