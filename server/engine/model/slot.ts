import type { Lexicon } from './lexicon.ts';
import { NOT_FOUND, type NgramModel } from './ngrams.ts';
import { Mark } from '../text/tokenizer.ts';

/** The token at a position, or `Mark.none` outside the passage. */
export function idAt(ids: ArrayLike<number>, at: number): number {
  return at >= 0 && at < ids.length ? ids[at] : Mark.none;
}

/** A gap in a sentence, in which words are tried under one n-gram model. What they share is looked up once. */
export class Slot {
  /** For the word last tried: log P(word | left), and the log probability of the two words that follow it. */
  left = 0;
  right = 0;
  /** How many words each of those three probabilities was looked up with. */
  readonly matched = [0, 0, 0];

  private previous = 0;
  private next = 0;
  private afterNext = 0;
  private history = NOT_FOUND;
  private future = NOT_FOUND;

  constructor(
    private readonly model: NgramModel,
    private readonly lexicon: Lexicon,
  ) {}

  moveTo(ids: ArrayLike<number>, at: number): void {
    const { model } = this;
    this.previous = idAt(ids, at - 1);
    const next = idAt(ids, at + 1);
    const afterNext = idAt(ids, at + 2);
    this.next = model.knows(next) ? next : Mark.none;
    this.afterNext = this.next > Mark.boundary && model.knows(afterNext) ? afterNext : Mark.none;
    this.history = this.previous > Mark.boundary ? model.bigram(idAt(ids, at - 2), this.previous) : NOT_FOUND;
    this.future = this.afterNext === Mark.none ? NOT_FOUND : model.bigram(this.next, this.afterNext);
  }

  fit(word: number): number {
    const { model, matched, previous, next, afterNext } = this;
    const into = model.bigram(previous, word);
    const out = next === Mark.none ? NOT_FOUND : model.bigram(word, next);
    const isKnown = model.knows(word);
    this.left = isKnown ? model.logProbabilityOf(this.history, into, previous, word) : this.lexicon.logFrequency(word);
    matched[0] = isKnown ? model.matched : 0;
    this.right = 0;
    matched[1] = 0;
    matched[2] = 0;
    if (next !== Mark.none) {
      this.right = model.logProbabilityOf(into, out, word, next);
      matched[1] = model.matched;
    }
    if (afterNext !== Mark.none) {
      this.right += model.logProbabilityOf(out, this.future, next, afterNext);
      matched[2] = model.matched;
    }
    return this.left + this.right;
  }
}
