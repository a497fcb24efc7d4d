/** The edits that could mend a place in a sentence of known words. */
import { Sound, listedSound, soundAfter } from '../grammar/articles.ts';
import { ADDED_APOSTROPHE, POSSESSIVE_SHARE } from '../grammar/clitics.ts';
import { BEFORE_VERBS } from '../grammar/verbs.ts';
import { type Passage, isJoined, isOrdinaryWord, isSpacedFromNext, startsSentence } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import type { Confusion, SlipKind } from '../../model/confusion-sets.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { NO_WORD } from '../../model/trie.ts';
import { FIRST_WORD_ID, Mark } from '../../text/tokenizer.ts';
import { endsInApostrophe, isInSetPhrase } from '../spelling/accepted-words.ts';
import { undoesDisagreement } from './agreement.ts';

/** Puts `ids` in place of the tokens between two others: one token, or none where a word is missing. */
export interface Edit extends Confusion {
  readonly before: number;
  readonly after: number;
}

/** A token, or the space after it. */
export interface Place {
  readonly at: number;
  readonly isOfSpace: boolean;
}

/** A passage whose tokens are read as `ids`. */
export interface Search {
  readonly passage: Passage;
  readonly ids: readonly number[];
  /** The tokens that are not to be doubted. */
  readonly closed: ReadonlySet<number>;
}

/** The marks that a missing word may follow, and that it may come before, beside words, numbers and code. */
const BEFORE_MISSING: readonly number[] = [Mark.comma, Mark.close, Mark.quote];
const AFTER_MISSING: readonly number[] = [Mark.open, Mark.quote];
/** Set so that "a SSH key" and a noun in a verb's place are found, and "go to setup mode" is not. */
const UNSEEN_BY_MODELS = 3.5;

/** The word that an edit replaces or removes. */
export function typedWord({ words }: Passage, { before, after }: Edit): Word | undefined {
  return after - before > 1 ? words[before + 1] : undefined;
}

/** The first and last tokens that an edit is about: the word that it changes, or the words beside its space. */
export function tokensOf({ words }: Passage, { before, after }: Edit): [first: number, last: number] {
  if (after - before > 1) return [before + 1, before + 1];
  return [words[before] ? before : after, words[after] ? after : before];
}

/** The log of a word's share of its token: below 0 for one that the language models have only as a kind. */
export function logShareOf(lexicon: Lexicon, { entry, contextId, key, stem }: Word): number {
  if (contextId >= FIRST_WORD_ID) return 0;
  const isUnlistedPossessive = key !== stem && lexicon.key(entry) === stem;
  return lexicon.logFrequency(entry) + (isUnlistedPossessive ? POSSESSIVE_SHARE : 0) - lexicon.logFrequency(contextId);
}

/** A possessive that the language models lack has no confusion set, but may be a plural or a verb. */
function asPlural(lexicon: Lexicon, word: Word): Confusion[] {
  const plural = lexicon.trie.find(word.key.replace("'", ''));
  const id = plural === NO_WORD ? Mark.none : lexicon.contextId(plural);
  return id < FIRST_WORD_ID ? [] : [{ ids: [id], kind: 'addedApostrophe', logSlip: ADDED_APOSTROPHE }];
}

function mayBeWrong(model: Model, { passage, closed }: Search, at: number): boolean {
  if (closed.has(at) || !isOrdinaryWord(passage, at)) return false;
  // The language models misread both: a set phrase as its parts, and a dropped letter as the end of a quotation.
  return !isInSetPhrase(model, passage, at) && !endsInApostrophe(model.lexicon, passage, at - 2);
}

function mayLackWordAfter({ passage, ids, closed }: Search, at: number): boolean {
  const isOpenWord = (position: number): boolean => passage.words[position] !== undefined && !closed.has(position);
  const fits = (id: number, marks: readonly number[]): boolean => id >= Mark.number || marks.includes(id);
  // Whoever is thanked may follow at once: "Thanks Ada for the report".
  if (passage.words[at]?.key === 'thanks' && startsSentence(passage, at)) return false;
  if (!isSpacedFromNext(passage, at) || !(isOpenWord(at) || isOpenWord(at + 1))) return false;
  return fits(ids[at], BEFORE_MISSING) && fits(ids[at + 1], AFTER_MISSING);
}

/** 1 where the edit makes "a" or "an" agree with the sound after it; -1 where it makes them clash; else 0. */
export function articleAgreement(lexicon: Lexicon, { words }: Passage, { before, after, ids }: Edit): number {
  const nextSound = words[after]?.sound ?? Sound.unsure;
  const wantedByPrevious = soundAfter(words[before]?.key ?? '');
  if (ids.length === 0) return wantedByPrevious * nextSound;
  const ofLast = soundAfter(lexicon.spelling(ids[ids.length - 1])) * nextSound;
  return ofLast || wantedByPrevious * listedSound(lexicon, ids[0]);
}

/** A word beside its like is left to repeats.ts. */
function mayBeExtra(passage: Passage, at: number): boolean {
  const { words, ids } = passage;
  return words[at]?.casing === 'lower' && !isJoined(passage, at) && ids[at] !== ids[at - 1] && ids[at] !== ids[at + 1];
}

/** Raises the rate of two slips that the models let pass: the corpus is full of "to setup", and has few abbreviations. */
function rateInPlace({ words }: Passage, before: number, { kind, logSlip }: Confusion): number {
  const isJoinedVerb = kind === 'joined' && BEFORE_VERBS.has(words[before]?.key ?? '');
  const isBeforeAbbreviation = kind === 'article' && words[before + 2]?.casing === 'upper';
  return isJoinedVerb || isBeforeAbbreviation ? logSlip + UNSEEN_BY_MODELS : logSlip;
}

function isPossible(lexicon: Lexicon, passage: Passage, edit: Edit): boolean {
  const at = edit.before + 1;
  // Only the sound decides between "a" and "an", and that of a number or of code is unknown.
  if (edit.kind === 'article') return articleAgreement(lexicon, passage, edit) > 0;
  if (edit.kind === 'extra') return mayBeExtra(passage, at);
  if (edit.kind === 'missing') return articleAgreement(lexicon, passage, edit) >= 0;
  return !undoesDisagreement(lexicon, passage, at, edit);
}

function confusionsAt(
  model: Model,
  { passage, ids }: Search,
  { at, isOfSpace }: Place,
  kinds?: readonly SlipKind[],
): Confusion[] {
  if (isOfSpace) return model.confusions.of(Mark.none, kinds);
  const word = passage.words[at];
  if (!word) return [];
  if (ids[at] === Mark.possessive) return kinds ? [] : asPlural(model.lexicon, word);
  return model.confusions.of(word.entry, kinds);
}

/** Of any kind, or only of some `kinds`. */
export function editsAt(model: Model, search: Search, place: Place, kinds?: readonly SlipKind[]): Edit[] {
  const confusions = confusionsAt(model, search, place, kinds);
  if (confusions.length === 0) return [];
  if (!(place.isOfSpace ? mayLackWordAfter(search, place.at) : mayBeWrong(model, search, place.at))) return [];
  const before = place.isOfSpace ? place.at : place.at - 1;
  const after = place.at + 1;
  return confusions
    .map((slip) => ({
      ids: slip.ids,
      kind: slip.kind,
      logSlip: rateInPlace(search.passage, before, slip),
      before,
      after,
    }))
    .filter((edit) => isPossible(model.lexicon, search.passage, edit));
}
