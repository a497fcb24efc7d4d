/** Real misspellings, from a published list and from the corpus's own typos. */
import { undoubled } from '../../../server/engine/text/keys.ts';
import { editDistance } from '../../../server/engine/text/edit-distance.ts';
import { hashText, scramble } from '../../../server/engine/common/maths.ts';
import { Trie } from '../../../server/engine/model/trie.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { append, increase } from '../tables.ts';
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

/** `safe.2` and `safe.3` are left out: they come from Wikipedia and lintian, whose licences are share-alike. */
export function readListedMisspellings(): Misspelling[] {
  return filesOf(DATA.misspellings, /\/safe\.[01]\.sed$/)
    .flatMap((path) => [...readText(path).matchAll(SED_RULE)])
    .map(([, typed, intended]) => ({ typed, intended }));
}

// Set by reading a sample of what they let through.
const SHORTEST_TYPO = 5;
const MOST_USES_IN_DOCUMENT = 2;
const LEAST_RATIO_TO_TYPO = 100;

/** For a word that was spelled by ear. Its writer may never spell it rightly, and others make the same mistake. */
const BY_EAR = { letters: 6, lettersForTwoEdits: 9, documents: 2, ratio: 6 };

/** What spelling by ear leaves as it is: the first letter, the consonants less any doubling, and a last vowel's place. */
function skeletonOf(word: string): string {
  const rest = word
    .slice(1)
    .replace(/[aeiouy]+(?=.)/g, '')
    .replace(/[aiouy]$/, '*')
    .replace(/e$/, '');
  return undoubled((word[0] + rest).replace(/ck/g, 'c'));
}

/** A short word with two vowels changed is another word, and one without most of its vowels is an abbreviation. */
function isNearByEar(typed: string, intended: string): boolean {
  const mostEdits = typed.length < BY_EAR.lettersForTwoEdits ? 1 : 2;
  return (
    editDistance(typed, intended) <= mostEdits &&
    Math.abs(typed.length - intended.length) <= 1 &&
    !mayBeDeliberate(typed, intended)
  );
}

const TAKES_IS = new Set(
  'that there what here where who how he she someone everyone anyone'.split(' ').map((word) => `${word}'s`),
);
const WITH_CAPITAL = ["i'm", "i've"];

/** Each contraction without its apostrophe. No corpus of edited text has enough of these. */
export function lostApostrophes(usualWords: ReadonlySet<string>): Misspelling[] {
  const isContraction = (word: string): boolean => /n't$|'(?:re|ve|ll|d|m)$/.test(word) || TAKES_IS.has(word);
  return [...usualWords, ...WITH_CAPITAL]
    .filter(isContraction)
    .map((intended) => ({ typed: intended.replace("'", ''), intended }))
    .filter(({ typed }) => !usualWords.has(typed));
}

/** One more letter at an end is more often a programmer's tag, unless it is a silent e or a doubling. */
function mayBeDeliberate(typed: string, intended: string): boolean {
  return typed.slice(1) === intended || (typed.slice(0, -1) === intended && !/e$|(.)\1$/.test(typed));
}

/**
 * Finds the typos in a corpus. They are unlisted words that are one edit from a word which the same document spells
 * rightly, or that sound like a far commoner word.
 */
export class TypoFinder {
  private readonly trie: Trie;
  private readonly neighbours = new Map<string, string[]>();
  private readonly found = new Map<string, string>();
  private readonly uses = new Map<string, number>();
  private readonly documents = new Map<string, number>();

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
      increase(this.documents, typed);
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

  /** `edited` are the words of all lists but those of jargon, which have taken in mistakes of doubling. */
  spelledByEar(edited: ReadonlySet<string>): Misspelling[] {
    const documents = (word: string): number => this.documents.get(word) ?? 0;
    const bySkeleton = new Map<string, string[]>();
    for (const word of this.usualWords) append(bySkeleton, skeletonOf(word), word);
    return [...this.documents].flatMap(([typed, count]) => {
      if (typed.length < BY_EAR.letters || count < BY_EAR.documents || edited.has(typed)) return [];
      const [intended] = (bySkeleton.get(skeletonOf(typed)) ?? [])
        .filter((word) => documents(word) > BY_EAR.ratio * count && isNearByEar(typed, word))
        .filter((word) => !this.listed.has(typed) || undoubled(typed) === undoubled(word))
        .sort((a, b) => editDistance(typed, a) - editDistance(typed, b) || documents(b) - documents(a));
      return intended ? [{ typed, intended }] : [];
    });
  }

  private neighboursOf(typed: string): string[] {
    const words = this.neighbours.get(typed) ?? [...this.trie.near(typed, 1)].map((id) => this.usualWords[id]);
    this.neighbours.set(typed, words);
    return words;
  }
}
