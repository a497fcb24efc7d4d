/**
 * Names what stands in a place, from the sentence around it: a word, or `Mark.none` for no word at all. Unlike n-grams,
 * it sees far, and carries over from a word to others like it.
 */
import { COST_STEPS } from '../common/maths.ts';
import { Mark } from '../text/tokenizer.ts';
import { Kernels } from './kernels.ts';
import { Network, type NetworkData, ROW_BITS, SENTENCE_SIZES, tokenOf } from './network.ts';

/** How the lexicon's tokens meet the networks' rows. */
export type RowData = {
  /** For each token, its own row if it is common, and else its class's. */
  ofToken: Uint16Array;
  /** Each token's frequency in the training text. */
  frequencyCosts: Uint8Array;
  /** Each row's word or class, and its share of that text. Only the build reads these two. */
  names: Uint8Array;
  shares: Float32Array;
  /** That of the lexicon whose tokens these are. */
  lexiconPrint: Uint32Array;
};

/** How many tokens are read on either side, within the sentence. */
const REACH = 9;

const ROW_MASK = (1 << ROW_BITS) - 1;
/** The marks' rows are their ids. */
const isEdge = (token: number): boolean => (token & ROW_MASK) <= Mark.boundary;

/** The first and last tokens that are read. Places that are read within the same bounds share most of the work. */
export interface Bounds {
  readonly first: number;
  readonly last: number;
}

export function boundsAround(tokens: readonly number[], before: number, after: number): Bounds {
  let first = before;
  let last = after;
  while (first > 0 && before - first + 1 < REACH && !isEdge(tokens[first])) first--;
  while (last + 1 < tokens.length && last - after + 1 < REACH && !isEdge(tokens[last])) last++;
  return { first, last };
}

export class SentenceModel {
  private readonly network: Network;

  constructor(
    private readonly data: NetworkData,
    private readonly rows: RowData,
    kernels = new Kernels(),
  ) {
    this.network = new Network(data, SENTENCE_SIZES, kernels);
  }

  tokenOf(id: number, shape: number): number {
    return tokenOf(this.rows.ofToken[id], shape);
  }

  /** Reads up to the token at `before`, and back to that at `after`. Any between them are the place. */
  moveBetween(
    tokens: readonly number[],
    before: number,
    after: number,
    bounds = boundsAround(tokens, before, after),
  ): void {
    this.network.readAround(tokens.slice(bounds.first, before + 1), tokens.slice(after, bounds.last + 1));
  }

  /** How much likelier than its frequency the context makes a token, as a log. */
  lift(id: number): number {
    return this.network.matchWith(this.rows.ofToken[id]);
  }

  logFrequency(id: number): number {
    return -this.rows.frequencyCosts[id] / COST_STEPS;
  }

  logProbability(id: number): number {
    return this.logFrequency(id) + this.lift(id);
  }

  /** The cosine between two tokens' vectors: near 1 for words that stand in the same places. */
  similarity(id: number, otherId: number): number {
    const { vectors } = this.data;
    const { ofToken } = this.rows;
    const width = SENTENCE_SIZES.vector;
    let product = 0;
    let square = 0;
    let otherSquare = 0;
    for (let at = 0; at < width; at++) {
      const value = vectors[ofToken[id] * width + at];
      const otherValue = vectors[ofToken[otherId] * width + at];
      product += value * otherValue;
      square += value * value;
      otherSquare += otherValue * otherValue;
    }
    return product / Math.sqrt(square * otherSquare);
  }
}
