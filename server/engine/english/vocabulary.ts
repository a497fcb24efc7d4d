import type { Passage } from '../lookup/passage.ts';
import type { UserWords } from '../lookup/user-words.ts';
import type { Word } from '../lookup/words.ts';
import { Flag } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import type { SpellerOptions } from '../options.ts';
import type { SpanText } from '../text/span.ts';
import type { Dialect } from './grammar/dialects.ts';

/** The words that count as right: the model's in the accepted dialects, and the user's own. */
export interface Vocabulary {
  readonly model: Model;
  readonly userWords: UserWords;
  readonly options: SpellerOptions;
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

export function isInAcceptedDialect({ model, options }: Vocabulary, entry: number): boolean {
  return options.dialects.some((dialect) => model.lexicon.has(entry, Flag[dialect]));
}
