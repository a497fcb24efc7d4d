/** The misspellings that many writers make. Nothing but a user's own word list excuses one. */
import { PREFIXES, SHORTEST_BASE, isSolidPrefix } from '../../../server/engine/english/grammar/affixes.ts';
import { irregularForms } from '../../../server/engine/english/grammar/irregular-forms.ts';
import type { ErrorModel } from '../../../server/engine/model/error-model.ts';
import { Trie } from '../../../server/engine/model/trie.ts';
import { undoubled } from '../../../server/engine/text/keys.ts';
import { isHeldOut, type Text } from '../sources/corpus.ts';
import { increase } from '../tables.ts';
import { readGloveWords } from './glove.ts';
import { buildTrie } from './indexes.ts';
import { type WordLists, allKeysOf, usualWordsOf } from './word-lists.ts';

/** A word that stands free in a sentence, and so is no part of a name or a path. */
const FREE_WORD = /(?<![^\s("])[A-Za-z][a-z]{2,}(?![^\s,.;:!?)"])(?!\.\w)/g;

// These were set by reading all that they let through.
const SHORTEST = 6;
/** The slip's cost in the error model. A long word has fewer neighbours that are terms. */
const MOST_COST = { short: 3.5, long: 4.5, fromLetters: 8 };
/** Packages that have it. GloVe's news counts as one. */
const LEAST_SOURCES = 2;
const LEAST_TIMES_RARER = 20;
/** A term comes again in its document, and a typo seldom does. */
const MOST_USES_PER_DOCUMENT = 2;
/** What a word gains to become another: "fragmenter", "detectably". */
const DERIVING_ENDING = /(?:er|ers|ly|y)$/;

class Counts {
  readonly uses = new Map<string, number>();
  readonly usesInLowerCase = new Map<string, number>();
  readonly sources = new Map<string, number>();
  /** For each word that no list has, the words of each document that has it. */
  readonly company = new Map<string, ReadonlySet<string>[]>();

  constructor(corpus: readonly Text[], isListed: (key: string) => boolean) {
    for (const text of corpus) {
      const documents = text.documents.filter((_, number) => !isHeldOut(text, number));
      const inSource = new Set<string>();
      for (const keys of documents.map((document) => this.count(document))) {
        for (const key of keys) {
          inSource.add(key);
          if (!isListed(key)) this.company.set(key, [...(this.company.get(key) ?? []), keys]);
        }
      }
      for (const key of inSource) increase(this.sources, key);
    }
  }

  private count(document: readonly string[]): Set<string> {
    const keys = new Set<string>();
    for (const word of document.flatMap((paragraph) => paragraph.match(FREE_WORD) ?? [])) {
      const key = word.toLowerCase();
      keys.add(key);
      increase(this.uses, key);
      if (word === key) increase(this.usesInLowerCase, key);
    }
    return keys;
  }
}

/** Programmers tag a word with a letter, cut it short, and give it endings of their own. */
function mayBeCoined(typed: string, intended: string): boolean {
  if (typed.slice(0, 2) === typed[0].repeat(2) || typed[0] !== intended[0]) return true;
  if (undoubled(typed) === undoubled(intended)) return false;
  const stem = typed.replace(DERIVING_ENDING, '');
  return intended.startsWith(stem) || typed.startsWith(intended);
}

export function wellKnownMisspellings(corpus: readonly Text[], lists: WordLists, errorModel: ErrorModel): string[] {
  const usualWords = usualWordsOf(lists);
  const usual = [...usualWords];
  const trie = new Trie(buildTrie(usual));
  const listed = allKeysOf(lists);
  const inScience = new Set(lists.science);
  const inGlove = new Set(readGloveWords());
  const counts = new Counts(corpus, (key) => listed.has(key) || inScience.has(key));
  const uses = (key: string): number => counts.uses.get(key) ?? 0;

  const isWellKnown = (typed: string, documents: readonly ReadonlySet<string>[]): boolean => {
    const sources = (counts.sources.get(typed) ?? 0) + Number(inGlove.has(typed));
    const isName = 2 * (counts.usesInLowerCase.get(typed) ?? 0) < uses(typed);
    const isRepeated = uses(typed) > MOST_USES_PER_DOCUMENT * documents.length;
    if (typed.length < SHORTEST || sources < LEAST_SOURCES || isName || isRepeated) return false;
    const isLong = typed.length >= MOST_COST.fromLetters;
    const isSlipFor = (intended: string): boolean =>
      uses(intended) >= LEAST_TIMES_RARER * uses(typed) &&
      !mayBeCoined(typed, intended) &&
      errorModel.cost(typed, intended) < (isLong ? MOST_COST.long : MOST_COST.short) &&
      // Without the right spelling nearby, it may be a foreign word or a term.
      (documents.some((keys) => keys.has(intended)) || sources > LEAST_SOURCES);
    return trie.near(typed, isLong ? 2 : 1).some((id) => isSlipFor(usual[id]));
  };
  const slips = [...counts.company].flatMap(([typed, documents]) => (isWellKnown(typed, documents) ? typed : []));
  // The larger lists have these as old forms. The lists of jargon have those that a standard fixed, such as "seeked".
  const inJargon = new Set(lists.jargon);
  const isRegularised = (key: string): boolean =>
    key.length >= SHORTEST &&
    !usualWords.has(key) &&
    !inJargon.has(key) &&
    (counts.sources.get(key) ?? 0) > LEAST_SOURCES &&
    irregularForms(key).some((form) => key.endsWith('ed') && uses(form) >= LEAST_TIMES_RARER * uses(key));
  // "readded", "varints"
  const isMadeOfWords = (key: string): boolean =>
    [...PREFIXES].some(
      (prefix) => isSolidPrefix(prefix) && key.startsWith(prefix) && isLongWord(key.slice(prefix.length)),
    ) ||
    (key.endsWith('s') && listed.has(key.slice(0, -1)) && !usualWords.has(key.slice(0, -1)));
  const isLongWord = (key: string): boolean => key.length > SHORTEST_BASE && usualWords.has(key);
  const all = new Set([...slips, ...[...counts.uses.keys()].filter(isRegularised)]);
  return [...all].filter((key) => !isMadeOfWords(key)).sort();
}
