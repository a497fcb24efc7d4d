/** Finds a project's words near a typed one. The index holds no spellings, so every edit is tried. */
import { withoutPluralEnding } from '../english/inflections.ts';
import { Sign, factOf, wordHash } from './facts.ts';
import type { ProjectIndex } from './word-index.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

function* editsOf(key: string): Generator<string> {
  for (let at = 0; at <= key.length; at++) {
    const head = key.slice(0, at);
    const tail = key.slice(at);
    const rest = tail.slice(1);
    for (const letter of LETTERS) yield head + letter + tail;
    if (tail === '') return;
    for (const letter of LETTERS) yield head + letter + rest;
    yield head + rest;
    if (rest !== '') yield head + rest[0] + tail[0] + rest.slice(1);
  }
}

/** Words that the lexicon lacks and the project has, themselves or in the singular. */
export function wordsOneEditFrom(index: ProjectIndex, key: string): string[] {
  const has = (word: string): boolean => index.filesWith(factOf(Sign.anywhere, wordHash(word))) > 0;
  const mayBePlural = withoutPluralEnding(key) !== key;
  const found = new Set<string>();
  for (const word of editsOf(key)) if (has(word) || (mayBePlural && has(withoutPluralEnding(word)))) found.add(word);
  found.delete(key);
  return [...found];
}
