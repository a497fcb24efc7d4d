import { keyOf } from '../../../server/engine/text/keys.ts';
import { WORD, tokenize } from '../../../server/engine/text/tokenizer.ts';
import type { SphinxModel } from '../ngrams/sphinx.ts';
import { DATA } from '../sources/catalogue.ts';
import type { Text } from '../sources/corpus.ts';
import { filesOf, readText } from '../sources/packages.ts';
import { increase } from '../tables.ts';

/** How much each word is used: in the corpus, in the general model, and in the news and encyclopaedia text behind GloVe. */
export class Usage {
  /** For each spelling, capitals and all, how often it occurs in edited text and in how many sources. */
  readonly spellings = new Map<string, { count: number; sources: number }>();
  readonly gloveRanks: ReadonlyMap<string, number>;
  private readonly written = new Map<string, number>();
  private readonly general: ReadonlyMap<string, number>;

  constructor(corpus: readonly Text[], sphinx: SphinxModel) {
    const total = corpus.reduce((sum, text) => sum + text.words, 0);
    for (const { source, paragraphs } of corpus) {
      const counts = new Map<string, number>();
      for (const paragraph of paragraphs) {
        for (const { start, end, mark } of tokenize(paragraph))
          if (mark === WORD) increase(counts, paragraph.slice(start, end).replaceAll('’', "'"));
      }
      for (const [spelling, count] of counts) {
        increase(this.written, keyOf(spelling), count / total);
        const { count: before, sources } = this.spellings.get(spelling) ?? { count: 0, sources: 0 };
        if (!source.isUnedited) this.spellings.set(spelling, { count: before + count, sources: sources + 1 });
      }
    }
    this.general = new Map(sphinx.words.map((word, id) => [word, Math.exp(sphinx.unigrams[id])]));
    const [glove] = filesOf(DATA.gloveWords, /100d\.json$/);
    const head = readText(glove).slice(0, 1e7);
    const words = JSON.parse(head.slice(head.indexOf('['), head.indexOf(',"vectors":'))) as string[];
    this.gloveRanks = new Map(words.map((word, rank) => [keyOf(word), rank] as const).reverse());
  }

  isInGeneralModel(key: string): boolean {
    return this.general.has(key);
  }

  /** A word's share of running text. */
  frequency(key: string): number {
    const rank = this.gloveRanks.get(key);
    // Zipf's law, which steepens to the square past the first 10,000 words.
    const zipf = rank === undefined ? 0 : 0.1 / (rank + 3) / (1 + rank / 10_000);
    return 0.4 * (this.general.get(key) ?? 0) + 0.3 * (this.written.get(key) ?? 0) + 0.3 * zipf;
  }
}
