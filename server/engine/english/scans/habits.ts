/** One scanner makes the same mistakes on every page, so a document's clear misreadings say what else to expect. */
import { clamp } from '../../common/maths.ts';
import type { Misreading } from '../../detect/suspect.ts';

/** From these log odds a misreading is clear: it counts as seen, and its neighbours are read with its likeliest reading. */
export const CLEAR_ODDS = 2;
/** A confusion that other words show n times is 1 + n times likelier, up to this log. Set by hand. */
const MOST_SUPPORT = 3;
/** The costs were learned where one word in `usualWords` is clearly misread. A short text is taken to be cleaner. */
const RATE = { usualWords: 15, priorWords: 100, priorMisreadings: 1, least: -4, most: 0.5 };

export class ScannerHabits {
  /** For each confusion, the words that it gave. */
  private readonly sightings = new Map<string, Set<string>>();
  private count = 0;

  add({ odds, isWord, readings: [best] }: Misreading): void {
    if (isWord || odds < CLEAR_ODDS) return;
    this.count++;
    for (const confusion of best.confusions) {
      this.sightings.set(confusion, (this.sightings.get(confusion) ?? new Set<string>()).add(best.candidate.key));
    }
  }

  /** How much likelier the document's other words make a reading, as a log. */
  support({ confusions, candidate }: Misreading['readings'][number]): number {
    return confusions.reduce((sum, confusion) => {
      const words = this.sightings.get(confusion);
      const others = words ? words.size - Number(words.has(candidate.key)) : 0;
      return sum + Math.min(MOST_SUPPORT, Math.log1p(others));
    }, 0);
  }

  /** How much likelier than usual any word is to be misread, as a log. */
  rateShift(wordCount: number): number {
    const rate = (this.count + RATE.priorMisreadings) / (wordCount + RATE.priorWords);
    return clamp(Math.log(rate * RATE.usualWords), RATE.least, RATE.most);
  }
}
