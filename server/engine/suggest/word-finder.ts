/** Finding a word that one cannot spell: by a pattern with wildcards, or by its sound. */
import { kgramsOf } from '../model/kgram-index.ts';
import { Flag } from '../model/lexicon.ts';
import { metaphones } from '../model/sound-index.ts';
import type { Speller } from '../speller.ts';
import { edgedCodes, keyOf } from '../text/keys.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';
import { LONGEST_WORD } from '../candidates/candidates.ts';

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

function isOffered({ model: { lexicon }, options }: Speller, entry: number): boolean {
  return !lexicon.has(entry, Flag.unsuggested) && options.dialects.some((dialect) => lexicon.has(entry, Flag[dialect]));
}

/** The entries that match a pattern in which `*` stands for any letters, commonest first. */
export function matchingEntries(speller: Speller, pattern: string): number[] {
  const { lexicon, kgrams } = speller.model;
  const pieces = keyOf(pattern).split(/\*+/);
  const known = pieces.flatMap((piece, at) =>
    kgramsOf(edgedCodes(piece).slice(at === 0 ? 0 : 1, at === pieces.length - 1 ? undefined : -1)),
  );
  const [rarest] = known.sort((a, b) => kgrams.count(a) - kgrams.count(b));
  // A pattern such as "a*" has no trigram to narrow by.
  const entries =
    rarest === undefined ? Array.from({ length: lexicon.size - FIRST_WORD_ID }, (_, at) => FIRST_WORD_ID + at) : [];
  if (rarest !== undefined) kgrams.forEachWordWith(rarest, lexicon.size, (entry) => entries.push(entry));
  return entries
    .filter((entry) => {
      const key = lexicon.key(entry);
      return matchesPattern(key, pieces) && isOffered(speller, entry) && (!key.endsWith("'s") || pattern.includes("'"));
    })
    .sort((a, b) => lexicon.logFrequency(b) - lexicon.logFrequency(a));
}

/** Soundex lumps many sounds together, so its matches come after any likely one of the finer key's. */
const SOUNDEX_ONLY = 12;
const FREQUENCY_WEIGHT = 0.4;

export function entriesSoundingLike(speller: Speller, word: string): number[] {
  const {
    model: { lexicon, sounds },
    channel,
  } = speller;
  const key = keyOf(word);
  if (key.length > LONGEST_WORD || metaphones(key).length === 0) return [];
  const fine = new Set(sounds.byMetaphone(key, Infinity));
  const score = (entry: number): number =>
    FREQUENCY_WEIGHT * lexicon.logFrequency(entry) -
    channel.cost(key, lexicon.key(entry)) / 2 -
    (fine.has(entry) ? 0 : SOUNDEX_ONLY);
  return [...new Set([...fine, ...sounds.bySoundex(key, Infinity)])]
    .filter((entry) => isOffered(speller, entry) && !lexicon.key(entry).endsWith("'s"))
    .map((entry) => ({ entry, score: score(entry) }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
