import { memoized } from '../../common/caches.ts';
import { highest } from '../../common/maths.ts';
import type { ErrorModel } from '../../model/error-model.ts';
import type { Lexicon } from '../../model/lexicon.ts';
import { type Path, type Reach, confusionsOf, searchReadings } from './reading-search.ts';

export interface Reading {
  readonly entry: number;
  readonly cost: number;
  /** Each as "printed→read". */
  readonly confusions: readonly string[];
}

/** Up to three usual confusions for what is no word, and one for a word. */
const REACH = {
  nonWord: { mostCost: 21, triesRareConfusions: true },
  word: { mostCost: 8, triesRareConfusions: false },
};
/** Readings that are so much less likely than the best, before their context, seldom come first. */
const KEPT = { count: 12, margin: 9 };
/** Scans hold few slips of the fingers. */
const TYPING_SLIP = 7;
const CACHED_WORDS = 20_000;

/** P(read | printed) for a scanner. */
export class ScanErrorModel implements ErrorModel {
  /** For any characters, with their capitals. */
  readonly readingsOfNonWord = memoized(CACHED_WORDS, (text) => this.search(text, REACH.nonWord));
  readonly readingsOfWord = memoized(CACHED_WORDS, (text) => this.search(text, REACH.word));

  constructor(
    private readonly lexicon: Lexicon,
    private readonly typing: ErrorModel,
  ) {}

  cost(typed: string, intended: string): number {
    return this.readingAs(typed, intended)?.cost ?? this.typing.cost(typed, intended) + TYPING_SLIP;
  }

  edits(typed: string, intended: string): string[] {
    return [...(this.readingAs(typed, intended)?.confusions ?? this.typing.edits(typed, intended))];
  }

  readings(typed: string): string[] {
    return this.readingsOfNonWord(typed).map(({ entry }) => this.lexicon.key(entry));
  }

  private readingAs(typed: string, intended: string): Reading | undefined {
    const entry = this.lexicon.trie.find(intended);
    return this.readingsOfNonWord(typed).find((reading) => reading.entry === entry);
  }

  /** Likeliest first. */
  private search(text: string, reach: Reach): Reading[] {
    const scoreOf = ([entry, { cost }]: [number, Path]): number => this.lexicon.logFrequency(entry) - cost;
    const others = [...searchReadings(this.lexicon.trie, text, reach)].filter(([, { cost }]) => cost > 0);
    const likeliest = highest(others, KEPT.count, scoreOf);
    return likeliest
      .filter((found) => scoreOf(found) > scoreOf(likeliest[0]) - KEPT.margin)
      .map(([entry, path]) => ({ entry, cost: path.cost, confusions: confusionsOf(path) }));
  }
}
