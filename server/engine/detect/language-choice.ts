/** Chooses a language for the headings and labels that could be in several. */
import type { Task } from '../common/task.ts';
import type { Language } from '../language.ts';
import { type Passage, gapBefore } from '../lookup/passage.ts';
import type { LanguageOption } from './assignment.ts';
import { type Detection, lackOf } from './language-detection.ts';
import type { KnownPassage } from './language-set.ts';

/** A longer passage that is still in doubt is a list of terms, not a heading or a label. */
const MOST_WEIGHED_WORDS = 4;
/** Characters between pauses: about a millisecond, when most words are cached. */
const SLICE = 600;

/** Of the languages that fit equally, those that best explain the unknown words as slips. */
function* narrowed(passage: Passage, likely: readonly LanguageOption[]): Task<readonly LanguageOption[]> {
  const words = passage.words.flatMap((word, at) => (word ? { word, at } : []));
  if (likely.length === 1 || words.length > MOST_WEIGHED_WORDS) return likely;
  const scores = likely.map(() => 0);
  for (const { word, at } of words) {
    // Any word may be one of a language that has no dictionary here.
    const isKnown = likely.some(({ language }) => !language || language.claimOn(word) > 0);
    if (isKnown || lackOf(word, gapBefore(passage, at), false) === 0) continue;
    for (const [number, { language }] of likely.entries())
      if (yield* (language as Language).isNearWord(word)) scores[number]++;
  }
  return likely.filter((_, number) => scores[number] === Math.max(...scores));
}

/** A heading goes with what follows it. With nothing sure below, a passage goes with what is above. */
function settled(entries: readonly KnownPassage[]): (LanguageOption | undefined)[] {
  const chosen = entries.map(({ choices }) => (choices?.length === 1 ? choices[0] : undefined));
  const positions = [...entries.keys()];
  for (const order of [positions.toReversed(), positions]) {
    let nearest: LanguageOption | undefined;
    for (const at of order) {
      const { detection, choices } = entries[at];
      if (!choices) continue;
      if (detection?.likely.length === 1) nearest = choices[0];
      else if (nearest) chosen[at] ??= choices.find(({ language }) => language === nearest?.language);
    }
  }
  return chosen.map((choice, at) => choice ?? entries[at].choices?.[0]);
}

/** By the entries' positions. There is none for a passage that has only one named language. */
export function* chooseLanguages(entries: readonly KnownPassage[]): Task<readonly (LanguageOption | undefined)[]> {
  if (!entries.some(({ languages }) => languages.isMixed)) return [];
  let work = 0;
  for (const entry of entries) {
    const { passage, languages } = entry;
    if (entry.choices || !languages.isMixed) continue;
    entry.choices = yield* narrowed(passage, (languages.detectionOf(entry) as Detection).likely);
    work += passage.text.length;
    if (work < SLICE) continue;
    work = 0;
    yield;
  }
  return settled(entries);
}
