/** Weighs a word that a dictionary lacks: how near a slip it is, how its letters look, and what its document and project say. */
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
import { NO_WORD } from '../model/trie.ts';
import { WEIGHTS } from './weights.ts';

export interface WeighingSources {
  readonly dictionary: Dictionary;
  readonly near: NearWords;
  readonly english: English;
}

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

const SHORT_WORD = 4;
/** Uses past these say no more. */
const MOST_USES = 8;

/** What is quick to tell, for most words. */
function* quickFeaturesOf(sources: WeighingSources, sighting: Sighting, text: string): Task<Features> {
  const { dictionary, near, english } = sources;
  const { passage, suspect, facts } = sighting;
  const { lexicon, attested } = english.model;
  const word = english.wordOf(text);
  const key = dictionary.lower(text);
  const stems = yield* dictionary.readStems();
  const sparesNames = english.options.names !== 'strict';
  const claim = english.claimOn(word);
  const isTerm = (part: string): boolean => facts.usage.uses(part) > 0 || english.claimOn(english.wordOf(part)) === 1;
  const around = passage.text.slice(Math.max(0, suspect.start - 1), suspect.start) + passage.text.charAt(suspect.end);
  const besideEnglish = isBesideEnglish(sources, sighting);
  // The rare end of the English lexicon has foreign words without their accents, such as "Espana".
  const lacksAccents = claim < 1 && (yield* near.lacksAccents(text));
  const isEnglish = claim > 0 && !lacksAccents;
  const isLoneEnglish = isEnglish && !besideEnglish && text === key;
  return {
    anyWord: 1,
    lacksAccents,
    lacksCapital:
      dictionary.capitalisesNouns && claim < 1 && text === key && dictionary.knows(dictionary.capitalised(text)),
    isEnglish,
    isEnglishSpelling: isLoneEnglish && (yield* near.hasCognate(text)),
    isEnglishName: sparesNames && word.entry !== NO_WORD && !lexicon.has(word.entry, Flag.lower),
    isJargon: attested.has(word.key, 'jargon'),
    isInNews: text !== key && attested.has(word.key, 'name'),
    hasCapitalOfName:
      sparesNames && hasCapitalOfName(dictionary, sighting, { ...word, casing: dictionary.casingOf(text) }),
    hasCapital: sparesNames && text !== key,
    isBesideEnglish: besideEnglish,
    isBesideMark: /[-/(_"«„“]/.test(around),
    otherUses: Math.log(Math.max(1, Math.min(MOST_USES, facts.usage.uses(word.usageKey)))),
    isInCode: isInCode(facts, key),
    otherFiles: Math.log1p(Math.min(MOST_USES, facts.project.filesWithText(word.key))),
    isCompound: dictionary.isCompound(text, isTerm),
    isShort: text.length <= SHORT_WORD,
    length: Math.log(text.length),
    hasAccent: word.hasAccent,
    usualLetters: stems.familiarity(key),
    rarestLetters: stems.oddity(key),
    isNearUsedWord: yield* near.isNearAny(text, (guess) => facts.usage.uses(guess) > 0 || dictionary.isCommon(guess)),
  };
}

/** From the strongest. Each search is slow, and only the first that succeeds counts. */
const SEARCHES = ['isPlainSlip', 'isNear'] as const;

type Features = Partial<Record<keyof typeof WEIGHTS, number | boolean>>;

const textOf = ({ passage, suspect }: Sighting): string => asListed(passage.text.slice(suspect.start, suspect.end));

/** Undefined for an abbreviation or a name from code. */
export function* featuresOf(
  sources: WeighingSources,
  sighting: Sighting,
  extent: 'in full' | 'until settled',
): Task<Features | undefined> {
  const text = textOf(sighting);
  const casing = sources.dictionary.casingOf(text);
  if (casing === 'mixed' || (casing === 'upper' && text.length < SHORTEST_SHOUTED)) return undefined;
  const features = yield* quickFeaturesOf(sources, sighting, text);
  const odds = oddsOf(features);
  for (const search of SEARCHES) {
    const isSettled = odds > 0 || odds + WEIGHTS[search] <= 0;
    if (isSettled && extent === 'until settled') break;
    if (yield* sources.near[search](text)) return { ...features, [search]: true };
  }
  return features;
}

function oddsOf(features: Features): number {
  return Object.entries(WEIGHTS).reduce(
    (sum, [name, weight]) => sum + weight * Number(features[name as keyof Features] ?? 0),
    0,
  );
}

/** The log odds that it is a mistake. */
export function* oddsOfUnlisted(sources: WeighingSources, sighting: Sighting): Task<number> {
  const features = yield* featuresOf(sources, sighting, 'until settled');
  return features ? oddsOf(features) : -Infinity;
}
