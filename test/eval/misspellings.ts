/** What people have written in place of a word. */
import { debian, filesOf, readText } from '../../dictionaries/build/sources/packages.ts';
import { hashText, scramble } from '../../server/engine/common/maths.ts';
import { defaults } from '../support/marked.ts';

const CODESPELL = debian('codespell', '2.2.2-1', 'CC BY-SA 3.0, the contributors to codespell and Wikipedia');
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CONFUSED = [
  ['a', 'an'],
  ['then', 'than'],
  ['its', "it's"],
];

/** Training leaves these out. */
const isHeldOut = (typed) => scramble(hashText(typed)) % 10 === 0;
const isKnown = (word) => defaults.speller.english.knows(defaults.speller.english.wordOf(word));

/** From a word in lower case to those of its misspellings that have no other fix. */
export function heldOutMisspellings() {
  const [path] = filesOf(CODESPELL, /\/dictionary\.txt$/);
  const misspellings = new Map();
  for (const [, typed, meant] of readText(path).matchAll(/^([a-z]+)->([a-z]+)$/gm)) {
    if (isHeldOut(typed)) misspellings.set(meant, [...(misspellings.get(meant) ?? []), typed]);
  }
  return misspellings;
}

function oneEditAway(word) {
  return [...word, ''].flatMap((letter, at) => {
    const [head, tail] = [word.slice(0, at), word.slice(at + 1)];
    const swapped = head + tail.slice(0, 1) + letter + tail.slice(1);
    return [head + tail, swapped, ...LETTERS.flatMap((other) => [head + other + tail, head + other + letter + tail])];
  });
}

/**
 * The words that may be written for this one: its usual confusion, or else the known words one edit away.
 * `isInUse` keeps out those that nobody would type.
 */
export function wrongWordsFor(word, isInUse) {
  const pair = CONFUSED.find((words) => words.includes(word));
  const rivals = pair ?? [...new Set(oneEditAway(word))].filter((rival) => isInUse(rival) && isKnown(rival));
  return rivals.filter((rival) => rival !== word && (pair || rival.length > 1));
}
