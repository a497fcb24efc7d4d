import type { Dialect } from '../english/dialects.ts';
import type { SpellerOptions } from './options.ts';
import type { Passage } from './passage.ts';
import type { UserWords } from './user-words.ts';
import type { Word } from './words.ts';
import { Flag } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import type { SpanText } from '../text/span.ts';

/** The words that count as right: the model's in the accepted dialects, and the user's own. */
export interface Vocabulary {
  readonly model: Model;
  readonly userWords: UserWords;
  readonly options: SpellerOptions;
  /** The project's terms that are one edit from a key. */
  readonly terms?: { near(key: string): readonly string[] };
  /** Whether the lexicon has the word as it was typed, in a dialect that is accepted. */
  knows(word: Word): boolean;
  /** The dialect to suggest in, given the one that a document leans to. */
  dialectFor(leaning: Dialect | undefined): Dialect | undefined;
}

/** Cuts text into words and looks them up. */
export interface PassageReader {
  wordOf(text: string): Word;
  read(span: SpanText): Passage;
}

/** What a project's own text says of word pairs. */
export interface ProjectPhrases {
  /** How much the project's text speaks for a word between these two, as a log. */
  phraseSupport(previous: number, id: number, next?: number): number;
}

export function isInAcceptedDialect({ model, options }: Vocabulary, entry: number): boolean {
  return options.dialects.some((dialect) => model.lexicon.has(entry, Flag[dialect]));
}
