/** Asks the sentence model about one passage, as it was typed or with an edit made. */
import { networkTokens } from '../../lookup/network-tokens.ts';
import type { Passage } from '../../lookup/passage.ts';
import { registerOf } from '../../lookup/shapes.ts';
import { wordShape } from '../../lookup/words.ts';
import type { Model } from '../../model/model.ts';
import { type Bounds, boundsAround } from '../../model/sentence-model.ts';
import { Mark, idAt } from '../../text/tokenizer.ts';
import { listedSound } from '../grammar/articles.ts';
import { type Edit, logShareOf, typedWord } from './edits.ts';

/** Log probabilities, in the place of an edit. */
export interface Fit {
  readonly typed: number;
  readonly edited: number;
}

export class SentenceReading {
  readonly tokens: readonly number[];

  constructor(
    private readonly model: Model,
    private readonly passage: Passage,
    private readonly ids: readonly number[],
  ) {
    this.tokens = networkTokens(model.sentence, passage, ids);
  }

  /** For edits of one place, which is read once. */
  fitsOf(edits: readonly Edit[]): Fit[] {
    const { sentence } = this.model;
    const [{ before, after }] = edits;
    sentence.moveBetween(this.tokens, before, after);
    const typed = this.fitOfTyped(edits[0]);
    const ofFirstWords = edits.map(({ ids }) => sentence.logProbability(ids[0] ?? Mark.none));
    return edits.map((edit, at) => ({ typed, edited: ofFirstWords[at] + this.gainOfSecondWord(edit) }));
  }

  /** As a log, how much likelier an edit makes the word on either side of it. */
  gainOfNeighbours(edit: Edit): number {
    const { tokens, ids } = this;
    const { before, after } = edit;
    const edited = this.tokensWith(edit);
    const shift = edited.length - tokens.length;
    const bounds = boundsAround(tokens, before, after);
    const editedBounds = { first: bounds.first, last: bounds.last + shift };
    const gainAt = (at: number, editedAt: number): number => {
      const id = idAt(ids, at);
      // The model is never asked for a mark.
      if (id < Mark.unknown) return 0;
      return this.fitAt(edited, editedAt, id, editedBounds) - this.fitAt(tokens, at, id, bounds);
    };
    return gainAt(before, before) + gainAt(after, after + shift);
  }

  /** As a log, how much likelier an edit is than what was typed, once another edit has been made elsewhere. */
  ratioAfter(made: Edit, edit: Edit): number {
    const { sentence } = this.model;
    const edited = this.tokensWith(made);
    const shift = edit.before > made.before ? edited.length - this.tokens.length : 0;
    sentence.moveBetween(edited, edit.before + shift, edit.after + shift);
    return sentence.logProbability(edit.ids[0] ?? Mark.none) - this.fitOfTyped(edit);
  }

  /** The model must be at the edit's place. */
  private fitOfTyped(edit: Edit): number {
    const { sentence, lexicon } = this.model;
    const word = typedWord(this.passage, edit);
    if (!word) return sentence.logProbability(Mark.none);
    return sentence.logProbability(this.ids[edit.before + 1]) + logShareOf(lexicon, word);
  }

  /** Two words for one are a replacement, and then a missing word. */
  private gainOfSecondWord(edit: Edit): number {
    if (edit.ids.length < 2) return 0;
    const { sentence } = this.model;
    sentence.moveBetween(this.tokensWith(edit), edit.before + 1, edit.before + 3);
    return sentence.logProbability(edit.ids[1]) - sentence.logProbability(Mark.none);
  }

  private fitAt(tokens: readonly number[], at: number, id: number, bounds: Bounds): number {
    this.model.sentence.moveBetween(tokens, at - 1, at + 1, bounds);
    return this.model.sentence.lift(id);
  }

  private tokensWith(edit: Edit): number[] {
    const { sentence, lexicon } = this.model;
    const { before, after, ids } = edit;
    const typedCasing = typedWord(this.passage, edit)?.casing ?? 'lower';
    const written = ids.map((id, at) => {
      const shape = wordShape('', id, at === 0 ? typedCasing : 'lower', listedSound(lexicon, id));
      return sentence.tokenOf(id, registerOf(this.passage) + shape);
    });
    return this.tokens.toSpliced(before + 1, after - before - 1, ...written);
  }
}
