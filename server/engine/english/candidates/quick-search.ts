import { highest } from '../../common/maths.ts';
import { LONGEST_WORD } from '../grammar/orthography.ts';
import { type Candidate, type CandidateSources, costed, isSuggested, misreadEntries } from './candidate.ts';
import { splits } from './splits.ts';
import { userCandidates } from './user-candidates.ts';

const LIKELIEST = 6;
/** Of the words two edits away, only the commonest could change a verdict. */
const FARTHER_WORDS = 12;
const SHORTEST_FOR_TWO_EDITS = 6;

/** A quick search, for deciding whether an unknown word is a slip at all. */
export function likeliestCandidates(sources: CandidateSources, key: string): Candidate[] {
  if (key.length > LONGEST_WORD) return [];
  const { lexicon } = sources.model;
  const entries = new Set([...lexicon.trie.near(key, 1), ...misreadEntries(sources, key)]);
  if (key.length >= SHORTEST_FOR_TWO_EDITS) {
    const farther = highest(lexicon.trie.near(key, 2), FARTHER_WORDS, (entry) => lexicon.logFrequency(entry));
    for (const entry of farther) entries.add(entry);
  }
  const prior = ({ ids, cost, logShare }: Candidate): number =>
    ids.reduce((sum, id) => sum + lexicon.logFrequency(id), logShare - cost);
  const words = [...entries].filter((entry) => isSuggested(sources, entry)).map((entry) => costed(sources, key, entry));
  // The user's words take no other's place, so that leaving them out gives what there would be without them.
  return [[...words, ...splits(sources, key)], userCandidates(sources, key)].flatMap((some) =>
    highest(some, LIKELIEST, prior),
  );
}
