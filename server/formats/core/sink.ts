import type { ReadLimits } from '../format.ts';
import { PlacedPassage, type Passage } from './passage.ts';

export interface Skip {
  readonly position: number;
  /** Why a part was skipped, in words for the user. */
  readonly reason: string;
}

/** What was found in one segment, at offsets counted from its start. */
export interface Finds {
  readonly passages: PlacedPassage[];
  /** Start and end of every identifier, in turn. */
  readonly names: number[];
  readonly skips: Skip[];
}

/** Collects what a format finds. */
export class Sink {
  readonly limits: ReadLimits;
  readonly finds: Finds;
  readonly #shift: number;

  constructor(limits: ReadLimits, shift: number, finds: Finds = { passages: [], names: [], skips: [] }) {
    this.limits = limits;
    this.finds = finds;
    this.#shift = shift;
  }

  /** The same sink, for a text whose offset 0 is at `origin` in this one's. */
  from(origin: number): Sink {
    return new Sink(this.limits, this.#shift + origin, this.finds);
  }

  addPassage(start: number, passage: Passage): void {
    this.finds.passages.push(new PlacedPassage(start + this.#shift, passage));
  }

  addName(start: number, end: number): void {
    this.finds.names.push(start + this.#shift, end + this.#shift);
  }

  skip(position: number, reason: string): void {
    if (!this.finds.skips.some((skip) => skip.reason === reason))
      this.finds.skips.push({ position: position + this.#shift, reason });
  }

  skipTooDeep(position: number): void {
    this.skip(
      position,
      `Text nested more than ${this.limits.maxNesting} deep was not checked. The setting maxNesting raises this limit.`,
    );
  }
}
