import { COST_STEPS, indicator, scramble } from '../common/maths.ts';
import type { Dialect } from '../english/grammar/dialects.ts';
import type { Kernels } from './kernels.ts';
import { Trie } from './trie.ts';
import { keyOf } from '../text/keys.ts';

export const Flag = {
  'en-US': 1,
  'en-GB': 2,
  'en-CA': 4,
  'en-AU': 8,
  /** May be written in lower case. */
  lower: 16,
  /** Takes "an", or takes "a". Neither is set where the sound is unknown or varies. */
  vowelSound: 64,
  consonantSound: 128,
  /** Accepted but never offered: offensive words and obscure abbreviations. */
  unsuggested: 256,
} as const;
export const ALL_DIALECTS = 15;
const PRINT_STRIDE = 997;

export type LexiconData = {
  trie: Uint32Array;
  /** Every word as it is written, in Latin-1, and where each starts. Ids run from the commonest word to the rarest. */
  spellings: Uint8Array;
  spellingStarts: Uint32Array;
  flags: Uint16Array;
  frequencyCosts: Uint8Array;
  /** A word's id in the language model. A dialect's spelling has the American one's. */
  contextIds: Uint16Array;
  /** Pairs of an American spelling and another dialect's. */
  variants: Uint32Array;
};

/** Tells one build's lexicon from another's, without reading much of it. */
export function printOf({ spellingStarts }: LexiconData): number {
  let print = 0;
  for (let id = 0; id < spellingStarts.length; id += PRINT_STRIDE) print = scramble(print + spellingStarts[id]);
  return print >>> 0;
}

export class Lexicon {
  readonly trie: Trie;
  readonly size: number;

  constructor(
    private readonly data: LexiconData,
    kernels?: Kernels,
  ) {
    this.trie = new Trie(data.trie, kernels);
    this.size = data.flags.length;
  }

  spelling(id: number): string {
    const { spellings, spellingStarts } = this.data;
    let spelling = '';
    for (let at = spellingStarts[id]; at < spellingStarts[id + 1]; at++) spelling += String.fromCharCode(spellings[at]);
    return spelling;
  }

  key(id: number): string {
    return keyOf(this.spelling(id));
  }

  length(id: number): number {
    return this.data.spellingStarts[id + 1] - this.data.spellingStarts[id];
  }

  flags(id: number): number {
    return this.data.flags[id];
  }

  has(id: number, flag: number): boolean {
    return (this.data.flags[id] & flag) !== 0;
  }

  logFrequency(id: number): number {
    return -this.data.frequencyCosts[id] / COST_STEPS;
  }

  contextId(id: number): number {
    return this.data.contextIds[id];
  }

  /** 1 for a British spelling, -1 for an American one, and else 0. */
  britishness(id: number): number {
    return indicator(this.has(id, Flag['en-GB'])) - indicator(this.has(id, Flag['en-US']));
  }

  /** The same word as the dialect spells it. */
  inDialect(id: number, dialect: Dialect): number {
    if (this.has(id, Flag[dialect])) return id;
    const { variants } = this.data;
    const position = variants.indexOf(id);
    if (position < 0) return id;
    const american = variants[position - (position % 2)];
    if (this.has(american, Flag[dialect])) return american;
    for (let at = 0; at < variants.length; at += 2) {
      if (variants[at] === american && this.has(variants[at + 1], Flag[dialect])) return variants[at + 1];
    }
    return id;
  }
}
