/** Weighs an unknown word as a slip for a known one against its being a new name or term. */
import type { Candidate, CandidateSearch } from '../candidates/candidate.ts';
import { caseCost, mayBeLowerCase } from '../candidates/case-cost.ts';
import { logAdd } from '../common/maths.ts';
import { LOG_TYPO_RATE, type UnknownWord, placeOf } from './suspect.ts';
import { compoundFrequency } from '../english/compounds.ts';
import { derivedFrequency } from '../english/derivations.ts';
import { FUNCTION_WORD, hasFunctionWord } from '../english/function-words.ts';
import { irregularForms } from '../english/irregular-forms.ts';
import { LONGEST_WORD } from '../english/letters.ts';
import { type Passage, isJoined, startsSentence } from '../lookup/passage.ts';
import type { Vocabulary } from '../lookup/vocabulary.ts';
import type { Word } from '../lookup/words.ts';
import { NO_SURROUNDINGS, contextFit, surroundingsOf } from '../model/context-fit.ts';
import type { Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { Mark } from '../text/tokenizer.ts';

/** The n-grams are overconfident about a word that they have never seen. */
const CONTEXT_WEIGHT = 0.6;
/**
 * What a listed term of up to six letters is worth in prose.
 * A longer one that is so near a word is more often a slip that got listed.
 */
const JARGON_FREQUENCY = Math.log(3e-8);
/** Two words run together are far rarer in prose than in code. */
const COMPOUND_IN_PROSE = -4;
/**
 * Error model costs, set by reading findings in source code.
 * Past the first, a name is more likely an abbreviation; past the second, a tagged word.
 */
const FARTHEST_SLIP_IN_NAME = 9;
const COMMON_SLIP = 4.2;
/**
 * The error model cost below which a slip is one that people make every time: a single letter for
 * a double, "ie" for "ei".
 */
const HABITUAL_SLIP = 2;

function mayBeMeant(passage: Passage, word: Word, { key, cost }: Candidate): boolean {
  if (key === word.key && word.casing !== 'lower') return false;
  // Outside prose, two words run together are a name.
  if (/[ -]/.test(key))
    return (
      word.casing !== 'upper' && (passage.kind === 'prose' || (passage.kind === 'comment' && hasFunctionWord(key)))
    );
  return !isNameLike(passage) || (!key.includes("'") && cost < FARTHEST_SLIP_IN_NAME);
}

/** An identifier, or a string too short to be a message. */
function isNameLike({ kind, tokens }: Passage): boolean {
  return kind === 'identifier' || (kind === 'string' && tokens.length <= 3);
}

/**
 * Programmers tag a word with a letter or two, as in "nevents" and "Errorf".
 * These are the words that a key may be, so tagged.
 */
function taggedWords(lexicon: Lexicon, key: string): string[] {
  return [key.slice(1), key.slice(2), key.slice(0, -1), key.slice(0, -2)].filter((rest) => {
    const entry = rest.length > 3 ? lexicon.trie.find(rest) : NO_WORD;
    return entry !== NO_WORD && lexicon.logFrequency(entry) > Math.log(2e-6);
  });
}

export function weighUnknownWord(
  search: Vocabulary & CandidateSearch,
  passage: Passage,
  ids: readonly number[],
  at: number,
  word: Word,
): [UnknownWord, Candidate | undefined] {
  const { model } = search;
  const { lexicon } = model;
  const { stem, casing } = word;
  const isProse = passage.kind === 'prose';
  const surroundings = passage.kind === 'identifier' ? NO_SURROUNDINGS : surroundingsOf(ids, at, at);
  const fit = (tokens: readonly number[]): number =>
    CONTEXT_WEIGHT * contextFit(model, surroundings, tokens) +
    (1 - CONTEXT_WEIGHT) * contextFit(model, NO_SURROUNDINGS, tokens);
  const isOpening = passage.kind === 'identifier' || startsSentence(passage, at) || isInTitle(passage, at);

  const tagged = isNameLike(passage) ? taggedWords(lexicon, stem) : [];
  let asSlip = -Infinity;
  let best: { candidate: Candidate; score: number } | undefined;
  for (const candidate of search.nearestTo(word.entry === NO_WORD ? stem : word.key)) {
    const isLowerCaseWord = mayBeLowerCase(lexicon, candidate);
    if (
      !mayBeMeant(passage, word, candidate) ||
      (tagged.length > 0 && candidate.cost > (tagged.includes(candidate.key) ? COMMON_SLIP / 2 : COMMON_SLIP))
    )
      continue;
    const score =
      LOG_TYPO_RATE +
      fit(candidate.ids) +
      candidate.logShare -
      candidate.cost -
      2 * caseCost(word, candidate, isOpening, isLowerCaseWord);
    asSlip = logAdd(asSlip, score);
    if (!best || score > best.score) best = { candidate, score };
  }

  const isName = casing !== 'lower' && passage.kind !== 'identifier';
  const newWord = isName ? Mark.name : Mark.unknown;
  const letters = logAdd(
    model.nameLetters.logProbability(stem),
    isProse && isName ? -Infinity : model.jargonLetters.logProbability(stem),
  );
  const isShortEnough = stem.length <= LONGEST_WORD;
  const derived = isShortEnough ? derivedFrequency(model, stem) : -Infinity;
  // Programmers' lists hold their common misspellings too.
  const isJargon = model.attested.has(stem, 'jargon') && irregularForms(stem).length === 0;
  const isCompoundLikely = isShortEnough && (!isProse || isName || isJoined(passage, at));
  const built = Math.max(
    derived,
    isCompoundLikely ? compoundFrequency(model, stem) + (isProse ? COMPOUND_IN_PROSE : 0) : -Infinity,
    isJargon ? JARGON_FREQUENCY - Math.max(0, stem.length - 6) : -Infinity,
  );
  const asNewWord = fit([newWord]) + logAdd(letters, built - lexicon.logFrequency(newWord));
  const place = placeOf(passage.tokens, at, at, asSlip - asNewWord);
  const end = hasStrayApostrophe(passage, at, best?.candidate) ? place.end + 1 : place.end;
  const isCompound =
    best?.candidate.key.split(/[ -]/).filter((part) => part.length > 1).length === 2 &&
    best.candidate.ids.every((id) => id === Mark.hyphen || lexicon.logFrequency(id) < FUNCTION_WORD);
  const isHabitual =
    casing === 'lower' && !isJargon && stem.length > 4 && (best?.candidate.cost ?? Infinity) < HABITUAL_SLIP;
  let excuse: UnknownWord['excuse'];
  if (isJargon) excuse = 'jargon';
  else if (derived > -Infinity) excuse = 'derivation';
  else if (isCompound) excuse = 'compound';
  return [{ ...place, end, type: 'unknown', nearest: best?.candidate.key, excuse, isHabitual }, best?.candidate];
}

/** In a heading or a title every word has a capital, so one more says little. */
function isInTitle({ words }: Passage, at: number): boolean {
  const others =
    words.length > 14
      ? []
      : words.filter((word, position) => position !== at && word !== undefined && word.key.length > 3);
  return others.length > 0 && others.every((word) => word?.casing !== 'lower' && word?.isListed);
}

/** As in "doesnt'": an apostrophe that closes no quotation, after a word that lacks one. */
function hasStrayApostrophe({ text, tokens, words }: Passage, at: number, nearest: Candidate | undefined): boolean {
  if (!nearest?.key.includes("'") || words[at]?.key.includes("'") || !/['’]/.test(text.charAt(tokens[at].end)))
    return false;
  return !/(?:^|[\s([])['‘]/.test(text.slice(Math.max(0, tokens[at].start - 300), tokens[at].start));
}
