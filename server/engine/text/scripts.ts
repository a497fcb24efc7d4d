/** Alphabets, and what differs between their letters. */

const SCRIPTS = {
  latin: /\p{Script=Latin}/u,
  cyrillic: /\p{Script=Cyrillic}/u,
  greek: /\p{Script=Greek}/u,
  arabic: /\p{Script=Arabic}/u,
  hebrew: /\p{Script=Hebrew}/u,
};

export type Script = keyof typeof SCRIPTS | 'other';

const NAMES = Object.keys(SCRIPTS) as (keyof typeof SCRIPTS)[];
export const BEYOND_LATIN = /[^\0-\u036F\u1E00-\u1EFF\u2010-\u2060\uFB00-\uFB06]/;
const LETTERS = /\p{L}/gu;

/** The script of most of a text's letters. */
export function scriptOf(text: string): Script {
  if (!BEYOND_LATIN.test(text)) return 'latin';
  const counts = new Map<Script, number>();
  for (const letter of text.match(LETTERS) ?? []) {
    const script = NAMES.find((name) => SCRIPTS[name].test(letter)) ?? 'other';
    counts.set(script, (counts.get(script) ?? 0) + 1);
  }
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1]);
  return commonest?.[0] ?? 'other';
}

/** Letters that are another with a stroke, without a dot or in another shape, which Unicode does not take apart. */
const BASES = new Map(Object.entries({ ı: 'i', ł: 'l', ø: 'o', đ: 'd', ς: 'σ', ß: 's' }));

/** A lower-case letter without its accent. */
export function baseOf(letter: string): string {
  let base = BASES.get(letter);
  if (base === undefined) {
    const [first, ...marks] = letter.normalize('NFD');
    // A Korean syllable comes apart into letters, not marks.
    base = marks.every((mark) => /\p{M}/u.test(mark)) ? first : letter;
    BASES.set(letter, base);
  }
  return base;
}

/** Latin letters, each with a Cyrillic or Greek one that looks the same. */
export const LOOK_ALIKES = 'aа cс eе iі jј oо oο pр sѕ xх yу AА BВ CС EЕ HН KК MМ OО PР TТ XХ';

/** Whether a word is of one script, but for a few letters that look like that script's own. */
export function looksLikeOneScript(word: string): boolean {
  const script = scriptOf(word);
  const letters = word.match(LETTERS) ?? [];
  const strays = letters.filter((letter) => scriptOf(letter) !== script);
  return 2 * strays.length < letters.length && strays.every((letter) => LOOK_ALIKES.includes(letter));
}
