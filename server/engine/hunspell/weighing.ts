/** Weighs a word that a dictionary lacks. With no model of the language, the signs of a term stand against how near a slip it is. */
import { wordSet } from '../common/patterns.ts';
import type { Task } from '../common/task.ts';
import type { DocumentFacts } from '../detect/document-facts.ts';
import type { English } from '../english/english.ts';
import type { Sighting } from '../language.ts';
import { type Gap, type Passage, gapBefore, nearestWord } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import { Flag } from '../model/lexicon.ts';
import { asListed } from '../text/keys.ts';
import type { Dictionary } from './dictionary.ts';
import type { NearWords } from './near-words.ts';

export interface WeighingSources {
  readonly dictionary: Dictionary;
  readonly near: NearWords;
  readonly english: English;
}

/**
 * Log odds, set by hand so that one sign of a term excuses any word but a plain slip, and two excuse any. A hint, which is
 * being English or having a capital, excuses only a word that is near no other.
 */
const ODDS = { unknown: 1, sign: -4, hint: -2, plainSlip: 4, nearWord: 2 };
/** Few typos are made this often in one document. */
const USES_OF_A_TERM = 3;
/** A shorter word in capitals is an abbreviation. */
const SHORTEST_SHOUTED = 6;
/** A name follows these, though a full stop or German's capitals would hide it. */
const TITLES = wordSet('Dr Dra Familie Firma Frau Herr Herrn M Prof Sr Sra Srta St dr prof');
const ASCII_WORD = /^[a-z]+$/;

/** The words on either side that are parted from the one at `at` by one of some gaps. */
function neighboursOf(passage: Passage, at: number, gaps: readonly Gap[]): Word[] {
  return [nearestWord(passage, at, -1), nearestWord(passage, at, 1)]
    .filter((other) => other > 0 && gaps.includes(gapBefore(passage, Math.max(at, other))))
    .map((other) => passage.words[other] as Word);
}

function followsTitle(passage: Passage, at: number): boolean {
  const { words, tokens } = passage;
  const previous = nearestWord(passage, at, -1);
  return TITLES.has(words[previous]?.text ?? '') && tokens[at].start - tokens[previous].end <= '. '.length;
}

function hasCapitalOfName(dictionary: Dictionary, { passage, suspect }: Sighting, { casing }: Word): boolean {
  if (casing !== 'capitalised') return casing === 'upper';
  const at = suspect.first;
  // "Annika Lindqvist": the word beside it is unknown too, and has a capital.
  const isInFullName = neighboursOf(passage, at, ['space']).some(
    (word) => word.casing === 'capitalised' && !dictionary.knows(asListed(word.text)),
  );
  if (isInFullName || followsTitle(passage, at)) return true;
  const mayOpenSentence =
    suspect.start === passage.tokens[at].start && ['sentence', 'aside'].includes(gapBefore(passage, at));
  return !mayOpenSentence && !dictionary.capitalisesNouns;
}

/** "shared libraries", in a sentence too short or too German for two words to change its language. */
function isBesideEnglish({ dictionary, english }: WeighingSources, { passage, suspect }: Sighting): boolean {
  return neighboursOf(passage, suspect.first, ['space', 'comma', 'line']).some(
    (word) => english.claimOn(word) === 1 && !dictionary.knows(asListed(word.text)),
  );
}

function isInCode({ usesInCode, project }: DocumentFacts, key: string): boolean {
  if (!ASCII_WORD.test(key)) return false;
  const { dependency, path, repeatedName, codeSpan } = project.signsForText(key);
  return usesInCode(key) || dependency + path + repeatedName + codeSpan > 0;
}

/** The log odds that it is a mistake. Each search for a near word is slow, and is made only if it could bring them past 0. */
export function* oddsOfUnlisted(sources: WeighingSources, sighting: Sighting): Task<number> {
  const { dictionary, near, english } = sources;
  const { passage, suspect, facts } = sighting;
  const text = asListed(passage.text.slice(suspect.start, suspect.end));
  const word = english.wordOf(text);
  if (word.casing === 'mixed' || (word.casing === 'upper' && text.length < SHORTEST_SHOUTED)) return -Infinity;
  const sparesNames = english.options.names !== 'strict';
  const claim = english.claimOn(word);
  // The rare end of the English lexicon has foreign words without their accents, such as "Espana".
  const isEnglish = claim === 1 || (claim > 0 && !(yield* near.lacksAccents(text)));
  const signs = [
    sparesNames && hasCapitalOfName(dictionary, sighting, word),
    sparesNames && isEnglish && !english.model.lexicon.has(word.entry, Flag.lower),
    facts.usage.uses(word.usageKey) >= USES_OF_A_TERM,
    isInCode(facts, dictionary.lower(text)),
    claim > 0 && isBesideEnglish(sources, sighting),
    dictionary.isCompound(text),
  ].filter(Boolean).length;
  const mayBeName = sparesNames && word.casing === 'capitalised';
  const hasHint = isEnglish || (mayBeName && signs === 0);
  const odds = ODDS.unknown + signs * ODDS.sign + (hasHint ? ODDS.hint : 0);
  const isShortBy = (evidence: number): boolean => odds <= 0 && odds + evidence > 0;
  if (isShortBy(ODDS.plainSlip) && (yield* near.isPlainSlip(text))) return odds + ODDS.plainSlip;
  if (!isShortBy(ODDS.nearWord)) return odds;
  // Without the cognates, "address" would pass for "adresse".
  const isNear = (yield* near.isNear(text)) || (!mayBeName && (yield* near.hasCognate(text)));
  return isNear ? odds + ODDS.nearWord : odds;
}
