/**
 * What a project's index says of one word, as seen from one of its files. No answer may depend on that file's own
 * sentences: they never speak for themselves, and a check of one file does not read them.
 */
import { pluralOf, withoutPluralEnding } from '../english/grammar/inflections.ts';
import { CLASSES, Sign, factOf, wordHash } from './facts.ts';
import type { ProjectIndex } from './project-index.ts';

/** The words and phrases that the index has been asked about. Each way to ask it must be noted here. */
export interface QuestionLog {
  readonly signs: Set<string>;
  readonly inText: Set<string>;
  readonly neighbours: Set<string>;
  readonly phrases: Set<number>;
}

/** A document's project, and its path within it. */
export interface ProjectPlace {
  readonly index: ProjectIndex;
  readonly file: string;
  readonly questions?: QuestionLog;
}

/** Each is a number of files, but for the last two. */
export interface Signs {
  readonly dependency: number;
  readonly path: number;
  readonly name: number;
  readonly repeatedName: number;
  readonly codeSpan: number;
  /** Other files that have it in running text. */
  readonly inText: number;
  /** In how many different sentences and longer names the other files have it, up to `CLASSES`. */
  readonly sentences: number;
  readonly longerNames: number;
}

export const NO_SIGNS: Signs = {
  dependency: 0,
  path: 0,
  name: 0,
  repeatedName: 0,
  codeSpan: 0,
  inText: 0,
  sentences: 0,
  longerNames: 0,
};

/** A shorter word is not the singular of the one with an "s" more. */
const SHORTEST_SINGULAR = 3;

/** The word, and its plural or its singular. */
export function formsOf(key: string): string[] {
  const singular = withoutPluralEnding(key);
  if (singular === key) return [key, pluralOf(key)];
  if (singular.length < SHORTEST_SINGULAR || singular.endsWith('s')) return [key];
  // "mutexes", but not "mutexs".
  if (/(?:[sxz]|[cs]h)es$/.test(key)) return [key, singular, key.slice(0, -2)];
  return /(?:[xz]|[cs]h)$/.test(singular) ? [key] : [key, singular];
}

/** How many other files have a word in running text. This is known also of the lexicon's words. */
export function filesWithText({ index, file, questions }: ProjectPlace, key: string): number {
  questions?.inText.add(key);
  return index.otherFilesWith(factOf(Sign.inText, wordHash(key)), file);
}

const SIGNS_IN_CODE = [Sign.name, Sign.dependency, Sign.path, Sign.codeSpan];

/** Whether the project has a word in just this form. */
export function hasForm({ index, file }: ProjectPlace, key: string): boolean {
  const word = wordHash(key);
  const isInOthers = index.otherFilesWith(factOf(Sign.anywhere, word), file) > 0;
  return isInOthers || SIGNS_IN_CODE.some((sign) => index.filesWith(factOf(sign, word)) > 0);
}

/** The file's own code counts only if `countsOwnCode`. */
export function signsOf({ index, file, questions }: ProjectPlace, key: string, countsOwnCode: boolean): Signs {
  questions?.signs.add(key);
  const words = formsOf(key).map(wordHash);
  const inAny = (sign: number): number => Math.max(...words.map((word) => index.filesWith(factOf(sign, word))));
  const inOthers = (sign: number): number =>
    Math.max(...words.map((word) => index.otherFilesWith(factOf(sign, word), file)));
  const inCode = countsOwnCode ? inAny : inOthers;
  const classes = (first: number): number =>
    Array.from({ length: CLASSES }, (_, at) => inOthers(first + at)).filter((files) => files > 0).length;
  return {
    dependency: inAny(Sign.dependency),
    path: inAny(Sign.path),
    name: inCode(Sign.name),
    repeatedName: inCode(Sign.repeatedName),
    codeSpan: inCode(Sign.codeSpan),
    inText: inOthers(Sign.inText),
    sentences: classes(Sign.firstSentenceClass),
    longerNames: classes(Sign.firstNameClass),
  };
}

/** A project's size counts in steps of about a fifth, so that most edits leave other files' results as they were. */
const STEPS_PER_DOUBLING = 4;

/** That of the other files, in facts. A file has about one for each word of its text. */
export function roughSizeOf({ index: { data }, file }: ProjectPlace): number {
  const facts = data.factCount - (data.files.get(file)?.length ?? 0);
  return 2 ** (Math.round(STEPS_PER_DOUBLING * Math.log2(facts)) / STEPS_PER_DOUBLING);
}

export function filesWithPhrase({ index, file, questions }: ProjectPlace, fact: number): number {
  questions?.phrases.add(fact);
  return index.otherFilesWith(fact, file);
}
