/** Finding a word that one cannot spell: by a pattern with wildcards, or by its sound. */
import { kgramsOf } from '../../model/kgram-index.ts';
import { Flag } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { edgedCodes, keyOf } from '../../text/keys.ts';
import { FIRST_WORD_ID } from '../../text/tokenizer.ts';
import type { CandidateSources } from '../candidates/candidate.ts';
import { isPossessive } from '../grammar/clitics.ts';
import { LONGEST_WORD } from '../grammar/orthography.ts';
import { metaphones } from '../grammar/sounds.ts';
import { type Vocabulary, isInAcceptedDialect } from '../vocabulary.ts';

/** Matches each piece as early as it can, which is enough for `*` and takes linear time. */
export function matchesPattern(key: string, pieces: readonly string[]): boolean {
  if (pieces.length === 1) return key === pieces[0];
  let at = pieces[0].length;
  for (const piece of pieces.slice(1, -1)) {
    const found = key.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  const last = pieces[pieces.length - 1];
  return key.startsWith(pieces[0]) && key.endsWith(last) && key.length - last.length >= at;
}

function isOffered(vocabulary: Vocabulary, entry: number): boolean {
  return !vocabulary.model.lexicon.has(entry, Flag.unsuggested) && isInAcceptedDialect(vocabulary, entry);
}

/** The letter trigrams that every match has. Only the outer pieces touch the word's edges. */
function requiredKgrams(pieces: readonly string[]): number[] {
  return pieces.flatMap((piece, at) => {
    const codes = edgedCodes(piece);
    const start = at === 0 ? 0 : 1;
    const end = at === pieces.length - 1 ? codes.length : codes.length - 1;
    return kgramsOf(codes.slice(start, end));
  });
}

function possibleMatches({ lexicon, kgrams }: Model, pieces: readonly string[]): number[] {
  const [rarest] = requiredKgrams(pieces).sort((a, b) => kgrams.count(a) - kgrams.count(b));
  // A pattern such as "a*" has no trigram to narrow by.
  if (rarest === undefined) return Array.from({ length: lexicon.size - FIRST_WORD_ID }, (_, at) => FIRST_WORD_ID + at);
  const entries: number[] = [];
  kgrams.forEachWordWith(rarest, lexicon.size, (entry) => entries.push(entry));
  return entries;
}

/** The entries that match a pattern in which `*` stands for any letters, commonest first. */
export function matchingEntries(vocabulary: Vocabulary, pattern: string): number[] {
  const { lexicon } = vocabulary.model;
  const pieces = keyOf(pattern).split(/\*+/);
  const wantsPossessives = pattern.includes("'");
  return possibleMatches(vocabulary.model, pieces)
    .filter((entry) => {
      const key = lexicon.key(entry);
      return matchesPattern(key, pieces) && isOffered(vocabulary, entry) && (wantsPossessives || !isPossessive(key));
    })
    .sort((a, b) => lexicon.logFrequency(b) - lexicon.logFrequency(a));
}

/** Soundex lumps many sounds together, so its matches come after any likely one of the finer key's. */
const SOUNDEX_ONLY = 12;
const FREQUENCY_WEIGHT = 0.4;
const ERROR_WEIGHT = 0.5;

export function entriesSoundingLike(sources: CandidateSources, word: string): number[] {
  const { lexicon, sounds } = sources.model;
  const key = keyOf(word);
  if (key.length > LONGEST_WORD || metaphones(key).length === 0) return [];
  const fine = new Set(sounds.byMetaphone(key, Infinity));
  const score = (entry: number): number =>
    FREQUENCY_WEIGHT * lexicon.logFrequency(entry) -
    ERROR_WEIGHT * sources.errorModel.cost(key, lexicon.key(entry)) -
    (fine.has(entry) ? 0 : SOUNDEX_ONLY);
  return [...new Set([...fine, ...sounds.bySoundex(key, Infinity)])]
    .filter((entry) => isOffered(sources, entry) && !isPossessive(lexicon.key(entry)))
    .map((entry) => ({ entry, score: score(entry) }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
