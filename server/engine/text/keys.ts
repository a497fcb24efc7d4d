/** The spelling that the lexicon is searched by, and the letter codes that its tables use. */

const PLAIN = /^[A-Za-z']*$/;
const BEYOND_ASCII = /[^\0-\x7F]/;
const INVISIBLE = /[\u00AD\u200C\u2060]|\u200D/g;
const APOSTROPHES = /[’ʼ‘´]/g;
const MARKS = /\p{M}/gu;
const UNDECOMPOSED: Readonly<Record<string, string>> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

/** The word without what only typesetting adds: soft hyphens, ligatures and curly apostrophes. */
export function untypeset(word: string): string {
  return PLAIN.test(word) ? word : word.replace(INVISIBLE, '').replace(APOSTROPHES, "'").normalize('NFKC');
}

/** Lower case, with no accents and no typesetting. */
export function keyOf(word: string): string {
  if (!BEYOND_ASCII.test(word)) return word.toLowerCase();
  return untypeset(word)
    .toLowerCase()
    .normalize('NFD')
    .replace(MARKS, '')
    .replace(/[æœßøłđðþı]/g, (letter) => UNDECOMPOSED[letter]);
}

export function hasAccent(word: string): boolean {
  return !PLAIN.test(word) && /\p{M}/u.test(word.normalize('NFD'));
}

/** Codes 1 to 26 are the letters. All fit in five bits. */
export const APOSTROPHE = 27;
export const OTHER_LETTER = 28;
export const WORD_START = 29;
export const WORD_END = 30;
const SPACE = 31;

export const CODE_BITS = 5;
export const CODE_MASK = (1 << CODE_BITS) - 1;

/** UTF-16 units. */
const UNIT_A = 97;
const UNIT_Z = 122;
const UNIT_APOSTROPHE = 39;
const UNIT_SPACE = 32;

export function letterCode(key: string, at: number): number {
  const unit = key.charCodeAt(at);
  if (unit >= UNIT_A && unit <= UNIT_Z) return unit - UNIT_A + 1;
  if (unit === UNIT_APOSTROPHE) return APOSTROPHE;
  return unit === UNIT_SPACE ? SPACE : OTHER_LETTER;
}

/** The letter that has a code from 1 to 26. */
export function letterOf(code: number): string {
  return String.fromCharCode(UNIT_A + code - 1);
}

/** The key's letter codes between the two word edges. */
export function edgedCodes(key: string): number[] {
  const codes = [WORD_START];
  for (let at = 0; at < key.length; at++) codes.push(letterCode(key, at));
  codes.push(WORD_END);
  return codes;
}

/** On a Cyrillic vowel, an acute only shows how the word is said. */
const STRESS_MARK = /(?<=[аеиоуыэюяєії])\u0301/giu;

/** As a dictionary has it: composed, with straight apostrophes and no soft hyphens. */
export function asListed(word: string): string {
  if (PLAIN.test(word)) return word;
  return word
    .replace(/[\u00AD\u2060]/g, '')
    .replace(STRESS_MARK, '')
    .replace(APOSTROPHES, "'")
    .replace(/[‐‑]/g, '-')
    .normalize('NFC');
}

/** The "l'" of French "l'homme". */
export const ELISION = /^(?:\p{L}|qu)'(?=\p{L}{2})/u;

/** Gives a word's key: the form in which a language compares it with others. `keyOf` is English's. */
export type Fold = (text: string) => string;

/** With each run of one letter written once. */
export const undoubled = (key: string): string => key.replace(/(.)\1+/g, '$1');
