/** Unknown words that are more often names and terms than the classifier has learned. Each needs higher odds. */
import { wordSet } from '../../common/patterns.ts';
import type { DocumentFacts } from '../../detect/document-facts.ts';
import type { UnknownWord } from '../../detect/suspect.ts';
import type { Passage } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import { Flag } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { isTwoWords } from '../candidates/candidate.ts';
import { hasFunctionWord } from '../grammar/function-words.ts';
import { NO_SLIP_IN_SIGHT } from './unknown-words.ts';

// The odds were tuned for errors found at a fixed rate of false alarms.

/** A shorter text may be one word, typed to be checked. */
const SHORTEST_DOCUMENT = 100;
/** A tool's name is near no word, or only faintly so. */
const FAR_FROM_WORDS = [
  { slipOdds: NO_SLIP_IN_SIGHT, needed: -1.5 },
  { slipOdds: -2, needed: -3.5 },
];
/** A contributor is named after these, or alone in a list. */
const CREDITS = wordSet('by thanks');
const CONTRIBUTOR = { mostSlipOdds: 0, mostSlipOddsOfHandle: 4, mostWords: 3, needed: 3 };
/** A rare word of some field, which a dictionary or the news has. The lists' own mistakes are all cheap slips. */
const LISTED = { letters: 7, needed: 1.5 };
/** A slip that costs less in the error model is one that many writers make. */
const CHEAP_SLIP = 3.3;

/** Several files do not make one unlikely slip. */
const SHARED = { otherFiles: 2, needed: 6 };
/** Programmers run words together, and tag them: "teststatus", "masterfd". */
const COINED = { shortestWord: 3, needed: 2 };
const TAG = /(?:fs|fd|ns|id|db|env|ctl|dir|lib|io)s?$|^(?:lib|py)/;

/** Whether a passage is no more than a name in a list. */
export function isLoneName({ lexicon }: Model, { words }: Passage, facts: DocumentFacts): boolean {
  const all = words.filter((word) => word !== undefined);
  const isName = ({ isListed, entry }: Word): boolean => !isListed || !lexicon.has(entry, Flag.lower);
  return facts.wordCount >= SHORTEST_DOCUMENT && all.length <= CONTRIBUTOR.mostWords && all.every(isName);
}

function mayBeContributor(
  model: Model,
  passage: Passage,
  { first, slipOdds }: UnknownWord,
  facts: DocumentFacts,
): boolean {
  const isFarFromWords = slipOdds <= CONTRIBUTOR.mostSlipOdds;
  if (isFarFromWords && CREDITS.has(passage.words[first - 1]?.key ?? '')) return true;
  // A heading has a capital.
  const isHandle = passage.words[first]?.casing === 'lower' && slipOdds <= CONTRIBUTOR.mostSlipOddsOfHandle;
  return (isFarFromWords || isHandle) && isLoneName(model, passage, facts);
}

function isCoined({ lexicon, attested }: Model, { stem }: Word, { nearest }: UnknownWord): boolean {
  if (nearest && isTwoWords(nearest)) return !hasFunctionWord(nearest.key);
  const bare = stem.replace(TAG, '');
  return (
    bare !== stem && bare.length >= COINED.shortestWord && (lexicon.trie.has(bare) || attested.has(bare, 'jargon'))
  );
}

function isListedTerm({ attested, scienceWords }: Model, { stem }: Word): boolean {
  if (stem.length < LISTED.letters) return false;
  return attested.has(stem, 'doubtful') || attested.has(stem, 'name') || scienceWords.has(stem);
}

export function neededAsTerm(model: Model, passage: Passage, suspect: UnknownWord, facts: DocumentFacts): number {
  const word = passage.words[suspect.first] as Word;
  const isInDocument = facts.wordCount >= SHORTEST_DOCUMENT;
  const { kind } = passage;
  const isText = kind === 'prose' || kind === 'comment';
  const isUnlikelySlip = (suspect.nearest?.cost ?? Infinity) >= CHEAP_SLIP;
  if (isUnlikelySlip && facts.project.filesWithText(word.stem) >= SHARED.otherFiles) return SHARED.needed;
  if (isText && mayBeContributor(model, passage, suspect, facts)) return CONTRIBUTOR.needed;
  const isTechnical = kind !== 'prose' || (isInDocument && facts.technicality >= 0);
  if (isTechnical && isUnlikelySlip && isCoined(model, word, suspect)) return COINED.needed;
  if (!isText) return -Infinity;
  const mayBeListed = isUnlikelySlip && word.casing === 'lower' && facts.wordCount > 1;
  if (mayBeListed && isListedTerm(model, word)) return LISTED.needed;
  const far = isInDocument ? FAR_FROM_WORDS.find(({ slipOdds }) => suspect.slipOdds < slipOdds) : undefined;
  return far?.needed ?? -Infinity;
}
