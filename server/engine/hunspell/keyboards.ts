/** The keyboards that languages are typed on. */
import { type Keyboard, ROWS, touchingKeys } from '../model/keyboards.ts';

const QWERTZ = ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'];
const NORDIC = ['qwertyuiopå', 'asdfghjklöä', 'zxcvbnm'];
const NORWEGIAN = ['qwertyuiopå', 'asdfghjkløæ', 'zxcvbnm'];

const ROWS_BY_LANGUAGE: Readonly<Record<string, readonly string[]>> = {
  be: ['йцукенгшўзх', 'фывапролджэ', 'ячсмітьбю'],
  cs: ROWS.qwertz,
  da: ['qwertyuiopå', 'asdfghjklæø', 'zxcvbnm'],
  de: QWERTZ,
  el: [';ςερτυθιοπ', 'ασδφγηξκλ', 'ζχψωβνμ'],
  es: ['qwertyuiop', 'asdfghjklñ', 'zxcvbnm'],
  fi: NORDIC,
  fr: ['azertyuiop', 'qsdfghjklmù', 'wxcvbn'],
  hr: ROWS.qwertz,
  hu: ROWS.qwertz,
  nb: NORWEGIAN,
  nn: NORWEGIAN,
  pt: ['qwertyuiop', 'asdfghjklç', 'zxcvbnm'],
  ru: ['йцукенгшщзхъ', 'фывапролджэ', 'ячсмитьбю'],
  sk: ROWS.qwertz,
  sl: ROWS.qwertz,
  sv: NORDIC,
  tr: ['qwertyuıopğü', 'asdfghjklşi', 'zxcvbnmöç'],
  uk: ['йцукенгшщзхї', 'фівапролджє', 'ячсмитьбю'],
};

/** Each two keys that touch, in both orders. A layout that the user has chosen counts beside the language's own. */
export function neighbouringLetters(code: string, chosen: Keyboard): Set<string> {
  const own = ROWS_BY_LANGUAGE[code] ?? ROWS[chosen];
  const layouts = chosen === 'qwerty' ? [own] : [own, ROWS[chosen]];
  return new Set(layouts.flatMap(touchingKeys).flatMap(([key, other]) => [key + other, other + key]));
}
