/** A small network that reads every token, so that the sentence model need read only the few places that it doubts. */
import type { Kernels } from './kernels.ts';
import { Network, type NetworkData, SCREEN_SIZES } from './network.ts';

/** The log odds that a token is a slip, or that a word is missing after it. */
export interface Doubt {
  readonly at: number;
  readonly isOfSpace: boolean;
  readonly odds: number;
}

/** A longer passage is read in pieces, which keeps the kernels' room fixed. Each has a margin to start reading in. */
const PIECE = { tokens: 512, margin: 16 };
const ROOM = PIECE.tokens + 2 * PIECE.margin;

export class Screen {
  private readonly network: Network;
  private readonly tokens: Int32Array;
  private readonly rightViews: Float32Array;
  private readonly odds: Float32Array;

  constructor(
    data: NetworkData,
    private readonly kernels: Kernels,
  ) {
    this.network = new Network(data, SCREEN_SIZES, kernels);
    this.tokens = kernels.newTable(Int32Array, ROOM);
    this.rightViews = kernels.newTable(Float32Array, ROOM * (SCREEN_SIZES.sums + SCREEN_SIZES.products));
    this.odds = kernels.newTable(Float32Array, 2 * ROOM);
  }

  /** Those above `leastOdds`, in text order. The last token is only context. */
  doubtsIn(tokens: readonly number[], leastOdds: number): Doubt[] {
    const { odds } = this;
    const doubts: Doubt[] = [];
    for (let start = 0; start + 1 < tokens.length; start += PIECE.tokens) {
      const end = Math.min(tokens.length - 1, start + PIECE.tokens);
      const from = Math.max(0, start - PIECE.margin);
      this.read(tokens, from, Math.min(tokens.length, end + PIECE.margin));
      for (let at = start; at < end; at++) {
        const cell = 2 * (at - from);
        if (odds[cell] > leastOdds) doubts.push({ at, isOfSpace: false, odds: odds[cell] });
        if (odds[cell + 1] > leastOdds) doubts.push({ at, isOfSpace: true, odds: odds[cell + 1] });
      }
    }
    return doubts;
  }

  private read(tokens: readonly number[], from: number, end: number): void {
    const { network, rightViews, odds } = this;
    this.tokens.set(end - from === tokens.length ? tokens : tokens.slice(from, end));
    const address = this.tokens.byteOffset;
    this.kernels.run.screenTokens(network.address, address, end - from, rightViews.byteOffset, odds.byteOffset);
  }
}
