/** Each reader gives the words of one file of terms. */
import { readText } from '../packages.ts';

const wordsOf = (term: string): string[] => term.split(/[^\p{L}\d]+/u);

function captures(path: string, pattern: RegExp): string[] {
  return [...readText(path).matchAll(pattern)].map(([, captured]) => captured);
}

/** A genus or a higher rank, or a genus and an epithet. Longer names are strains and samples. */
const TAXON = /\t([A-Z][a-z]+(?: [a-z]+)?)\t\|[^|\n]*\|\tscientific name\t/g;
/** Of the rest, most are known to a few taxonomists, and each would be one more typo to miss. */
const LEAST_NAMES_PER_WORD = 3;

export function speciesWords(path: string): string[] {
  const counts = new Map<string, number>();
  for (const word of captures(path, TAXON).flatMap(wordsOf)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].filter(([, count]) => count >= LEAST_NAMES_PER_WORD).map(([word]) => word);
}

/** Synonyms are left out: they include other languages and known misspellings. */
export const ontologyWords = (path: string): string[] => captures(path, /^name: (.*)/gm).flatMap(wordsOf);

const SYNSET_HEAD = /^\d{8} \d\d \w \w\w (.*?) \d{3} /gm;

/** WordNet's entries, which include anatomy, diseases, drugs, and legal and Latin phrases. */
export const wordNetWords = (path: string): string[] => captures(path, SYNSET_HEAD).flatMap(wordsOf);

interface TrieNode {
  endsWord: boolean;
  readonly children: Map<string, TrieNode>;
}

const TRIE_DATA = '__DATA__\n';
const TRIE_STEP = /\\(.)|#(\w+);|([$<])([2-9<]*)|([^\n])/gu;

/** How many levels a run such as `<9<3` climbs. A digit stands for that many `<`, counting the one before it. */
function levelsOf(run: string): number {
  return [...run].reduce((levels, mark) => levels + (mark === '<' ? 1 : Number(mark) - 1), 0);
}

/** CSpell's trie format, version 3: a depth-first walk in which `$` ends a word and `#` refers to an earlier node. */
function parseTrie(text: string): TrieNode {
  const base = Number(/^base=(\d+)/m.exec(text)?.[1]);
  const root: TrieNode = { endsWord: false, children: new Map() };
  const nodes = [root];
  const path = [{ letter: '', node: root }];
  const steps = text.slice(text.indexOf(TRIE_DATA) + TRIE_DATA.length).matchAll(TRIE_STEP);
  for (const [, escaped, reference, climb, run, plain] of steps) {
    const top = path[path.length - 1];
    if (reference) {
      nodes.pop();
      path[path.length - 2].node.children.set(top.letter, nodes[parseInt(reference, base)]);
    } else if (climb) {
      if (climb === '$') top.node.endsWord = true;
      // All words' last nodes are the same one, which has no number.
      if (climb === '$' && top.node.children.size === 0) nodes.pop();
      path.length -= 1 + levelsOf(run);
    } else {
      const letter = escaped ?? plain;
      const node: TrieNode = { endsWord: false, children: new Map() };
      top.node.children.set(letter, node);
      nodes.push(node);
      path.push({ letter, node });
    }
  }
  return root;
}

export function trieWords(path: string): string[] {
  const words: string[] = [];
  const walk = (node: TrieNode, prefix: string): void => {
    if (node.endsWord) words.push(prefix);
    for (const [letter, child] of node.children) walk(child, prefix + letter);
  };
  walk(parseTrie(readText(path)), '');
  return words;
}
