import type { Range } from '../../engine/text/span.ts';
import type { ReadLimits } from '../format.ts';
import { PlacedSpan, type SpanContent } from './span-content.ts';

export interface Skip {
  readonly position: number;
  /** Why a part was skipped, in words for the user. */
  readonly reason: string;
}

/** What was found in one segment, at offsets counted from its start. */
export interface Collected {
  readonly spans: PlacedSpan[];
  /** Start and end of every identifier, in turn. */
  readonly names: number[];
  readonly skips: Skip[];
  /** For the second look: the code in a document, and what a document says is not to be checked. */
  readonly listings: Range[];
  readonly leftAlone: Range[];
}

const nothingCollected = (): Collected => ({ spans: [], names: [], skips: [], listings: [], leftAlone: [] });

/** Collects what a format finds. */
export class Sink {
  readonly limits: ReadLimits;
  readonly collected: Collected;
  readonly #shift: number;

  constructor(limits: ReadLimits, shift: number, collected: Collected = nothingCollected()) {
    this.limits = limits;
    this.collected = collected;
    this.#shift = shift;
  }

  /** The same sink, for a text whose offset 0 is at `origin` in this one's. */
  from(origin: number): Sink {
    return new Sink(this.limits, this.#shift + origin, this.collected);
  }

  addSpan(start: number, content: SpanContent): void {
    this.collected.spans.push(new PlacedSpan(start + this.#shift, content));
  }

  addName(start: number, end: number): void {
    this.collected.names.push(start + this.#shift, end + this.#shift);
  }

  addListing(start: number, end: number): void {
    this.collected.listings.push({ start: start + this.#shift, end: end + this.#shift });
  }

  leaveAlone(start: number, end: number): void {
    this.collected.leftAlone.push({ start: start + this.#shift, end: end + this.#shift });
  }

  skip(position: number, reason: string): void {
    if (!this.collected.skips.some((skip) => skip.reason === reason))
      this.collected.skips.push({ position: position + this.#shift, reason });
  }

  skipTooDeep(position: number): void {
    this.skip(
      position,
      `Text nested more than ${this.limits.maxNesting} deep was not checked. The setting maxNesting raises this limit.`,
    );
  }
}
