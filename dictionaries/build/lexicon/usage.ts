import { keyOf } from '../../../server/engine/text/keys.ts';
import { Mark, WORD, tokenize } from '../../../server/engine/text/tokenizer.ts';
import type { SphinxModel } from '../ngrams/sphinx.ts';
import type { Genre } from '../sources/catalogue.ts';
import { type Text, isHeldOut } from '../sources/corpus.ts';
import { increase } from '../tables.ts';
import { readGloveWords } from './glove.ts';
import type { TypoFinder } from './misspellings.ts';
import type { PhraseFinder } from './phrases.ts';

export interface Uses {
  readonly count: number;
  readonly sources: number;
}

const UNUSED: Uses = { count: 0, sources: 0 };
/** Each part's share in a word's frequency. They are guesses at what our users write, and sum to one. */
const SHARES: Readonly<Record<Genre | 'sphinx' | 'glove', number>> = {
  sphinx: 0.37,
  glove: 0.28,
  technical: 0.2,
  general: 0.07,
  comments: 0.05,
  science: 0.03,
};

function addUses(table: Map<string, Uses>, spelling: string, count: number): void {
  const before = table.get(spelling) ?? UNUSED;
  table.set(spelling, { count: before.count + count, sources: before.sources + 1 });
}

function countSpellings(document: readonly string[], phrases: PhraseFinder): Map<string, number> {
  const counts = new Map<string, number>();
  for (const paragraph of document) {
    let previous: string | undefined;
    for (const { start, end, mark } of tokenize(paragraph)) {
      if (mark === Mark.hyphen) continue;
      const spelling = mark === WORD ? paragraph.slice(start, end).replaceAll('’', "'") : undefined;
      if (spelling !== undefined) {
        increase(counts, spelling);
        phrases.addWord(previous, spelling);
      }
      previous = spelling;
    }
  }
  return counts;
}

/** How much each word is used: in the corpus, in the general model, and in the text behind GloVe. */
export class Usage {
  /** By spelling, capitals and all. */
  readonly inEditedProse = new Map<string, Uses>();
  readonly inAnyText = new Map<string, Uses>();
  readonly gloveRanks: ReadonlyMap<string, number>;
  private readonly corpusFrequencies = new Map<string, number>();
  private readonly sphinxFrequencies: ReadonlyMap<string, number>;

  /** Reads the corpus once, for the two finders too. Held-out documents must stay foreign, so they are left out. */
  constructor(corpus: readonly Text[], sphinx: SphinxModel, typos: TypoFinder, phrases: PhraseFinder) {
    const genreWords = new Map<Genre, number>();
    for (const { source, words } of corpus) increase(genreWords, source.genre, words * (1 - (source.heldOut ?? 0)));
    for (const text of corpus) {
      const { genre, isUnedited } = text.source;
      const counts = new Map<string, number>();
      for (const document of text.documents.filter((_, number) => !isHeldOut(text, number))) {
        const inDocument = countSpellings(document, phrases);
        typos.addDocument(inDocument);
        for (const [spelling, count] of inDocument) increase(counts, spelling, count);
      }
      const worthOfOneUse = SHARES[genre] / (genreWords.get(genre) ?? Infinity);
      for (const [spelling, count] of counts) {
        increase(this.corpusFrequencies, keyOf(spelling), count * worthOfOneUse);
        addUses(this.inAnyText, spelling, count);
        if (!isUnedited && genre !== 'comments') addUses(this.inEditedProse, spelling, count);
      }
    }
    this.sphinxFrequencies = new Map(sphinx.words.map((word, id) => [word, Math.exp(sphinx.unigrams[id])]));
    const ranks = readGloveWords().map((word, rank) => [keyOf(word), rank] as const);
    // Reversed, so that of two words with one key the commoner is kept.
    this.gloveRanks = new Map(ranks.reverse());
  }

  editedUses(spelling: string): Uses {
    return this.inEditedProse.get(spelling) ?? UNUSED;
  }

  isInGeneralModel(key: string): boolean {
    return this.sphinxFrequencies.has(key);
  }

  /** A word's share of running text. */
  frequency(key: string): number {
    const rank = this.gloveRanks.get(key);
    // Zipf's law, which steepens to the square past the first 10,000 words.
    const inGlove = rank === undefined ? 0 : 0.1 / (rank + 3) / (1 + rank / 10_000);
    const inSphinx = this.sphinxFrequencies.get(key) ?? 0;
    return SHARES.sphinx * inSphinx + SHARES.glove * inGlove + (this.corpusFrequencies.get(key) ?? 0);
  }
}
