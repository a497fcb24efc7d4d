// Tells a label from a setting, in a file that may hold either.
import { anyWord, pattern } from '../../engine/common/patterns.ts';
import { identifierWords } from '../../engine/text/identifier-words.ts';
import { tagOfName } from './language-tags.ts';

/** `Save`, `Loading…`, `E&xit`. Settings are mostly in lower case, in capitals or in several joined words. */
const ONE_WORD_LABEL = /^(?:&&?|_)?\p{Lu}(?:&?\p{Ll}|['’](?=\p{Ll})){3,40}[.:!?…]{0,3}$/u;

const NAMING_WORD = anyWord(String.raw`
  \w*name \w*id key code type kind class mode format style theme value default const enum ref tag token symbol scope
  author owner maintainer contributor creator publisher vendor company organi[sz]ation brand manufacturer user login by
  password secret family font face icon colou?r licen[cs]e language lang locale script city country region state zone
  project product package module library framework platform os browser engine provider driver service model app
  component namespace prefix suffix path file dir folder host target source policy strategy effect operator protocol
  method function import export property field shape alias identifier first last nick handle slug version
`);
/** The last word of a key whose value names something. */
const NAMING_KEY = new RegExp(pattern`^${NAMING_WORD}s?$`, 'i');
const LONGEST_KEY = 200;

/** `FRA`, `0x1f`, `u00e9`. */
const CODE_AS_KEY = /^[A-Z]{3}$|^(?!OK)[A-Z]{2}$|^(?!.*[A-Za-z]{3}).*\d/;

/** Whether two words differ in one letter, or in the order of two. */
function isOneSlipApart(word: string, other: string): boolean {
  let same = 0;
  while (same < word.length && word[same] === other[same]) same++;
  const [rest, otherRest] = [word.slice(same), other.slice(same)];
  const isSwap = rest === otherRest.charAt(1) + otherRest.charAt(0) + otherRest.slice(2);
  return isSwap || rest.slice(1) === otherRest || rest === otherRest.slice(1) || rest.slice(1) === otherRest.slice(1);
}

/** Whether a value of one word is shown to people, going by its shape and its key. */
export function isOneWordLabel(key: string, value: string): boolean {
  if (key === '' || !ONE_WORD_LABEL.test(value)) return false;
  const word = value.toLowerCase().replace(/\P{L}/gu, '');
  const keyWords = wordsOf(key);
  const lastWord = keyWords.at(-1) ?? '';
  // A table of names has them in its keys, or has codes for keys.
  if (keyWords.includes(word) || keyWords.join('').endsWith(word)) return false;
  if (CODE_AS_KEY.test(key.slice(-LONGEST_KEY)) || tagOfName(key)) return false;
  // A form's label repeats its key: `"password": "Password"`.
  return !NAMING_KEY.test(lastWord) || isOneSlipApart(word, lastWord);
}

const CODE_WORD = anyWord(String.raw`
  run \w*script commands? cmds? \w*args arguments \w*flags \w*opts options sql query pattern regexp? format expression
  filter \w*path includes? excludes? packages modules dependencies inline data
`);
const CODE_KEY = new RegExp(pattern`^${CODE_WORD}$`, 'i');

/** Whether a setting's key says that its value is a command, a query or a list of names, although it has spaces. */
export function holdsCode(key: string): boolean {
  return CODE_KEY.test(wordsOf(key).at(-1) ?? '');
}

function wordsOf(key: string): string[] {
  const tail = key.slice(-LONGEST_KEY);
  return [...identifierWords(tail)].map(({ start, end }) => tail.slice(start, end).toLowerCase());
}
