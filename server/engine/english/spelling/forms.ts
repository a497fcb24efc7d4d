/** Words that are right but for their dialect or their capital. */
import type { CandidateSearch } from '../candidates/candidate.ts';
import { CERTAIN, type FixedMistake, placeOf } from '../../detect/suspect.ts';
import { type Passage, isJoined } from '../../lookup/passage.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Word } from '../../lookup/words.ts';
import { Flag } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import type { NgramModel } from '../../model/ngrams.ts';
import { NO_WORD } from '../../model/trie.ts';
import { casingOf } from '../../text/casing.ts';
import { Mark } from '../../text/tokenizer.ts';

/** Programmers write "linux" and "ascii" as they type them. */
function isProgrammersName({ attested, written, general }: Model, { stem, contextId }: Word): boolean {
  const usualness = (ngrams: NgramModel): number =>
    ngrams.knows(contextId) ? ngrams.logProbability(Mark.none, Mark.none, contextId) : -Infinity;
  return attested.has(stem, 'jargon') && usualness(written) > usualness(general);
}

/**
 * Gives 'acceptable' for a name whose capital is not worth asking for, and undefined if the word's
 * trouble is something else.
 */
export function wrongForm(
  search: Vocabulary & CandidateSearch,
  passage: Passage,
  at: number,
  word: Word,
): FixedMistake | 'acceptable' | undefined {
  const { lexicon } = search.model;
  const { words } = passage;
  const { entry, key, stem } = word;
  // A user's word gets this far only if its list minds capitals.
  const own = search.userWords.suggested.get(key);
  if (!word.isListed && own?.toLowerCase() === word.text.toLowerCase())
    return { ...placeOf(passage.tokens, at, at, CERTAIN / 2), type: 'capital', fixes: [own] };
  if (entry === NO_WORD) return undefined;
  const clitic = lexicon.key(entry) === key ? '' : key.slice(stem.length);
  const mistake = (type: 'dialect' | 'capital', fixed: number): FixedMistake => ({
    ...placeOf(passage.tokens, at, at, CERTAIN / 2),
    type,
    fixes: [lexicon.spelling(fixed) + clitic],
  });
  if (word.isListed) {
    const variant = lexicon.inDialect(entry, search.options.dialects[0]);
    return variant === entry ? undefined : mistake('dialect', variant);
  }
  const [nearest] = search.nearestTo(lexicon.key(entry));
  const lacksCapital = word.casing === 'lower' && !lexicon.has(entry, Flag.lower);
  if (!lacksCapital || nearest?.entry !== entry || casingOf(nearest.spelling) === 'upper') return undefined;
  // Some people write all of their name in lower case.
  const isInHandle = [at - 1, at + 1].some((beside) => words[beside]?.casing === 'lower' && !words[beside].isListed);
  return isInHandle || isJoined(passage, at) || isProgrammersName(search.model, word)
    ? 'acceptable'
    : mistake('capital', entry);
}
