import { VOWELS } from '../english/grammar/orthography.ts';
import { APOSTROPHE, OTHER_LETTER, WORD_END, WORD_START, edgedCodes, letterCode, letterOf } from '../text/keys.ts';
import { type Address, Kernels } from './kernels.ts';
import { type Keyboard, neighbouringKeys } from './keyboards.ts';

/** P(typed | intended), given that the word is misspelled. */
export interface ErrorModel {
  /** The negative log of that probability. Both arguments are keys. */
  cost(typed: string, intended: string): number;
  /** The likeliest edits, each as "intended→typed". */
  edits(typed: string, intended: string): string[];
  /** Spellings that this model turns into `typed` and that plain edits would miss. */
  readings(typed: string): string[];
}

export type ErrorModelData = {
  /** An open-addressed table of rules, each two packed substrings; 0 is an empty cell. */
  rules: Uint32Array;
  costs: Uint8Array;
};

export const LONGEST_RULE = 3;
const VOWEL_CODES = [...VOWELS].reduce((bits, vowel) => bits | (1 << letterCode(vowel, 0)), 0);
/** The side of the alignment table, which has a row for each intended letter and a column for each typed one. */
const SIDE = 128;

/** Brill and Moore's model. kernels/alignment.ts finds the cheapest edits, and kernels/edit-rules.ts prices each. */
export class TypingErrorModel implements ErrorModel {
  private readonly alignment: Address;
  private readonly typed: Uint8Array;
  private readonly intended: Uint8Array;
  /** A step is two bits for the intended letters that it takes, and two for the typed. */
  private readonly steps: Uint8Array;

  constructor(
    { rules, costs }: ErrorModelData,
    keyboard: Keyboard,
    private readonly kernels = new Kernels(),
  ) {
    const neighbours = neighbouringKeys(keyboard);
    const tables = [rules, costs, neighbours, neighboursOnlyOnQwerty(neighbours)].map((table) =>
      kernels.addressOf(table),
    );
    const editRules = kernels.run.newEditRules(rules.length, keyboard === 'qwerty', ...tables);
    this.typed = kernels.newTable(Uint8Array, SIDE);
    this.intended = kernels.newTable(Uint8Array, SIDE);
    this.steps = kernels.newTable(Uint8Array, SIDE * SIDE);
    const { typed, intended, steps } = this;
    this.alignment = kernels.run.newAlignment(editRules, typed.byteOffset, intended.byteOffset, SIDE, steps.byteOffset);
  }

  cost(typed: string, intended: string): number {
    return this.align(...differingParts(typed, intended));
  }

  edits(typed: string, intended: string): string[] {
    const [x, w] = differingParts(typed, intended);
    if (this.align(x, w) === Infinity) return [];
    const edits: string[] = [];
    for (let i = w.length, j = x.length; i + j > 0;) {
      const step = this.steps[i * SIDE + j];
      const from = spell(w.slice(i - (step >> 2), i));
      const to = spell(x.slice(j - (step & 3), j));
      if (from !== to) edits.unshift(`${from}→${to}`);
      i -= step >> 2;
      j -= step & 3;
    }
    return edits;
  }

  readings(): string[] {
    return [];
  }

  /** The cost of turning the intended `w` into the typed `x`. */
  private align(x: readonly number[], w: readonly number[]): number {
    if (x.length >= SIDE || w.length >= SIDE) return Infinity;
    this.typed.set(x);
    this.intended.set(w);
    return this.kernels.run.align(this.alignment, x.length, w.length);
  }
}

/** Leaves out pairs of vowels, which are confused on any keyboard. */
function neighboursOnlyOnQwerty(neighbours: Uint32Array): Uint32Array {
  return neighbouringKeys('qwerty').map((keys, code) => {
    const isVowel = (VOWEL_CODES >>> code) & 1;
    return keys & ~neighbours[code] & ~(isVowel ? VOWEL_CODES : 0);
  });
}

/** Both words' codes, less what they share at either end and no rule could reach. */
function differingParts(typed: string, intended: string): [number[], number[]] {
  const x = edgedCodes(typed);
  const w = edgedCodes(intended);
  const shorter = Math.min(x.length, w.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && x[head] === w[head]) head++;
  while (head + tail < shorter && x[x.length - 1 - tail] === w[w.length - 1 - tail]) tail++;
  head = Math.max(0, head - (LONGEST_RULE - 1));
  tail = Math.max(0, tail - (LONGEST_RULE - 1));
  return [x.slice(head, x.length - tail), w.slice(head, w.length - tail)];
}

function spell(codes: readonly number[]): string {
  const others: Record<number, string> = { [APOSTROPHE]: "'", [OTHER_LETTER]: '-', [WORD_START]: '^', [WORD_END]: '$' };
  return codes.map((code) => (code < APOSTROPHE ? letterOf(code) : (others[code] ?? '␣'))).join('');
}
