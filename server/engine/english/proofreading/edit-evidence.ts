/** What the language models say of an edit. It is costly, and so is kept with the passage. */
import { fitUnder, surroundingsOf } from '../../model/context-fit.ts';
import type { Model } from '../../model/model.ts';
import { type Edit, type Search, logShareOf, typedWord } from './edits.ts';
import type { Fit } from './sentence-reading.ts';

/** As logs, how much likelier an edit makes the phrase under each n-gram model. */
export interface NgramRatios {
  readonly writtenNgrams: number;
  readonly generalNgrams: number;
}

export interface Evidence extends NgramRatios {
  /** The screen's log odds that something is wrong there. */
  readonly screen: number;
  /** The sentence model's, in the edit's place. */
  readonly fit: Fit;
  /** As a log, how much likelier the edit makes the words beside it. */
  readonly neighbours: number;
  /** Of the typed word and the word in its place. */
  readonly similarity: number;
}

/** For edits of one place. */
export function ngramRatiosOf(model: Model, { passage, ids }: Search, edits: readonly Edit[]): NgramRatios[] {
  const [{ before, after }] = edits;
  const surroundings = surroundingsOf(ids, before + 1, after - 1);
  const word = typedWord(passage, edits[0]);
  const share = word ? logShareOf(model.lexicon, word) : 0;
  const written = (middle: readonly number[]): number => fitUnder(model, model.written, surroundings, middle);
  const general = (middle: readonly number[]): number => fitUnder(model, model.general, surroundings, middle);
  const typed = ids.slice(before + 1, after);
  const [writtenAsTyped, generalAsTyped] = [written(typed) + share, general(typed) + share];
  return edits.map((edit) => ({
    writtenNgrams: written(edit.ids) - writtenAsTyped,
    generalNgrams: general(edit.ids) - generalAsTyped,
  }));
}

export function similarityOf({ sentence }: Model, { passage, ids }: Search, edit: Edit): number {
  const isWordForWord = edit.ids.length === 1 && typedWord(passage, edit) !== undefined;
  return isWordForWord ? sentence.similarity(ids[edit.before + 1], edit.ids[0]) : 0;
}
