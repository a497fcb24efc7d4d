/**
 * How sure a fix for an unknown word is. `npm run eval -- FOLDER --confidence` shows how well these chances come true.
 */
import { sigmoid } from '../../common/maths.ts';
import { type Passage, isJoined, startsSentence } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import { ALL_DIALECTS, type Lexicon } from '../../model/lexicon.ts';
import { NO_WORD } from '../../model/trie.ts';
import { Mark } from '../../text/tokenizer.ts';
import type { DocumentUsage } from '../../usage/document-usage.ts';
import { showsEnglish } from '../foreignness.ts';
import { withoutClitic } from '../grammar/clitics.ts';
import { mayBeFormOf } from '../grammar/inflections.ts';
import type { Vocabulary } from '../vocabulary.ts';
import type { Suggestion } from './ranking.ts';

export interface Slip {
  readonly passage: Passage;
  /** The passage's ids, with its clear slips put right. */
  readonly ids: readonly number[];
  readonly at: number;
  readonly word: Word;
  /** The log odds that the word is wrong. */
  readonly odds: number;
  readonly usage: DocumentUsage;
  /** How many of the document's words are in another language. */
  readonly foreignWords: number;
  /** The project's terms that are one edit from the word. */
  readonly nearTerms: readonly string[];
}

/** What is left of a confidence where the scores overlook a known risk. */
export const DOUBT = 0.9;
/**
 * Added to the log odds so that confidences come true. The classifiers' own are too low, because the manuals that
 * they learned from have more unmarked names than users' text.
 */
export const CALIBRATION = { prose: 3.3, code: 2.8 };
/** The log channel probability at which the word that was meant is as likely not to be among the candidates at all. */
const BEYOND_REACH = -14;

const SHORTEST_SECOND_HALF = 4;

function mayBeHalfAWord(lexicon: Lexicon, { passage, at, word }: Slip): boolean {
  if (isJoined(passage, at)) return true;
  const next = passage.words[at + 1];
  if (!next || next.key.length < SHORTEST_SECOND_HALF) return false;
  return lexicon.trie.near(word.key + next.key, next.isListed ? 1 : 2).length > 0;
}

function mayBeForeign(lexicon: Lexicon, { passage, ids, at, foreignWords }: Slip): boolean {
  if (foreignWords > 0 && !showsEnglish(lexicon, passage)) return true;
  return [at - 1, at + 1].some((other) => ids[other] === Mark.unknown && passage.words[other]?.isListed === false);
}

/** Whether any fix for the word would be risky. */
function isRiskyWord(lexicon: Lexicon, slip: Slip): boolean {
  const { passage, at, word } = slip;
  const mayBeName = word.casing !== 'lower' && !(word.casing === 'capitalised' && startsSentence(passage, at));
  return mayBeName || mayBeForeign(lexicon, slip) || mayBeHalfAWord(lexicon, slip);
}

function isRiskyFix(vocabulary: Vocabulary, { word, usage, nearTerms }: Slip, { key, entry }: Suggestion): boolean {
  const { lexicon } = vocabulary.model;
  const variesByDialect = entry !== NO_WORD && (lexicon.flags(entry) & ALL_DIALECTS) !== ALL_DIALECTS;
  const guessesDialect = variesByDialect && !vocabulary.dialectFor(usage.dialect);
  const isTwoWords = /[ -]/.test(key);
  const isProjectsTerm = nearTerms.includes(withoutClitic(key));
  return guessesDialect || isTwoWords || isProjectsTerm || mayBeFormOf(word.key, key);
}

/** One for each fix. */
export function confidencesIn(vocabulary: Vocabulary, slip: Slip, fixes: readonly Suggestion[]): number[] {
  const chanceWrong = sigmoid(slip.odds + (slip.passage.kind === 'prose' ? CALIBRATION.prose : CALIBRATION.code));
  const isRisky = isRiskyWord(vocabulary.model.lexicon, slip);
  return fixes.map((fix) => {
    const chanceInReach = sigmoid(fix.logChannel - BEYOND_REACH);
    return chanceWrong * fix.probability * chanceInReach * (isRisky || isRiskyFix(vocabulary, slip, fix) ? DOUBT : 1);
  });
}
