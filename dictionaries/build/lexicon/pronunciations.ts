import { Flag } from '../../../server/engine/model/lexicon.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { append } from '../tables.ts';

/** Each word's pronunciations, without stress. */
export type Pronunciations = ReadonlyMap<string, readonly string[]>;

export function readPronunciations(): Pronunciations {
  const pronunciations = new Map<string, string[]>();
  const [path] = filesOf(DATA.pronunciations, /^\/index\.js$/);
  for (const [, word, phones] of readText(path).matchAll(/^ +["']?([a-z']+?)(?:\(\d\))?["']?: ["']([A-Z\d ]+)/gm)) {
    append(pronunciations, word, phones.replace(/\d/g, '').trim());
  }
  return pronunciations;
}

/** Whether a word takes "a" or "an". Where it has no listed pronunciation, only a first letter that leaves no doubt counts. */
export function firstSoundFlag(key: string, pronunciations: Pronunciations): number {
  const listed =
    pronunciations.get(key) ??
    (key.length > 4 && /[aeiou]/.test(key) && !/^(?:[hux]|eu|on)/.test(key) ? [key.toUpperCase()] : []);
  const startsWithVowel = new Set(listed.map((phones) => /^[AEIOU]/.test(phones)));
  if (startsWithVowel.size !== 1 || /^histor/.test(key)) return 0;
  return startsWithVowel.has(true) ? Flag.vowelSound : Flag.consonantSound;
}
