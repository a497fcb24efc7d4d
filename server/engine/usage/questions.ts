/** What a check asked of its project. While the answers stay the same, so does its result. */
import { wordsOneEditFrom } from './neighbours.ts';
import { type ProjectPlace, type QuestionLog, filesWithPhrase, filesWithText, roughSizeOf, signsOf } from './signs.ts';

/** A log as plain data. */
export interface Questions {
  readonly signs: readonly string[];
  readonly inText: readonly string[];
  readonly neighbours: readonly string[];
  readonly phrases: readonly number[];
}

export const emptyLog = (): QuestionLog => ({
  signs: new Set(),
  inText: new Set(),
  neighbours: new Set(),
  phrases: new Set(),
});

export function questionsIn({ signs, inText, neighbours, phrases }: QuestionLog): Questions {
  return { signs: [...signs], inText: [...inText], neighbours: [...neighbours], phrases: [...phrases] };
}

export function answersTo(questions: Questions, place: ProjectPlace): string {
  return JSON.stringify([
    questions.signs.map((key) => [signsOf(place, key, true), signsOf(place, key, false)]),
    questions.inText.map((key) => filesWithText(place, key)),
    questions.neighbours.map((key) => wordsOneEditFrom(place, key)),
    questions.phrases.map((fact) => filesWithPhrase(place, fact)),
    questions.phrases.length > 0 && roughSizeOf(place),
  ]);
}
