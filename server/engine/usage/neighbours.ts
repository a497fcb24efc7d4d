/** Finds a project's words near a typed one. The index holds no spellings, so every edit is tried. */
import { memoized } from '../common/caches.ts';
import { EMPTY_HASH, extendHash } from '../common/maths.ts';
import { withoutPluralEnding } from '../english/grammar/inflections.ts';
import { Sign, factOf, wordHash } from './facts.ts';
import type { ProjectIndex } from './project-index.ts';
import { type ProjectPlace, hasForm } from './signs.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CACHED_WORDS = 10_000;

/** A project's files have many words in common. */
const SEARCHES = new WeakMap<
  ProjectIndex,
  { readonly version: number; readonly resultsFor: (key: string) => readonly string[] }
>();

/** Words that the lexicon lacks and the project has, themselves or in the singular. */
export function wordsOneEditFrom(place: ProjectPlace, key: string): readonly string[] {
  const { index, questions } = place;
  questions?.neighbours.add(key);
  let searches = SEARCHES.get(index);
  if (searches?.version !== index.version) {
    searches = { version: index.version, resultsFor: memoized(CACHED_WORDS, (other) => search(index, other)) };
    SEARCHES.set(index, searches);
  }
  const mayBePlural = withoutPluralEnding(key) !== key;
  // The search serves every file, and so also finds what only this one's sentences have.
  return searches
    .resultsFor(key)
    .filter((word) => hasForm(place, word) || (mayBePlural && hasForm(place, withoutPluralEnding(word))));
}

function search(index: ProjectIndex, key: string): string[] {
  const has = (hash: number): boolean => index.filesWith(factOf(Sign.anywhere, hash)) > 0;
  const mayBePlural = withoutPluralEnding(key) !== key;
  const found = new Set<string>();
  let headHash = EMPTY_HASH;
  for (let at = 0; at <= key.length; at++) {
    /** Few edits are words, so each is hashed from its pieces, and spelled out only if it is found. */
    const tryEdits = (middles: readonly string[], tail: string): void => {
      const singularTail = withoutPluralEnding(tail);
      for (const middle of middles) {
        const start = extendHash(headHash, middle);
        const singular = (): number =>
          tail === '' ? wordHash(withoutPluralEnding(key.slice(0, at) + middle)) : extendHash(start, singularTail);
        if (has(extendHash(start, tail)) || (mayBePlural && has(singular())))
          found.add(key.slice(0, at) + middle + tail);
      }
    };
    tryEdits(LETTERS, key.slice(at));
    if (at === key.length) break;
    tryEdits(LETTERS, key.slice(at + 1));
    tryEdits([''], key.slice(at + 1));
    if (at + 1 < key.length) tryEdits([key[at + 1] + key[at]], key.slice(at + 2));
    headHash = extendHash(headHash, key[at]);
  }
  found.delete(key);
  return [...found];
}
