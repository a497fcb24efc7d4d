import { hashText } from '../common/maths.ts';
import { Sound, firstSound } from '../english/grammar/articles.ts';
import { isPossessive, takesClitic, withoutClitic } from '../english/grammar/clitics.ts';
import { TELLING_ENDINGS, withoutPluralEnding } from '../english/grammar/inflections.ts';
import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { type Casing, casingOf } from '../text/casing.ts';
import { ELISION, asListed, hasAccent, keyOf, untypeset } from '../text/keys.ts';
import { type Script, scriptOf } from '../text/scripts.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';

/** A word as it was typed, and what the lexicon says of it. */
export interface Word {
  readonly text: string;
  readonly key: string;
  readonly casing: Casing;
  readonly script: Script;
  /** The key without a possessive or a contraction such as "'ll". */
  readonly stem: string;
  /** The lexicon's entry for the key or else the stem, whatever its case and dialect; or `NO_WORD`. */
  readonly entry: number;
  /** Whether that entry may be written with these capitals. */
  readonly isListed: boolean;
  readonly contextId: number;
  /** Its first, which is one of `Sound`. */
  readonly sound: number;
  readonly shape: number;
  /** 1 for a British spelling, -1 for an American one, and else 0. */
  readonly britishness: number;
  readonly hasApostrophe: boolean;
  readonly hasAccent: boolean;
  /** What its uses are counted under. Accents count here, since they tell words apart in most languages. */
  readonly usageKey: string;
  /** The same for pairs of words: its id in the language model, or else a hash. */
  readonly usageId: number;
  /** Where the key ends in the lexicon's trie, from which longer words go on. */
  readonly node: number;
}

/** A shorter word in the wrong case is not read as the entry that it matches. */
const SHORTEST_IN_WRONG_CASE = 4;

/** Set in a hash, so that it is no id. */
const BEYOND_IDS = 1 << 29;

function allowsForm(lexicon: Lexicon, entry: number, text: string, casing: Casing): boolean {
  if (casing === 'upper' || lexicon.has(entry, Flag.lower)) return true;
  if (casing === 'lower') return false;
  const spelling = lexicon.spelling(entry);
  // "Github" will do for "GitHub", but "Im" is not the acronym "IM".
  return (
    casing === 'mixed' || untypeset(text).startsWith(spelling) || casingOf(withoutPluralEnding(spelling)) !== 'upper'
  );
}

/** What stands in the language model for a word that it lacks. */
function markByCasing(text: string, casing: Casing): number {
  if (casing === 'lower') return Mark.unknown;
  const isCamelCase = casing === 'mixed' && /^\p{Ll}/u.test(text);
  return isCamelCase ? Mark.code : Mark.name;
}

/** Whether a word is a key but for that key's apostrophe. */
export function lacksApostrophe(word: Word, key: string | undefined): boolean {
  return key?.length === word.key.length + 1 && key.replace("'", '') === word.key;
}

export function lookUp(lexicon: Lexicon, text: string): Word {
  const key = keyOf(text);
  const casing = casingOf(text);
  const hasApostrophe = key.includes("'");
  const stem = hasApostrophe ? withoutClitic(key) : key;
  const node = lexicon.trie.nodeOf(key);
  const whole = lexicon.trie.findFrom(node, '');
  const isReadAsStem = whole === NO_WORD && stem !== key && takesClitic(stem);
  const entry = isReadAsStem ? lexicon.trie.find(stem) : whole;
  const isListed = entry !== NO_WORD && allowsForm(lexicon, entry, text, casing);
  const isReadAsEntry = whole !== NO_WORD && (isListed || key.length >= SHORTEST_IN_WRONG_CASE);
  let contextId = isReadAsEntry ? lexicon.contextId(whole) : Mark.unknown;
  if (contextId === Mark.unknown)
    contextId = stem !== key && isPossessive(key) ? Mark.possessive : markByCasing(text, casing);
  const britishness = isListed ? lexicon.britishness(entry) : 0;
  const sound = firstSound(lexicon, key, entry, casing);
  const script = scriptOf(text);
  const isAccented = hasAccent(text);
  const spelling = isAccented ? withoutClitic(asListed(text).toLowerCase()) : stem;
  const usageKey = hasApostrophe && !isListed ? spelling.replace(ELISION, '') : spelling;
  return {
    text,
    key,
    casing,
    script,
    stem,
    entry,
    isListed,
    contextId,
    sound,
    shape: wordShape(key, contextId, casing, sound),
    britishness,
    hasApostrophe,
    hasAccent: isAccented,
    usageKey,
    usageId: contextId >= FIRST_WORD_ID && !isAccented ? contextId : hashText(usageKey) | BEYOND_IDS,
    node,
  };
}

const CASINGS: readonly Casing[] = ['lower', 'capitalised', 'upper', 'mixed'];
const SOUNDS = Object.keys(Sound).length;
const FIRST_WORD_SHAPE = 1;

/** From 1 to 24. shapes.ts says what a shape is. */
export function wordShape(key: string, id: number, casing: Casing, sound: number): number {
  const ending = id < FIRST_WORD_ID && casing === 'lower' ? TELLING_ENDINGS.findIndex((end) => key.endsWith(end)) : -1;
  const look = ending < 0 ? CASINGS.indexOf(casing) : CASINGS.length + ending;
  return FIRST_WORD_SHAPE + look * SOUNDS + sound - Sound.consonant;
}
