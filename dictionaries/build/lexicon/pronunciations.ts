import { Flag } from '../../../server/engine/model/lexicon.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { append } from '../tables.ts';

/** Each word's pronunciations, without stress. */
export type Pronunciations = ReadonlyMap<string, readonly string[]>;

/** A line such as `"read(1)": "R IY1 D",`. */
const ENTRY = /^ +["']?([a-z']+?)(?:\(\d\))?["']?: ["']([A-Z\d ]+)/gm;

export function readPronunciations(): Pronunciations {
  const pronunciations = new Map<string, string[]>();
  const [path] = filesOf(DATA.pronunciations, /^\/index\.js$/);
  for (const [, word, phones] of readText(path).matchAll(ENTRY)) {
    append(pronunciations, word, phones.replace(/\d/g, '').trim());
  }
  return pronunciations;
}

/** Long enough not to be an abbreviation, with a vowel, and with a first letter that leaves no doubt. */
const SOUNDS_AS_SPELLED = /^(?![hux]|eu|on)(?=.*[aeiou]).{5}/;

/** Whether a word takes "a" or "an". */
export function firstSoundFlag(key: string, pronunciations: Pronunciations): number {
  const listed = pronunciations.get(key) ?? (SOUNDS_AS_SPELLED.test(key) ? [key.toUpperCase()] : []);
  const startsWithVowel = new Set(listed.map((phones) => /^[AEIOU]/.test(phones)));
  if (startsWithVowel.size !== 1 || /^histor/.test(key)) return 0;
  return startsWithVowel.has(true) ? Flag.vowelSound : Flag.consonantSound;
}
