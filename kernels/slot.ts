/** A gap in a sentence, in which words are tried under one n-gram model. What they share is looked up once. */
import { logOf } from './maths';
import { Table, newRecord } from './memory';
import { NOT_FOUND, Ngrams, findBigram, knows, logProbabilityOf } from './ngrams';
import { BOUNDARY, NONE } from './tokens';

/** What the slot's `results` say of the word last tried. */
enum Result {
  /** log P(word | left), and the log probability of the two words that follow it. */
  left,
  right,
  /** How many words each of those three probabilities was looked up with. */
  matchedInto,
  matchedNext,
  matchedAfterNext,
}

@unmanaged
export class Slot {
  model: Ngrams;
  /** The lexicon's, for a word that the model lacks. */
  frequencyCosts: Table<u8>;
  results: Table<f64>;
  previous: i32;
  next: i32;
  afterNext: i32;
  /** The bigrams on either side of the gap. */
  history: i32;
  future: i32;
}

export function newSlot(model: Ngrams, frequencyCosts: Table<u8>, results: Table<f64>): Slot {
  const slot = newRecord<Slot>();
  slot.model = model;
  slot.frequencyCosts = frequencyCosts;
  slot.results = results;
  return slot;
}

export function moveSlot(slot: Slot, before: i32, previous: i32, next: i32, afterNext: i32): void {
  const model = slot.model;
  slot.previous = previous;
  slot.next = knows(model, next) ? next : NONE;
  slot.afterNext = slot.next > BOUNDARY && knows(model, afterNext) ? afterNext : NONE;
  slot.history = previous > BOUNDARY ? findBigram(model, before, previous) : NOT_FOUND;
  slot.future = slot.afterNext == NONE ? NOT_FOUND : findBigram(model, next, afterNext);
}

/** The log probability of a word in the gap, and of the two after it. */
export function fitInSlot(slot: Slot, word: i32): f64 {
  const model = slot.model;
  const results = slot.results;
  const into = findBigram(model, slot.previous, word);
  const out = slot.next == NONE ? NOT_FOUND : findBigram(model, word, slot.next);
  const isKnown = knows(model, word);
  const left = isKnown
    ? logProbabilityOf(model, slot.history, into, slot.previous, word)
    : logOf(slot.frequencyCosts[word]);
  results[Result.matchedInto] = isKnown ? model.matched : 0;
  results[Result.matchedNext] = 0;
  results[Result.matchedAfterNext] = 0;
  let right: f64 = 0;
  if (slot.next != NONE) {
    right = logProbabilityOf(model, into, out, word, slot.next);
    results[Result.matchedNext] = model.matched;
  }
  if (slot.afterNext != NONE) {
    right += logProbabilityOf(model, out, slot.future, slot.next, slot.afterNext);
    results[Result.matchedAfterNext] = model.matched;
  }
  results[Result.left] = left;
  results[Result.right] = right;
  return left + right;
}
