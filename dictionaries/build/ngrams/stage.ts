/** The second stage: both n-gram models. */
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import type { ModelData } from '../../../server/engine/model/model.ts';
import type { Report } from '../progress.ts';
import type { Text } from '../sources/corpus.ts';
import { estimate } from './kneser-ney.ts';
import { packNgrams } from './pack.ts';
import { estimatesOf, readSphinx } from './sphinx.ts';
import { streamOf } from './streams.ts';

export type NgramModels = Pick<ModelData, 'general' | 'written'>;

/** As many n-grams as leave the model within its size. */
const BUDGETS = {
  general: { bigrams: 1_080_000, trigrams: 850_000 },
  written: { bigrams: 1_150_000, trigrams: 1_120_000 },
};

export function buildNgrams(corpus: readonly Text[], lexicon: Lexicon, report: Report): NgramModels {
  const general = packNgrams(estimatesOf(readSphinx(), lexicon), BUDGETS.general);
  report(`general: ${general.bigramWords.length} bigrams, ${general.trigramCosts.length} trigrams`);
  const stream = streamOf(corpus, lexicon);
  report(`${stream.length} tokens`);
  const written = packNgrams(estimate(stream, lexicon), BUDGETS.written);
  report(`written: ${written.bigramWords.length} bigrams, ${written.trigramCosts.length} trigrams`);
  return { general, written };
}
