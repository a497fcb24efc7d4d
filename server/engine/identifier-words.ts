import type { Range } from './span.ts';

// A plural acronym ("URLs"), an acronym before a word ("XML" in "XMLHttp"), then an ordinary word.
const WORD = /\p{Lu}{2,40}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{M}]+/gu;

/** The words of an identifier, split at case changes, underscores and digits. */
export function identifierWords(identifier: string): Range[] {
  return [...identifier.matchAll(WORD)].map((match) => ({ start: match.index, end: match.index + match[0].length }));
}
