/** Finds the words that a scanner may have read as some text, by a beam search through the lexicon's trie. */
import { NO_NODE, NO_WORD, type Trie } from '../../model/trie.ts';
import { type Confusion, LOST_LETTER, knownConfusionsAt, rareConfusionsAt } from './confusions.ts';

export interface Path {
  readonly cost: number;
  /** Each as "printed→read". */
  readonly confusions: readonly string[];
}

export interface Reach {
  readonly mostCost: number;
  readonly triesRareConfusions: boolean;
}

/** Paths kept for each character. It is set by hand, for a few milliseconds a word. */
const BEAM = 200;
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz'"];

/** The cheapest path to each node of the trie. */
type Paths = Map<number, Path>;

function cheapest(paths: Paths): [number, Path][] {
  return [...paths].sort(([, a], [, b]) => a.cost - b.cost).slice(0, BEAM);
}

/** The cheapest path to each entry. */
export function searchReadings(trie: Trie, text: string, { mostCost, triesRareConfusions }: Reach): Map<number, Path> {
  const pathsAfter = Array.from({ length: text.length + 1 }, (): Paths => new Map());
  pathsAfter[0].set(0, { cost: 0, confusions: [] });

  const follow = (from: number, path: Path, at: number, confusion: Confusion): void => {
    const cost = path.cost + confusion.cost;
    if (cost > mostCost) return;
    const paths = pathsAfter[at + confusion.length];
    const read = text.slice(at, at + confusion.length);
    for (const printed of confusion.printed === undefined ? LETTERS : [confusion.printed]) {
      const node = trie.descend(from, printed);
      if (node === NO_NODE || (paths.get(node)?.cost ?? Infinity) <= cost) continue;
      const confusions = confusion.cost > 0 ? [...path.confusions, `${printed}→${read}`] : path.confusions;
      paths.set(node, { cost, confusions });
    }
  };

  for (let at = 0; at <= text.length; at++) {
    if (triesRareConfusions) for (const [node, path] of cheapest(pathsAfter[at])) follow(node, path, at, LOST_LETTER);
    if (at === text.length) break;
    const confusions = knownConfusionsAt(text, at);
    if (/[a-z']/i.test(text[at])) confusions.push({ length: 1, printed: text[at].toLowerCase(), cost: 0 });
    if (triesRareConfusions) confusions.push(...rareConfusionsAt(text, at));
    for (const [node, path] of cheapest(pathsAfter[at])) {
      for (const confusion of confusions) follow(node, path, at, confusion);
    }
  }
  const readings = new Map<number, Path>();
  for (const [node, path] of pathsAfter[text.length]) {
    const entry = trie.findFrom(node, '');
    if (entry !== NO_WORD) readings.set(entry, path);
  }
  return readings;
}
