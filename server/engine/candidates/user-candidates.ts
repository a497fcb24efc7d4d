import type { Candidate, CandidateSources } from './candidate.ts';
import { editDistance } from './edit-distance.ts';
import { NO_WORD } from '../model/trie.ts';
import { Mark } from '../text/tokenizer.ts';

/** A user who adds a word is about to use it again: this is the frequency of a word like "giraffe", times ten. */
const USER_WORD_FREQUENCY = Math.log(1e-5);
const MOST_EDITS = 2;
/** A shorter key is allowed one edit. */
const SHORTEST_FOR_MOST_EDITS = 5;

function isClose(key: string, own: string): boolean {
  if (Math.abs(own.length - key.length) > MOST_EDITS) return false;
  // Comparing one end first spares nearly all of a long list the full distance.
  if (own[0] !== key[0] && own.at(-1) !== key.at(-1)) return false;
  return editDistance(key, own) <= (key.length >= SHORTEST_FOR_MOST_EDITS ? MOST_EDITS : 1);
}

/** The words of the user's lists, and the project's terms. */
export function userCandidates({ userWords, terms, errorModel, model }: CandidateSources, key: string): Candidate[] {
  const spellings = new Map(terms?.near(key).map((term) => [term, term]));
  for (const [own, spelling] of userWords.suggested) if (isClose(key, own) && own !== key) spellings.set(own, spelling);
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
