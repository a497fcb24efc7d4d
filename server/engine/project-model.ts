/** What a project's own text adds to the model: its vocabulary, and its word pairs. */
import { analyse } from './detect/analysis.ts';
import type { Lexicon } from './model/lexicon.ts';
import { phraseKey } from './model/ngrams.ts';
import type { SpanText } from './text/span.ts';
import type { Speller } from './speller.ts';
import { casingOf } from './text/casing.ts';
import { FIRST_WORD_ID } from './text/tokenizer.ts';

/** Words are spelled out, not numbered, so that the data outlives the built-in model it was made with. */
export interface ProjectData {
  readonly words: readonly string[];
  /** "first second" to the number of documents that have the pair. */
  readonly phrases: Readonly<Record<string, number>>;
}

/** The weight of a project's phrase, a little below that of a phrase in the document itself. */
const PHRASE_WEIGHT = 0.6;

export class ProjectModel {
  readonly words: readonly string[];
  private readonly phrases = new Map<number, number>();

  constructor({ words, phrases }: ProjectData, lexicon: Lexicon) {
    this.words = words;
    for (const [phrase, documents] of Object.entries(phrases)) {
      const [first, second] = phrase.split(' ').map((key) => lexicon.trie.find(key));
      if (first >= FIRST_WORD_ID && second >= FIRST_WORD_ID)
        this.phrases.set(phraseKey(lexicon.contextId(first), lexicon.contextId(second)), documents);
    }
  }

  /** How much the project's text speaks for a word between these two, as a log. */
  phraseSupport(previous: number, id: number, next = 0): number {
    return (
      PHRASE_WEIGHT *
      (Math.log1p(this.phrases.get(phraseKey(previous, id)) ?? 0) +
        Math.log1p(this.phrases.get(phraseKey(id, next)) ?? 0))
    );
  }
}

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

export class ProjectTrainer {
  private readonly documentsWith = new Map<string, number>();
  private readonly unknown = new Map<
    string,
    { spelling: string; odds: number[]; nearest: string | undefined; isCompound: boolean }
  >();

  constructor(private readonly speller: Speller) {}

  addDocument(spans: readonly SpanText[]): void {
    const { speller } = this;
    const { lexicon } = speller.model;
    const seen = new Set<string>();
    for (const passage of spans.map((span) => speller.read(span))) {
      const { words, ids } = passage;
      const doubtful = new Set<number>();
      for (const suspect of analyse(speller, passage).suspects) {
        if (suspect.type !== 'confused' || suspect.odds > LIKELY_CONFUSED) doubtful.add(suspect.first);
        const word = words[suspect.first];
        if (!word || (suspect.type !== 'unknown' && suspect.type !== 'capital')) continue;
        const record = this.unknown.get(word.stem) ?? {
          spelling: word.text.replace(/['’]\p{L}+$/u, (ending) => (word.stem === word.key ? ending : '')),
          odds: [],
          nearest: undefined,
          isCompound: false,
        };
        if (word.casing === 'lower') record.spelling = record.spelling.toLowerCase();
        record.odds.push(suspect.odds);
        if (suspect.type === 'unknown')
          [record.nearest, record.isCompound] = [suspect.nearest, suspect.excuse === 'compound'];
        this.unknown.set(word.stem, record);
      }
      words.forEach((word, at) => {
        if (word) seen.add(word.stem);
        const isPair = passage.kind !== 'identifier' && ids[at] >= FIRST_WORD_ID && ids[at - 1] >= FIRST_WORD_ID;
        if (isPair && !doubtful.has(at) && !doubtful.has(at - 1))
          seen.add(`${lexicon.key(ids[at - 1])} ${lexicon.key(ids[at])}`);
      });
    }
    for (const item of seen) this.documentsWith.set(item, (this.documentsWith.get(item) ?? 0) + 1);
  }

  /** Whether the project uses a word one edit away in more documents, its singular aside. */
  private hasCommonerNeighbour(stem: string): boolean {
    const { lexicon } = this.speller.model;
    const own = this.documentsWith.get(stem) ?? 0;
    return (
      stem.length > 3 &&
      [...lexicon.trie.near(stem, 1)]
        .map((entry) => lexicon.key(entry))
        .some((key) => `${key}s` !== stem && (this.documentsWith.get(key) ?? 0) > own)
    );
  }

  finish(): ProjectData {
    const documents = (item: string | undefined): number => this.documentsWith.get(item ?? '') ?? 0;
    const words = [...this.unknown].filter(([stem, { spelling, odds, nearest, isCompound }]) => {
      const usualOdds = isCompound ? -Infinity : odds.toSorted((a, b) => a - b)[odds.length >> 1];
      if (this.hasCommonerNeighbour(stem) || (usualOdds > PLAINLY_A_SLIP && casingOf(spelling) === 'lower'))
        return false;
      return usualOdds > LOOKS_LIKE_A_SLIP
        ? documents(stem) >= SLIP_FEWEST_DOCUMENTS && documents(stem) > documents(nearest)
        : documents(stem) >= FEWEST_DOCUMENTS;
    });
    const phrases = [...this.documentsWith]
      .filter(([item, count]) => item.includes(' ') && count >= FEWEST_DOCUMENTS)
      .sort((a, b) => b[1] - a[1])
      .slice(0, MOST_PHRASES);
    return {
      words: words.map(([, { spelling }]) => spelling).sort(),
      phrases: Object.fromEntries(phrases.sort(([a], [b]) => (a < b ? -1 : 1))),
    };
  }
}
