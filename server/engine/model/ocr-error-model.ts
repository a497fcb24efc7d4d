import type { ErrorModel } from './error-model.ts';

/**
 * Shapes that scanners take for each other, in either direction. Keys are lower case, so "d" and "o" stand for D and O.
 */
const LOOK_ALIKES = [
  ['rn', 'm'],
  ['cl', 'd'],
  ['1', 'l'],
  ['1', 'i'],
  ['0', 'o'],
  ['d', 'o'],
  ['0', 'd'],
  ['l', 'i'],
  ['vv', 'w'],
  ['li', 'h'],
  ['ri', 'n'],
  ['ii', 'u'],
  ['in', 'm'],
  ['c', 'e'],
  ['5', 's'],
  ['8', 'b'],
  ['h', 'b'],
  ['n', 'u'],
  ['f', 't'],
].flatMap(([one, other]) => [
  [one, other],
  [other, one],
]);

// A look-alike is far likelier than the cheapest typing slip (about 2), and scans hold few of those.
const MISREADING = 2;
const TYPING_SLIP = 4;
const MOST_MISREADINGS = 3;
const MOST_READINGS = 3000;

export class OcrErrorModel implements ErrorModel {
  private last: { typed: string; readings: Map<string, string[]> } | undefined;

  constructor(private readonly typing: ErrorModel) {}

  cost(typed: string, intended: string): number {
    const edits = this.readingsOf(typed).get(intended);
    return edits ? edits.length * MISREADING : this.typing.cost(typed, intended) + TYPING_SLIP;
  }

  edits(typed: string, intended: string): string[] {
    return this.readingsOf(typed).get(intended) ?? this.typing.edits(typed, intended);
  }

  readings(typed: string): string[] {
    return [...this.readingsOf(typed).keys()];
  }

  private readingsOf(typed: string): Map<string, string[]> {
    if (this.last?.typed === typed) return this.last.readings;
    const readings = new Map<string, string[]>([[typed, []]]);
    // A map's iterator also visits what is added, which makes this a breadth-first search.
    for (const [reading, edits] of readings) {
      if (edits.length === MOST_MISREADINGS || readings.size > MOST_READINGS) break;
      for (const [seen, printed] of LOOK_ALIKES) {
        for (let at = reading.indexOf(seen); at >= 0; at = reading.indexOf(seen, at + 1)) {
          const next = reading.slice(0, at) + printed + reading.slice(at + seen.length);
          if (!readings.has(next)) readings.set(next, [...edits, `${printed}→${seen}`]);
        }
      }
    }
    this.last = { typed, readings };
    return readings;
  }
}
