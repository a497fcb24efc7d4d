/** The shape of a word: see shapes.ts. */
import { Sound } from '../english/articles.ts';
import { TELLING_ENDINGS } from '../english/inflections.ts';
import type { Casing } from '../text/casing.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';

const CASINGS: readonly Casing[] = ['lower', 'capitalised', 'upper', 'mixed'];
const SOUNDS = Object.keys(Sound).length;
const FIRST_WORD_SHAPE = 1;

/** From 1 to 24. */
export function wordShape(key: string, id: number, casing: Casing, sound: number): number {
  const ending = id < FIRST_WORD_ID && casing === 'lower' ? TELLING_ENDINGS.findIndex((end) => key.endsWith(end)) : -1;
  const look = ending < 0 ? CASINGS.indexOf(casing) : CASINGS.length + ending;
  return FIRST_WORD_SHAPE + look * SOUNDS + sound - Sound.consonant;
}
