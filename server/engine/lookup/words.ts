import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { type Casing, casingOf } from '../text/casing.ts';
import { keyOf, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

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
  /** 1 for a British spelling, -1 for an American one, and else 0. */
  readonly britishness: number;
  readonly hasApostrophe: boolean;
}

const CLITIC = /(?<=.)'(?:s|ll|d|ve)$/;
/** Their possessives have no apostrophe. */
const NO_CLITIC = new Set(['your', 'her', 'our', 'their', 'its', 'his', 'whose', 'the', 'they', 'we', 'you']);

function allowsForm(lexicon: Lexicon, entry: number, text: string, casing: Casing): boolean {
  if (casing === 'upper' || lexicon.has(entry, Flag.lower)) return true;
  if (casing === 'lower') return false;
  const spelling = lexicon.spelling(entry);
  // "Github" will do for "GitHub", but "Im" is not the acronym "IM".
  return casing === 'mixed' || untypeset(text).startsWith(spelling) || casingOf(spelling.replace(/s$/, '')) !== 'upper';
}

export function lookUp(lexicon: Lexicon, text: string): Word {
  const key = keyOf(text);
  const casing = casingOf(text);
  const hasApostrophe = key.includes("'");
  const stem = hasApostrophe ? key.replace(CLITIC, '') : key;
  const whole = lexicon.trie.find(key);
  const entry = whole !== NO_WORD || stem === key || NO_CLITIC.has(stem) ? whole : lexicon.trie.find(stem);
  const isListed = entry !== NO_WORD && allowsForm(lexicon, entry, text, casing);
  let contextId: number = whole === NO_WORD || (!isListed && key.length < 4) ? Mark.unknown : lexicon.contextId(whole);
  if (contextId === Mark.unknown) {
    if (stem !== key && key.endsWith("'s")) contextId = Mark.possessive;
    else if (casing !== 'lower') contextId = casing === 'mixed' && /^\p{Ll}/u.test(text) ? Mark.code : Mark.name;
  }
  const britishness = isListed ? +lexicon.has(entry, Flag['en-GB']) - +lexicon.has(entry, Flag['en-US']) : 0;
  return { text, key, casing, stem, entry, isListed, contextId, britishness, hasApostrophe };
}
