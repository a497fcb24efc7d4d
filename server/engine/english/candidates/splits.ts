/** Two words typed as one. */
import { type Candidate, type CandidateSources, entryCandidate } from './candidate.ts';
import { Flag, type Lexicon } from '../../model/lexicon.ts';
import { NOT_FOUND } from '../../model/ngrams.ts';
import { NO_WORD } from '../../model/trie.ts';
import { Mark } from '../../text/tokenizer.ts';

/** The log frequency that a half needs: by its length, and then for any longer one. */
const LEAST_FREQUENCY_BY_LENGTH = [0, -6, -8.2, -11.5];
const LEAST_FREQUENCY = -16;

/** Whether an entry can be one half of two words typed as one. Short ones must be common, or anything would split. */
export function isPlainWord(lexicon: Lexicon, entry: number): boolean {
  if (entry === NO_WORD || lexicon.has(entry, Flag.unsuggested)) return false;
  return lexicon.logFrequency(entry) > (LEAST_FREQUENCY_BY_LENGTH[lexicon.length(entry)] ?? LEAST_FREQUENCY);
}

export function splits({ model: { lexicon, written }, errorModel }: CandidateSources, key: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (let at = 1; at < key.length; at++) {
    const head = lexicon.trie.find(key.slice(0, at));
    const tail = isPlainWord(lexicon, head) ? lexicon.trie.find(key.slice(at)) : NO_WORD;
    if (!isPlainWord(lexicon, tail)) continue;
    const [a, b] = [head, tail].map((entry) => entryCandidate(lexicon, entry, 0));
    const joined = (separator: string, ids: number[]): Candidate => {
      const spaced = a.key + separator + b.key;
      return {
        spelling: a.spelling + separator + b.spelling,
        key: spaced,
        entry: NO_WORD,
        ids,
        cost: errorModel.cost(key, spaced),
        logShare: a.logShare + b.logShare,
      };
    };
    candidates.push(joined(' ', [...a.ids, ...b.ids]));
    const hyphenated =
      written.bigram(a.ids[0], Mark.hyphen) !== NOT_FOUND && written.bigram(Mark.hyphen, b.ids[0]) !== NOT_FOUND;
    if (hyphenated && at > 1) candidates.push(joined('-', [...a.ids, Mark.hyphen, ...b.ids]));
  }
  return candidates;
}
