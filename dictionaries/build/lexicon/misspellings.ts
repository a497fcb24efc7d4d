/** Real misspellings, from a published list and from the corpus's own typos. */
import { hashText, scramble } from '../../../server/engine/common/maths.ts';
import { Trie } from '../../../server/engine/model/trie.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { increase } from '../tables.ts';
import { buildTrie } from './indexes.ts';

export interface Misspelling {
  readonly typed: string;
  readonly intended: string;
}

/** A line such as `s/\bfreind\b/friend/g`. */
const SED_RULE = /^s\/(?:\\b)?([a-z']+)(?:\\b)?\/([a-z']+)\/g$/gm;

/** The error model and the classifiers never see one misspelling in ten, so that `npm run eval:code` can use it. */
export function isKeptForTesting(typed: string): boolean {
  return scramble(hashText(typed)) % 10 === 0;
}

export function readListedMisspellings(): Misspelling[] {
  return filesOf(DATA.misspellings, /\/safe\.\d\.sed$/)
    .flatMap((path) => [...readText(path).matchAll(SED_RULE)])
    .map(([, typed, intended]) => ({ typed, intended }));
}

// Set by reading a sample of what they let through.
const SHORTEST_TYPO = 5;
const MOST_USES_IN_DOCUMENT = 2;
const LEAST_RATIO_TO_TYPO = 100;

/** One more letter at an end is more often a programmer's tag, unless it is a silent e or a doubling. */
function mayBeDeliberate(typed: string, intended: string): boolean {
  return typed.slice(1) === intended || (typed.slice(0, -1) === intended && !/e$|(.)\1$/.test(typed));
}

/** Finds the typos in a corpus: unlisted words, one edit from a word that the same document spells rightly. */
export class TypoFinder {
  private readonly trie: Trie;
  private readonly neighbours = new Map<string, string[]>();
  private readonly found = new Map<string, string>();
  private readonly uses = new Map<string, number>();

  constructor(
    private readonly usualWords: readonly string[],
    private readonly listed: ReadonlySet<string>,
  ) {
    this.trie = new Trie(buildTrie(usualWords));
  }

  addDocument(counts: ReadonlyMap<string, number>): void {
    for (const [typed, count] of counts) {
      if (typed.length < SHORTEST_TYPO - 1 || !/^[a-z]+$/.test(typed)) continue;
      increase(this.uses, typed, count);
      if (typed.length < SHORTEST_TYPO || count > MOST_USES_IN_DOCUMENT || this.listed.has(typed)) continue;
      const meant = this.neighboursOf(typed).filter((word) => counts.has(word));
      if (meant.length === 1 && !mayBeDeliberate(typed, meant[0])) this.found.set(typed, meant[0]);
    }
  }

  misspellings(): Misspelling[] {
    const uses = (word: string): number => this.uses.get(word) ?? 0;
    return [...this.found]
      .filter(([typed, intended]) => uses(intended) > LEAST_RATIO_TO_TYPO * uses(typed))
      .map(([typed, intended]) => ({ typed, intended }));
  }

  private neighboursOf(typed: string): string[] {
    const words = this.neighbours.get(typed) ?? [...this.trie.near(typed, 1)].map((id) => this.usualWords[id]);
    this.neighbours.set(typed, words);
    return words;
  }
}
