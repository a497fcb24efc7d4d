/** Makes a suspect of a word that the lexicon lacks. */
import type { Candidate, CandidateSearch } from '../candidates/candidate.ts';
import type { Passage } from '../../lookup/passage.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Word } from '../../lookup/words.ts';
import { measurer } from '../../model/classifier.ts';
import type { Model } from '../../model/model.ts';
import { NO_WORD } from '../../model/trie.ts';
import { type SlipOdds, slipOdds } from './slip-odds.ts';
import { type UnknownWord, placeOf } from '../../detect/suspect.ts';
import { UNKNOWN_WORD_FEATURES } from './unknown-word-features.ts';

/** Characters searched for a quotation's start. */
const QUOTATION_REACH = 300;
const OPENING_QUOTE = /(?:^|[\s([])['‘]/;

/** The noisy channel's log odds below which no known word is a fair reading. */
export const NO_SLIP_IN_SIGHT = -5;

const measure = measurer(UNKNOWN_WORD_FEATURES);

/** As in "wasnt'": an apostrophe that closes no quotation, after a word that lacks one. */
function hasStrayApostrophe({ text, tokens }: Passage, at: number, word: Word, nearest?: Candidate): boolean {
  const { start, end } = tokens[at];
  if (!nearest?.key.includes("'") || word.hasApostrophe || !/['’]/.test(text.charAt(end))) return false;
  return !OPENING_QUOTE.test(text.slice(Math.max(0, start - QUOTATION_REACH), start));
}

function suspectOf(model: Model, passage: Passage, at: number, slip: SlipOdds): UnknownWord {
  const word = passage.words[at] as Word;
  const features = measure({ model, passage, at, word, slip });
  const place = placeOf(passage.tokens, at, at, model.unknownWordClassifier.logOdds(features));
  const end = hasStrayApostrophe(passage, at, word, slip.nearest) ? place.end + 1 : place.end;
  const mayBeName = word.casing !== 'lower' && slip.odds < NO_SLIP_IN_SIGHT;
  const mayBeTerm =
    slip.odds < NO_SLIP_IN_SIGHT && (slip.asDerivation > -Infinity || model.scienceWords.has(word.stem));
  const isPlausible = mayBeName || mayBeTerm;
  return { ...place, end, type: 'unknown', nearest: slip.nearest, slipOdds: slip.odds, isPlausible, features };
}

export function weighUnknownWord(
  search: Vocabulary & CandidateSearch,
  passage: Passage,
  ids: readonly number[],
  at: number,
): UnknownWord {
  const { model } = search;
  const suspect = suspectOf(model, passage, at, slipOdds(search, passage, ids, at));
  const { entry, key, stem } = passage.words[at] as Word;
  if (!search.nearestTo(entry === NO_WORD ? stem : key).some(({ isUsers }) => isUsers)) return suspect;
  const apartFromLists = suspectOf(model, passage, at, slipOdds(search, passage, ids, at, "the model's words"));
  return { ...suspect, apartFromLists };
}
