/** How sure a fix for an unknown word is. `npm run eval -- FOLDER --confidence` shows how well these chances come true. */
import { showsEnglish } from '../detect/foreign.ts';
import type { Evidence } from '../lookup/document-counts.ts';
import { sigmoid } from '../common/maths.ts';
import { ALL_DIALECTS } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { type Passage, isJoined, startsSentence } from '../lookup/passage.ts';
import type { Speller } from '../speller.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Word } from '../lookup/words.ts';
import type { Suggestion } from './ranking.ts';

export interface Slip {
  readonly passage: Passage;
  /** The passage's ids, with its clear slips put right. */
  readonly ids: readonly number[];
  readonly at: number;
  readonly word: Word;
  /** The log odds that the word is wrong. */
  readonly odds: number;
  readonly evidence: Evidence;
  /** How many of the document's words are in another language. */
  readonly foreignWords: number;
}

/** What is left of a confidence where the scores overlook a known risk. */
export const DOUBT = 0.9;
/** Most new words are in some list, so one that is in none is likelier to be a slip than its spelling alone says. */
const UNLISTED_ODDS = 3;
/** The log channel probability at which the word that was meant is as likely not to be among the candidates at all. */
const BEYOND_REACH = -14;

function isRisky(
  speller: Speller,
  { passage, ids, at, word, evidence, foreignWords }: Slip,
  { key, entry }: Suggestion,
): boolean {
  const mayBeName = word.casing !== 'lower' && !(word.casing === 'capitalised' && startsSentence(passage, at));
  // A plural, or a variant spelling, that the lexicon lacks.
  const mayBeInflected = word.key === `${key}s` || word.key === `${key}e`;
  const next = passage.words[at + 1];
  const mayBeHalfAWord =
    isJoined(passage, at) ||
    (next !== undefined &&
      next.key.length > 3 &&
      speller.model.lexicon.trie.near(word.key + next.key, next.isListed ? 1 : 2).size > 0);
  const guessesDialect =
    entry !== NO_WORD &&
    (speller.model.lexicon.flags(entry) & ALL_DIALECTS) !== ALL_DIALECTS &&
    !speller.dialectFor(evidence.dialect);
  const mayBeForeign =
    (foreignWords > 0 && !showsEnglish(speller, passage)) ||
    [at - 1, at + 1].some((other) => ids[other] === Mark.unknown && passage.words[other]?.isListed === false);
  return mayBeForeign || mayBeName || mayBeInflected || mayBeHalfAWord || guessesDialect || /[ -]/.test(key);
}

export function confidenceIn(speller: Speller, slip: Slip, fix: Suggestion): number {
  const isWrong = sigmoid(
    slip.odds + (slip.word.casing === 'lower' && slip.passage.kind === 'prose' ? UNLISTED_ODDS : 0),
  );
  return isWrong * fix.probability * sigmoid(fix.logChannel - BEYOND_REACH) * (isRisky(speller, slip, fix) ? DOUBT : 1);
}
