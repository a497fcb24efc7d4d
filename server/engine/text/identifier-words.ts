import { anyOf } from '../common/patterns.ts';
import type { Range } from './span.ts';

/** "URLs". */
const PLURAL_ACRONYM = /\p{Lu}{2,40}s(?!\p{Ll})/u;
/** "XML" in "XMLHttp". */
const ACRONYM = /\p{Lu}+(?!\p{Ll})/u;
const ORDINARY_WORD = /\p{Lu}?[\p{Ll}\p{M}]+/u;
const WORD = anyOf({ PLURAL_ACRONYM, ACRONYM, ORDINARY_WORD }, 'gu');
/** The same, and several times as fast. */
const ASCII_WORD = /[A-Z]{2,40}s(?![a-z])|[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g;

/** The words of an identifier, split at case changes, underscores and digits. */
export function identifierWords(identifier: string): Range[] {
  const words: Range[] = [];
  const pattern = /^[\w$]*$/.test(identifier) ? ASCII_WORD : WORD;
  for (let match = pattern.exec(identifier); match; match = pattern.exec(identifier))
    words.push({ start: match.index, end: pattern.lastIndex });
  return words;
}
