/** Learns a project's vocabulary and word pairs from its documents. */
import { allSuspects } from '../detect/analysis.ts';
import type { KnownPassage } from '../detect/language-set.ts';
import type { Suspect } from '../detect/suspect.ts';
import type { Word } from '../lookup/words.ts';
import type { Lexicon } from '../model/lexicon.ts';
import type { Speller } from '../speller.ts';
import { casingOf } from '../text/casing.ts';
import type { SpanText } from '../text/span.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';
import type { ProjectData } from '../usage/project-model.ts';
import { type Candidate, isTwoWords } from './candidates/candidate.ts';
import { FUNCTION_WORD } from './grammar/function-words.ts';
import { pluralOf } from './grammar/inflections.ts';

/** What one writer typed once proves nothing. */
const FEWEST_DOCUMENTS = 2;
/** Above these log odds a word looks like a slip, and must then outnumber the word that it would be a slip for. */
const LOOKS_LIKE_A_SLIP = 1;
const PLAINLY_A_SLIP = 5;
const SLIP_FEWEST_DOCUMENTS = 5;
/** A pair inside a likely real-word error is not learned. */
const LIKELY_CONFUSED = 2;
/** Keeps the file to about a megabyte. */
const MOST_PHRASES = 50_000;
/** A shorter word has too many neighbours for them to say anything. */
const SHORTEST_WITH_NEIGHBOURS = 4;

interface UnknownWordUses {
  spelling: string;
  /** For each use, the log odds that it is a slip. */
  readonly odds: number[];
  nearest: string | undefined;
  isCompound: boolean;
}

function spellingOfStem({ text, key, stem }: Word): string {
  return stem === key ? text : text.replace(/['’]\p{L}+$/u, '');
}

/** "webhook" is likelier a term than a lost space; "inthe" is not. */
function isTwoContentWords(lexicon: Lexicon, candidate: Candidate | undefined): boolean {
  if (!candidate || !isTwoWords(candidate)) return false;
  return candidate.ids.every((id) => id === Mark.hyphen || lexicon.logFrequency(id) < FUNCTION_WORD);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export class ProjectTrainer {
  /** By stem, or by two keys with a space between them. */
  private readonly documentsWith = new Map<string, number>();
  private readonly unknown = new Map<string, UnknownWordUses>();

  constructor(private readonly speller: Speller) {}

  addDocument(spans: readonly SpanText[]): void {
    const seen = new Set<string>();
    for (const span of spans) this.addPassage(this.speller.englishOnly.read(span), seen);
    for (const item of seen) this.documentsWith.set(item, this.documents(item) + 1);
  }

  finish(): ProjectData {
    const words = [...this.unknown].filter(([stem, uses]) => this.isProjectWord(stem, uses));
    const phrases = [...this.documentsWith]
      .filter(([item, count]) => item.includes(' ') && count >= FEWEST_DOCUMENTS)
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_PHRASES);
    return {
      words: words.map(([, { spelling }]) => spelling).sort(),
      phrases: Object.fromEntries(phrases.sort(([a], [b]) => (a < b ? -1 : 1))),
    };
  }

  private addPassage(known: KnownPassage, seen: Set<string>): void {
    const { passage, languages } = known;
    const { lexicon } = this.speller.model;
    const { words, ids, kind } = passage;
    const doubtful = new Set<number>();
    for (const suspect of allSuspects(passage, languages.analyse(known))) {
      if (suspect.type !== 'context' || suspect.odds > LIKELY_CONFUSED) doubtful.add(suspect.first);
      const word = words[suspect.first];
      if (word && (suspect.type === 'unknown' || suspect.type === 'capital')) this.addUnknown(word, suspect);
    }
    const isSound = (at: number): boolean => ids[at] >= FIRST_WORD_ID && !doubtful.has(at);
    words.forEach((word, at) => {
      if (word) seen.add(word.stem);
      const endsPair = kind !== 'identifier' && isSound(at - 1) && isSound(at);
      if (endsPair) seen.add(`${lexicon.key(ids[at - 1])} ${lexicon.key(ids[at])}`);
    });
  }

  private addUnknown(word: Word, suspect: Suspect): void {
    const uses = this.unknown.get(word.stem) ?? {
      spelling: spellingOfStem(word),
      odds: [],
      nearest: undefined,
      isCompound: false,
    };
    if (word.casing === 'lower') uses.spelling = uses.spelling.toLowerCase();
    uses.odds.push(suspect.type === 'unknown' ? suspect.slipOdds : suspect.odds);
    if (suspect.type === 'unknown') {
      uses.nearest = suspect.nearest?.key;
      uses.isCompound = isTwoContentWords(this.speller.model.lexicon, suspect.nearest);
    }
    this.unknown.set(word.stem, uses);
  }

  private isProjectWord(stem: string, { spelling, odds, nearest, isCompound }: UnknownWordUses): boolean {
    if (this.hasCommonerNeighbour(stem)) return false;
    const usualOdds = isCompound ? -Infinity : median(odds);
    if (usualOdds > PLAINLY_A_SLIP && casingOf(spelling) === 'lower') return false;
    const documents = this.documents(stem);
    if (usualOdds > LOOKS_LIKE_A_SLIP)
      return documents >= SLIP_FEWEST_DOCUMENTS && documents > this.documents(nearest ?? '');
    return documents >= FEWEST_DOCUMENTS;
  }

  /** Whether the project uses a word one edit away in more documents, its singular aside. */
  private hasCommonerNeighbour(stem: string): boolean {
    if (stem.length < SHORTEST_WITH_NEIGHBOURS) return false;
    const { lexicon } = this.speller.model;
    const neighbours = [...lexicon.trie.near(stem, 1)].map((entry) => lexicon.key(entry));
    return neighbours.some((key) => pluralOf(key) !== stem && this.documents(key) > this.documents(stem));
  }

  private documents(item: string): number {
    return this.documentsWith.get(item) ?? 0;
  }
}
