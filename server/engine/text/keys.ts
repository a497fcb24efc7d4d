/** The spelling that the lexicon is searched by, and the letter codes that its tables use. */

const PLAIN = /^[A-Za-z']*$/;
const INVISIBLE = /[\u00AD\u200C\u2060]|\u200D/g;
const APOSTROPHES = /[’ʼ]/g;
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
  if (PLAIN.test(word)) return word.toLowerCase();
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

export function letterCode(key: string, at: number): number {
  const unit = key.charCodeAt(at);
  if (unit >= 97 && unit <= 122) return unit - 96;
  if (unit === 39) return APOSTROPHE;
  return unit === 32 ? SPACE : OTHER_LETTER;
}

/** The key's letter codes between the two word edges. */
export function edgedCodes(key: string): number[] {
  const codes = [WORD_START];
  for (let at = 0; at < key.length; at++) codes.push(letterCode(key, at));
  codes.push(WORD_END);
  return codes;
}
