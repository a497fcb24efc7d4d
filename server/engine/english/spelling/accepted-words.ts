/** Words that the lexicon lacks and that need no weighing: a list vouches for them, or they are not words at all. */
import { type Passage, isCapitalExpected } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { NO_WORD } from '../../model/trie.ts';
import { casingOf } from '../../text/casing.ts';
import { Mark } from '../../text/tokenizer.ts';
import { PREFIXES } from '../grammar/affixes.ts';
import { DEFINITE_ARTICLE } from '../grammar/articles.ts';
import { CASELESS_WORD, isContractedCapitalPronoun } from '../grammar/capitals.ts';
import { derivedFrequency, isDiminutive, isPartyToAction } from '../grammar/derivations.ts';
import { withDroppedLetter } from '../grammar/inflections.ts';
import { irregularForms } from '../grammar/irregular-forms.ts';
import { ORDINAL_OF_VARIABLE } from '../grammar/orthography.ts';
import type { Vocabulary } from '../vocabulary.ts';

interface Occurrence {
  readonly vocabulary: Vocabulary;
  readonly lexicon: Lexicon;
  readonly passage: Passage;
  readonly at: number;
  readonly word: Word;
}

const ROMAN_NUMERAL = /^(?=..)x{0,3}(?:i[xv]|v?i{0,3})$/;
const PLURAL_ACRONYM = /\p{Lu}s$/u;
/** In letters. Up to these lengths a word is an acronym or an abbreviation, with too many neighbours to tell by. */
const LONGEST = { acronym: 4, shoutedAcronym: 2, partOfName: 3, abbreviation: 4 };

function wordBeside({ words, ids }: Passage, at: number, side: 1 | -1): string {
  const distance = ids[at + side] === Mark.hyphen ? 2 : 1;
  return words[at + side * distance]?.key ?? '';
}

export function isInSetPhrase({ attested }: Model, passage: Passage, at: number): boolean {
  const key = passage.words[at]?.key;
  return (
    attested.has(`${wordBeside(passage, at, -1)} ${key}`, 'phrase') ||
    attested.has(`${key} ${wordBeside(passage, at, 1)}`, 'phrase')
  );
}

/** Whether the words at `at` and two on are the halves of one, as in scanned or justified text. */
function isHyphenatedAtLineEnd(lexicon: Lexicon, { words, ids, tokens, text }: Passage, at: number): boolean {
  const head = words[at];
  const tail = words[at + 2];
  if (!head || !tail || ids[at + 1] !== Mark.hyphen) return false;
  const gap = text.slice(tokens[at].end, tokens[at + 2].start);
  return /^-\s+$/.test(gap) && lexicon.trie.find(head.key, tail.key) !== NO_WORD;
}

/** Whether a word in capitals stands among ordinary words in capitals, and so need not be an acronym. */
export function isShouted(lexicon: Lexicon, { words, kind }: Passage, at: number): boolean {
  const neighbours = [words[at - 1], words[at + 1]].filter((word) => word !== undefined);
  const isOrdinaryInCapitals = ({ casing, entry }: Word): boolean =>
    casing === 'upper' && entry !== NO_WORD && casingOf(lexicon.spelling(entry)) === 'lower';
  return kind === 'prose' && neighbours.length > 0 && neighbours.every(isOrdinaryInCapitals);
}

/** As in "runnin'". */
export function endsInApostrophe(lexicon: Lexicon, { text, tokens, words }: Passage, at: number): boolean {
  const whole = withDroppedLetter(words[at]?.key ?? '');
  return whole !== undefined && /['’]/.test(text.charAt(tokens[at].end)) && lexicon.trie.find(whole) !== NO_WORD;
}

function hasApostropheTwin(lexicon: Lexicon, key: string): boolean {
  return [1, 2].some((ending) => lexicon.trie.find(`${key.slice(0, -ending)}'`, key.slice(-ending)) !== NO_WORD);
}

/** "Dickenss", or "IVE" in a line of capitals. "The Kennedys" is a plural. */
function mayLackApostrophe({ lexicon, passage, at, word }: Occurrence): boolean {
  if (passage.kind !== 'prose' || word.casing === 'lower') return false;
  if (passage.words[at - 1]?.key === DEFINITE_ARTICLE) return false;
  const isAcronym = word.casing === 'upper' ? !isShouted(lexicon, passage, at) : PLURAL_ACRONYM.test(word.text);
  return !isAcronym && hasApostropheTwin(lexicon, word.key);
}

type Reasons = Readonly<Record<string, (occurrence: Occurrence) => boolean>>;

const ANYWHERE: Reasons = {
  'is a name in mixed case': ({ vocabulary, word }) =>
    word.casing === 'mixed' && (vocabulary.options.names !== 'strict' || !/^\p{Lu}\p{Ll}/u.test(word.text)),
  'is a short acronym': ({ vocabulary, lexicon, passage, at, word }) =>
    word.casing === 'upper' &&
    vocabulary.options.channel !== 'ocr' &&
    word.stem.length <= (isShouted(lexicon, passage, at) ? LONGEST.shoutedAcronym : LONGEST.acronym),
  // The rarer names include typos, which get a capital where any word would.
  'is a listed name': ({ vocabulary: { model, options }, passage, at, word }) =>
    word.casing !== 'lower' &&
    options.names !== 'strict' &&
    model.attested.has(word.stem, 'name') &&
    (!isCapitalExpected(passage, at) || model.attested.has(word.stem, 'widespread')),
  'is a listed rare word': ({ vocabulary: { model }, word }) =>
    model.attested.has(word.stem, 'rare') && irregularForms(word.key).length === 0,
  'is a form of a rare word, and in two lists': ({ vocabulary: { model }, word: { stem } }) =>
    model.attested.has(stem, 'doubtful') && model.scienceWords.has(stem) && derivedFrequency(model, stem) > -Infinity,
  'names the party to an action': ({ vocabulary, word }) => isPartyToAction(vocabulary.model, word.stem),
  'is an Australian short form': ({ vocabulary: { model, options }, passage, word }) =>
    passage.kind === 'prose' && options.dialects.includes('en-AU') && isDiminutive(model, word.stem),
  // "ci" is near too many words, and "Ci" is only a symbol.
  'is a short acronym without its capitals': ({ lexicon, vocabulary: { model }, word }) =>
    word.key.length === 2 &&
    word.entry !== NO_WORD &&
    model.attested.has(word.key, 'jargon') &&
    !hasApostropheTwin(lexicon, word.key),
  'is part of a set phrase': ({ vocabulary, passage, at }) => isInSetPhrase(vocabulary.model, passage, at),
  'is a Roman numeral': ({ word }) => ROMAN_NUMERAL.test(word.key),
  'is the ordinal of a variable': ({ word }) => ORDINAL_OF_VARIABLE.test(word.key),
  'is a prefix': ({ passage, at, word }) => passage.ids[at + 1] === Mark.hyphen && PREFIXES.has(word.key),
  'is half of a word that a line break parts': ({ lexicon, passage, at }) =>
    isHyphenatedAtLineEnd(lexicon, passage, at - 2) || isHyphenatedAtLineEnd(lexicon, passage, at),
  'has an apostrophe for its last letter': ({ lexicon, passage, at }) => endsInApostrophe(lexicon, passage, at),
};

const IN_CODE: Reasons = {
  'is a short part of a name': ({ passage, word }) =>
    passage.kind === 'identifier' && word.key.length <= LONGEST.partOfName,
  'is part of a name in a word list': ({ vocabulary, passage }) =>
    passage.kind === 'identifier' && vocabulary.userWords.has(passage.text),
  'lacks an apostrophe that a name cannot hold': ({ lexicon, passage, word }) =>
    passage.kind === 'identifier' && hasApostropheTwin(lexicon, word.key),
  'has an accent, as a translation would': ({ word }) => word.hasAccent,
  'is a name without its capital, as code has them': ({ lexicon, word }) =>
    word.entry !== NO_WORD && !isContractedCapitalPronoun(lexicon.key(word.entry)),
  "is a programmers' abbreviation": ({ vocabulary: { model }, word }) =>
    word.stem.length <= LONGEST.abbreviation && model.attested.has(word.stem, 'jargon'),
};

const PROSE_REASONS = Object.entries(ANYWHERE);
const CODE_REASONS = [...Object.entries(IN_CODE), ...PROSE_REASONS];

/** Why a word that the lexicon lacks is right all the same, in words that follow "it"; or undefined. */
export function reasonToAccept(vocabulary: Vocabulary, passage: Passage, at: number, word: Word): string | undefined {
  if (word.key.length < 2 || word.key === CASELESS_WORD) return 'is too short to be misspelled';
  if (vocabulary.userWords.accepts(word.text)) return 'is in a word list';
  const occurrence = { vocabulary, lexicon: vocabulary.model.lexicon, passage, at, word };
  // A listed word is here for its dialect.
  if (word.isListed || mayLackApostrophe(occurrence)) return undefined;
  return (passage.kind === 'prose' ? PROSE_REASONS : CODE_REASONS).find(([, holds]) => holds(occurrence))?.[0];
}
