import type { ErrorModel } from '../../model/error-model.ts';
import { Flag, type Lexicon } from '../../model/lexicon.ts';
import { NO_WORD } from '../../model/trie.ts';
import type { PassageReader, Vocabulary } from '../vocabulary.ts';

/** A word that a typed one may stand for. */
export interface Candidate {
  readonly spelling: string;
  readonly key: string;
  /** Its lexicon entry, or `NO_WORD` for a user's word or several words. */
  readonly entry: number;
  /** Its tokens in the language model. */
  readonly ids: readonly number[];
  /** −log P(typed | candidate). */
  readonly cost: number;
  /**
   * The log of its share of the tokens that have its ids: below 0 for a word that the language
   * model has only as "unknown".
   */
  readonly logShare: number;
  /** Whether it comes from the user's lists, or the project's terms. */
  readonly isUsers?: true;
}

/** Where candidates come from, and what prices them. */
export interface CandidateSources extends Vocabulary {
  readonly errorModel: ErrorModel;
}

export interface CandidateSearch {
  /** The few words that an unknown key is most likely a slip for, whatever its context. */
  nearestTo(key: string): readonly Candidate[];
}

/** Leaving off a capital or an accent, or using another dialect's spelling, is cheaper than any slip. */
const SAME_WORD_COST = 1.5;

export function isTwoWords({ key }: Candidate): boolean {
  return /[ -]/.test(key);
}

export function entryCandidate(lexicon: Lexicon, entry: number, cost: number): Candidate {
  const id = lexicon.contextId(entry);
  return {
    spelling: lexicon.spelling(entry),
    key: lexicon.key(entry),
    entry,
    ids: [id],
    cost,
    logShare: lexicon.logFrequency(entry) - lexicon.logFrequency(id),
  };
}

export function costed({ model: { lexicon }, errorModel }: CandidateSources, key: string, entry: number): Candidate {
  const intended = lexicon.key(entry);
  return entryCandidate(lexicon, entry, intended === key ? SAME_WORD_COST : errorModel.cost(key, intended));
}

export function isSuggested({ model }: CandidateSources, entry: number): boolean {
  const { lexicon, misspellings } = model;
  return entry !== NO_WORD && !lexicon.has(entry, Flag.unsuggested) && !misspellings.has(lexicon.key(entry));
}

export function misreadEntries(sources: CandidateSources, key: string): number[] {
  return sources.errorModel.readings(key).map((reading) => sources.model.lexicon.trie.find(reading));
}

/** All that it takes to find the suspects in a passage. Each step asks for only its own part. */
export interface SearchableVocabulary extends PassageReader, Vocabulary, CandidateSearch {}
