import type { Range } from './span.ts';

// A plural acronym ("URLs"), an acronym before a word ("XML" in "XMLHttp"), then an ordinary word.
const WORD = /\p{Lu}{2,40}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+/gu;
/** The same, and several times as fast. */
const ASCII_WORD = /[A-Z]{2,40}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

/** The words of an identifier, split at case changes, underscores and digits. */
export function identifierWords(identifier: string): Range[] {
  const words: Range[] = [];
  const pattern = /^[\w$]*$/.test(identifier) ? ASCII_WORD : WORD;
  for (let match; (match = pattern.exec(identifier));) words.push({ start: match.index, end: pattern.lastIndex });
  return words;
}
