import type { Task } from '../common/task.ts';
import { type Contender, type Detection, detect, narrowed } from './detection.ts';
import { type SortedPassage, sortPassage } from './sorted-passage.ts';
import { type Word, wordsOf } from './words.ts';

export interface Unsorted {
  readonly text: string;
  /** The same list must come back as the same object. */
  readonly contenders: readonly Contender[];
}

export interface Sorted extends SortedPassage {
  readonly words: readonly Word[];
  /** Whether its own words show that all of it is in one language. */
  readonly isPlain: boolean;
}

interface Entry extends Detection {
  readonly text: string;
  readonly words: readonly Word[];
  /** Those of `likely` that it may be given to. */
  readonly choices: readonly Contender[];
  /** By the language that the passages around it chose. */
  readonly outcomes: Map<Contender | undefined, Sorted>;
}

/** Characters between pauses: about a millisecond, when most words are cached. */
const SLICE = 600;

/** A heading goes with what follows it. With nothing sure below, a passage goes with what is above. */
function settle(entries: readonly Entry[]): (Contender | undefined)[] {
  const chosen = entries.map(({ choices }) => (choices.length === 1 ? choices[0] : undefined));
  const positions = [...entries.keys()];
  for (const order of [positions.toReversed(), positions]) {
    let nearest: Contender | undefined;
    for (const at of order) {
      const { likely, choices } = entries[at];
      if (likely.length === 1) nearest = likely[0];
      else if (nearest && choices.includes(nearest)) chosen[at] ??= nearest;
    }
  }
  return chosen.map((choice, at) => choice ?? entries[at].choices[0]);
}

function outcomeOf(entry: Entry, choice: Contender | undefined): Sorted {
  const { text, words, likely } = entry;
  const languages = entry.languages.map((language) => (language === likely[0] ? choice : language));
  const isPlain = likely.length === 1 && languages.every((language) => language === choice);
  return { ...sortPassage(text, words, languages), words, isPlain };
}

/** Sorts the passages of one document's versions by language. Each is read once, for as long as it stays. */
export class DocumentSorter {
  private known = new Map<readonly Contender[], Map<string, Entry>>();
  private size = 0;

  /** Gives a result for each passage. It may be dropped at any pause. */
  *sort(passages: readonly Unsorted[]): Task<Sorted[]> {
    const entries: Entry[] = [];
    let work = 0;
    for (const { text, contenders } of passages) {
      let entry = this.known.get(contenders)?.get(text);
      if (!entry) {
        const words = wordsOf(text);
        const detection = detect(contenders, words);
        const choices = yield* narrowed(detection.likely, words);
        entry = { text, words, ...detection, choices, outcomes: new Map() };
        entry.outcomes.set(choices[0], outcomeOf(entry, choices[0]));
        this.keep(contenders, entry);
        work += text.length;
      }
      entries.push(entry);
      if (work < SLICE) continue;
      work = 0;
      yield;
    }
    if (this.size > 2 * entries.length) this.keepOnly(passages, entries);
    return settle(entries).map((choice, at) => {
      const { outcomes } = entries[at];
      if (!outcomes.has(choice)) outcomes.set(choice, outcomeOf(entries[at], choice));
      return outcomes.get(choice) as Sorted;
    });
  }

  private keep(contenders: readonly Contender[], entry: Entry): void {
    const byText = this.known.get(contenders) ?? new Map<string, Entry>();
    this.known.set(contenders, byText.set(entry.text, entry));
    this.size++;
  }

  private keepOnly(passages: readonly Unsorted[], entries: readonly Entry[]): void {
    this.known = new Map();
    this.size = 0;
    passages.forEach(({ contenders }, at) => this.keep(contenders, entries[at]));
  }
}
