import { type ProjectPlace, type Questions, answersTo } from '../../checker/terms/document-terms.ts';
import { digestOf } from '../../workspace/files/digest.ts';

/** What a file's result rests on, beside the program, its flags and its settings. */
export interface Receipt {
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

export function receiptFor(bytes: Buffer, project: ProjectPlace | undefined, questions: Questions): Receipt {
  return { size: bytes.length, content: digestOf(bytes), questions, answers: answersOf(project, questions) };
}
