import { firstSound } from '../english/articles.ts';
import { isPossessive, takesClitic, withoutClitic } from '../english/clitics.ts';
import { withoutPluralEnding } from '../english/inflections.ts';
import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { type Casing, casingOf } from '../text/casing.ts';
import { hasAccent, keyOf, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';
import { wordShape } from './word-shape.ts';

/** A word as it was typed, and what the lexicon says of it. */
export interface Word {
  readonly text: string;
  readonly key: string;
  readonly casing: Casing;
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
  /** Where the key ends in the lexicon's trie, from which longer words go on. */
  readonly node: number;
}

/** A shorter word in the wrong case is not read as the entry that it matches. */
const SHORTEST_IN_WRONG_CASE = 4;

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
  return {
    text,
    key,
    casing,
    stem,
    entry,
    isListed,
    contextId,
    sound,
    shape: wordShape(key, contextId, casing, sound),
    britishness,
    hasApostrophe,
    hasAccent: hasAccent(text),
    node,
  };
}
