import { NO_WORD } from '../../model/trie.ts';
import { Mark } from '../../text/tokenizer.ts';
import type { Candidate, CandidateSources } from './candidate.ts';

/** A user who adds a word is about to use it again: this is the frequency of a word like "giraffe", times ten. */
const USER_WORD_FREQUENCY = Math.log(1e-5);

/** The words of the user's lists, and some `terms` of the project. */
export function userCandidates(
  { userWords, errorModel, model }: CandidateSources,
  key: string,
  terms: readonly string[] = [],
): Candidate[] {
  const spellings = new Map([...terms.map((term) => [term, term] as const), ...userWords.near(key)]);
  return [...spellings].map(([own, spelling]) => ({
    spelling,
    key: own,
    entry: NO_WORD,
    ids: [Mark.unknown],
    cost: errorModel.cost(key, own),
    logShare: USER_WORD_FREQUENCY - model.lexicon.logFrequency(Mark.unknown),
    isUsers: true,
  }));
}
