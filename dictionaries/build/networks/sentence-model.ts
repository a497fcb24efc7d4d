/** Trains the sentence model to name what stands in a place, and to tell it from what it may be confused with. */
import { join } from 'node:path';
import { networkTokens } from '../../../server/engine/lookup/network-tokens.ts';
import { SHAPE_COUNT } from '../../../server/engine/lookup/shapes.ts';
import type { ConfusionSets } from '../../../server/engine/model/confusion-sets.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { type NetworkData, SENTENCE_SIZES } from '../../../server/engine/model/network.ts';
import type { NgramModel } from '../../../server/engine/model/ngrams.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { GLOVE_WIDTH, readGloveVectors } from '../lexicon/glove.ts';
import { readBuffer } from '../python.ts';
import type { Text } from '../sources/corpus.ts';
import { type Run, train } from './plan.ts';
import type { Rows } from './rows.ts';
import { cachedLookUp, trainingText } from './training-text.ts';
import { gloveWordOf } from './word-classes.ts';

export interface Sources {
  readonly corpus: readonly Text[];
  readonly lexicon: Lexicon;
  readonly written: NgramModel;
  readonly rows: Rows;
  readonly confusions: ConfusionSets;
}

/** A pair of rivals weighs `most` from this rate of slips on, and less if it is lower or one word is rare. Not tuned. */
const RIVALS = { most: 0.7, logRate: -6.7, byRate: 0.7, byUnlikeFrequency: 0.25 };

function gloveTable(rowNames: readonly string[]): Float32Array {
  const vectors = readGloveVectors(new Set(rowNames.map(gloveWordOf)));
  const table = new Float32Array(rowNames.length * GLOVE_WIDTH);
  rowNames.forEach((name, row) => table.set(vectors.get(gloveWordOf(name)) ?? [], row * GLOVE_WIDTH));
  return table;
}

/** A row, a rival's row and their weight, for each pair in both orders. */
function rivalsOf({ lexicon, rows, confusions }: Sources): Float32Array {
  const weights = new Map<string, number>();
  const hasOwnRow = (id: number): boolean => id === Mark.none || rows.names[rows.ofToken[id]] === lexicon.key(id);
  for (let typed = 0; typed < rows.ofToken.length; typed++) {
    for (const { ids, kind, logSlip } of hasOwnRow(typed) ? confusions.of(typed) : []) {
      const [meant = Mark.none] = ids;
      if (ids.length > 1 || !hasOwnRow(meant)) continue;
      const isOfWords = kind !== 'missing' && kind !== 'extra';
      const apart = isOfWords ? Math.abs(lexicon.logFrequency(typed) - lexicon.logFrequency(meant)) : 0;
      const weight = Math.exp(RIVALS.byRate * Math.min(0, logSlip - RIVALS.logRate) - RIVALS.byUnlikeFrequency * apart);
      const pair = [rows.ofToken[typed], rows.ofToken[meant]];
      for (const key of [pair.join(), pair.toReversed().join()]) {
        weights.set(key, Math.max(weights.get(key) ?? 0, RIVALS.most * weight));
      }
    }
  }
  return Float32Array.from([...weights].flatMap(([pair, weight]) => [...pair.split(',').map(Number), weight]));
}

export function trainSentenceModel(sources: Sources, run: Run): { network: NetworkData; shares: Float32Array } {
  const { corpus, lexicon, rows } = sources;
  const { tokens, texts } = trainingText(corpus, cachedLookUp(lexicon), (passage) => networkTokens(rows, passage));
  const files = { tokens, pretrained: gloveTable(rows.names), rivals: rivalsOf(sources) };
  const network = train('train_sentence_model.py', run, {
    sizes: SENTENCE_SIZES,
    shapeCount: SHAPE_COUNT,
    rows,
    texts,
    files,
  });
  return { network, shares: new Float32Array(readBuffer(join(run.folder, 'shares'))) };
}
