/** Words that the lexicon lacks and that are right all the same. */
import { PREFIXES } from '../english/affixes.ts';
import { DEFINITE_ARTICLE } from '../english/articles.ts';
import { CASELESS_WORD, isContractedCapitalPronoun } from '../english/capitals.ts';
import { isLexicalCompound } from '../english/compounds.ts';
import { withDroppedLetter } from '../english/inflections.ts';
import { irregularForms } from '../english/irregular-forms.ts';
import { BORROWED_PHRASES } from '../english/set-phrases.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Vocabulary } from '../lookup/vocabulary.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';
import { casingOf } from '../text/casing.ts';
import { hasAccent, keyOf } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

const ROMAN_NUMERAL = /^(?=..)x{0,3}(?:i[xv]|v?i{0,3})$/;

function wordBeside({ words, ids }: Passage, at: number, side: 1 | -1): string {
  return words[at + (ids[at + side] === Mark.hyphen ? 2 * side : side)]?.key ?? '';
}

/** Whether the words at `at` and two on are the halves of one, as in scanned or justified text. */
function isHyphenatedAtLineEnd(lexicon: Lexicon, { words, ids, tokens, text }: Passage, at: number): boolean {
  const head = words[at];
  const tail = words[at + 2];
  return (
    ids[at + 1] === Mark.hyphen &&
    !!head &&
    !!tail &&
    /^-\s+$/.test(text.slice(tokens[at].end, tokens[at + 2].start)) &&
    lexicon.trie.find(head.key, tail.key) !== NO_WORD
  );
}

/** Whether a word in capitals stands among ordinary words in capitals, and so need not be an acronym. */
function isShouted(lexicon: Lexicon, { words, kind }: Passage, at: number): boolean {
  const neighbours = [words[at - 1], words[at + 1]].filter((word) => word !== undefined);
  return (
    kind === 'prose' &&
    neighbours.length > 0 &&
    neighbours.every(
      ({ casing, entry }) => casing === 'upper' && entry !== NO_WORD && casingOf(lexicon.spelling(entry)) === 'lower',
    )
  );
}

function hasApostropheTwin(lexicon: Lexicon, key: string): boolean {
  return [1, 2].some((ending) => lexicon.trie.find(`${key.slice(0, -ending)}'`, key.slice(-ending)) !== NO_WORD);
}

/** "McDonalds", or "IVE" in a line of capitals. "The Kennedys" is a plural. */
function mayLackApostrophe(lexicon: Lexicon, passage: Passage, at: number, { text, key, casing }: Word): boolean {
  if (passage.kind !== 'prose' || casing === 'lower' || passage.words[at - 1]?.key === DEFINITE_ARTICLE) return false;
  if (casing === 'upper' ? !isShouted(lexicon, passage, at) : /\p{Lu}s$/u.test(text)) return false;
  return hasApostropheTwin(lexicon, key);
}

/** Whether a word that the lexicon lacks is right all the same, with no need to look for a slip. */
export function isExempt(vocabulary: Vocabulary, passage: Passage, at: number, word: Word): boolean {
  const {
    model: { lexicon, attested },
    userWords,
    options,
  } = vocabulary;
  const { key, stem, casing } = word;
  if (key.length < 2 || key === CASELESS_WORD || userWords.accepts(word)) return true;
  if (word.isListed) return false;
  const isStrict = options.names === 'strict';
  if (mayLackApostrophe(lexicon, passage, at, word)) return false;
  // Mixed case is a product's or an identifier's name, and a short word in capitals is an acronym.
  if (casing === 'mixed') return !isStrict || !/^\p{Lu}\p{Ll}/u.test(word.text);
  if (
    casing === 'upper' &&
    stem.length < 5 &&
    options.channel !== 'ocr' &&
    (stem.length < 3 || !isShouted(lexicon, passage, at))
  )
    return true;
  if (isHyphenatedAtLineEnd(lexicon, passage, at - 2) || isHyphenatedAtLineEnd(lexicon, passage, at)) return true;
  if ((attested.has(stem, 'rare') && irregularForms(key).length === 0) || ROMAN_NUMERAL.test(key)) return true;
  if (casing !== 'lower' && !isStrict && attested.has(stem, 'name')) return true;
  if (
    BORROWED_PHRASES.has(`${wordBeside(passage, at, -1)} ${key}`) ||
    BORROWED_PHRASES.has(`${key} ${wordBeside(passage, at, 1)}`)
  )
    return true;
  if (passage.ids[at + 1] === Mark.hyphen && PREFIXES.has(key)) return true;
  const isFollowedByApostrophe = /['’]/.test(passage.text.charAt(passage.tokens[at].end));
  const inFull = isFollowedByApostrophe ? withDroppedLetter(key) : undefined;
  if (inFull && lexicon.trie.find(inFull) !== NO_WORD) return true;
  if (attested.has(stem, 'name') && isLexicalCompound(vocabulary.model, stem)) return true;
  if (passage.kind === 'prose') return false;
  if (passage.kind === 'identifier' && (key.length < 4 || userWords.accepts({ key: keyOf(passage.text), stem: '' })))
    return true;
  // A string with an accent in an unknown word is a translation, and an identifier cannot hold an apostrophe.
  if (hasAccent(word.text) || (passage.kind === 'identifier' && hasApostropheTwin(lexicon, key))) return true;
  // Code has no capitals for names.
  const isNameInLowerCase = word.entry !== NO_WORD && !isContractedCapitalPronoun(lexicon.key(word.entry));
  return (
    isNameInLowerCase || attested.has(stem, 'jargon') || (passage.kind !== 'comment' && attested.has(stem, 'name'))
  );
}
