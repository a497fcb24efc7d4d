/** Finds the words that a scanner may have read as some text, by a beam search through the lexicon's trie. */
import { NO_NODE, NO_WORD, type Trie } from '../../model/trie.ts';
import { type Confusion, LOST_LETTER, knownConfusionsAt, rareConfusionsAt } from './confusions.ts';

export interface Path {
  /** Where it ends in the trie. */
  readonly node: number;
  readonly cost: number;
  /** Its last confusion, and the path up to that. */
  readonly last?: { readonly printed: string; readonly read: string; readonly before: Path };
}

export interface Reach {
  readonly mostCost: number;
  readonly triesRareConfusions: boolean;
}

/** Paths kept for each character, and how many of those may go on with any letter. Set for speed, at little loss of fixes. */
const BEAM = { paths: 80, withAnyLetter: 16 };
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz'"];

/** The cheapest path to each node of the trie. */
type Paths = Map<number, Path>;

const cheapest = (paths: Paths): Path[] => [...paths.values()].sort((a, b) => a.cost - b.cost).slice(0, BEAM.paths);

/** Each as "printed→read". */
export function confusionsOf({ last }: Path): string[] {
  return last ? [...confusionsOf(last.before), `${last.printed}→${last.read}`] : [];
}

/** The cheapest path to each entry. */
export function searchReadings(trie: Trie, text: string, { mostCost, triesRareConfusions }: Reach): Map<number, Path> {
  const pathsAfter = Array.from({ length: text.length + 1 }, (): Paths => new Map());
  pathsAfter[0].set(0, { node: 0, cost: 0 });

  const follow = (from: readonly Path[], at: number, confusion: Confusion): void => {
    const paths = pathsAfter[at + confusion.length];
    const read = text.slice(at, at + confusion.length);
    const choices = confusion.printed === undefined ? LETTERS : [confusion.printed];
    for (const before of confusion.printed === undefined ? from.slice(0, BEAM.withAnyLetter) : from) {
      const cost = before.cost + confusion.cost;
      if (cost > mostCost) return;
      for (const printed of choices) {
        const node = trie.descend(before.node, printed);
        if (node === NO_NODE || (paths.get(node)?.cost ?? Infinity) <= cost) continue;
        paths.set(node, { node, cost, last: confusion.cost > 0 ? { printed, read, before } : before.last });
      }
    }
  };

  for (let at = 0; at <= text.length; at++) {
    if (triesRareConfusions) follow(cheapest(pathsAfter[at]), at, LOST_LETTER);
    if (at === text.length) break;
    const confusions = knownConfusionsAt(text, at);
    if (/[a-z']/i.test(text[at])) confusions.push({ length: 1, printed: text[at].toLowerCase(), cost: 0 });
    if (triesRareConfusions) confusions.push(...rareConfusionsAt(text, at));
    const from = cheapest(pathsAfter[at]);
    for (const confusion of confusions) follow(from, at, confusion);
  }
  const readings = new Map<number, Path>();
  for (const path of pathsAfter[text.length].values()) {
    const entry = trie.findFrom(path.node, '');
    if (entry !== NO_WORD) readings.set(entry, path);
  }
  return readings;
}
