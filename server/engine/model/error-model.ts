import { COST_STEPS, scramble } from '../common/maths.ts';
import { VOWELS } from '../english/letters.ts';
import { type Keyboard, neighbouringKeys } from './keyboards.ts';
import {
  APOSTROPHE,
  CODE_BITS,
  CODE_MASK,
  OTHER_LETTER,
  WORD_END,
  WORD_START,
  edgedCodes,
  letterCode,
  letterOf,
} from '../text/keys.ts';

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
const RULE_SIDE_BITS = LONGEST_RULE * CODE_BITS;

/** The `length` codes that end before `end`, five bits each. */
export function packCodes(codes: readonly number[], end: number, length: number): number {
  let packed = 0;
  for (let at = end - length; at < end; at++) packed = (packed << CODE_BITS) | codes[at];
  return packed;
}

export const ruleOf = (intended: number, typed: number): number => (intended << RULE_SIDE_BITS) | typed;
export const ruleCell = (rule: number, cells: number): number => scramble(rule) & (cells - 1);

// The most that a single edit costs, since the training pairs lack many. Tuned for first-fix accuracy.
const UNSEEN_EDIT = 8.5;
const UNSEEN_TRANSPOSITION = 7.5;
// The mean learned cost of hitting a neighbouring QWERTY key.
const NEIGHBOURING_KEY = 7.5;
// The pairs were typed on QWERTY, so on another layout a slip between QWERTY neighbours is worth about a tenth.
const OTHER_LAYOUT = 2.3;
const OWN_LAYOUT_KEY = 4.5;
// Spaces and hyphens are nearly absent from the pairs.
const DROPPED_SEPARATOR = 5;
// How far an alignment may stray beyond the difference in length. Real misspellings stay within it.
const BAND = 1;
const VOWEL_CODES = [...VOWELS].reduce((bits, vowel) => bits | (1 << letterCode(vowel, 0)), 0);
/** The side of the alignment table, which has a row for each intended letter and a column for each typed one. */
const SIDE = 128;
/** A step is two bits for the intended letters that it takes, and two for the typed. */
const COPY = (1 << 2) | 1;

/** Brill and Moore's model: the cheapest way to rewrite substrings of the intended word into the typed one. */
export class TypingErrorModel implements ErrorModel {
  private readonly neighbours: Uint32Array;
  private readonly qwertyOnly: Uint32Array | undefined;
  private readonly table = new Float32Array(SIDE * SIDE);
  private readonly steps = new Uint8Array(SIDE * SIDE);

  constructor(
    private readonly data: ErrorModelData,
    keyboard: Keyboard,
  ) {
    this.neighbours = neighbouringKeys(keyboard);
    if (keyboard !== 'qwerty') this.qwertyOnly = neighboursOnlyOnQwerty(this.neighbours);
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

  /** The cost of turning the intended `w` into the typed `x`. Each rule tried rewrites `a` letters as `b`. */
  private align(x: readonly number[], w: readonly number[]): number {
    if (x.length >= SIDE || w.length >= SIDE) return Infinity;
    const { table, steps } = this;
    const lowest = Math.min(0, x.length - w.length) - BAND;
    const highest = Math.max(0, x.length - w.length) + BAND;
    for (let i = 0; i <= w.length; i++) {
      const intendedTail = packCodes(w, i, Math.min(i, LONGEST_RULE));
      for (let j = Math.max(0, i + lowest); j <= x.length && j <= i + highest; j++) {
        const typedTail = packCodes(x, j, Math.min(j, LONGEST_RULE));
        const isCopy = i > 0 && j > 0 && w[i - 1] === x[j - 1];
        let best = isCopy ? table[(i - 1) * SIDE + j - 1] : Infinity;
        if (i + j === 0) best = 0;
        const typedBefore = j > 1 ? x[j - 2] : 0;
        let bestStep = COPY;
        for (let a = 0; a <= LONGEST_RULE && a <= i; a++) {
          const intended = intendedTail & ~(-1 << (CODE_BITS * a));
          // Only cells within the band have been filled.
          const shortest = Math.max(a === 0 ? 1 : 0, j - i + a - highest);
          const longest = Math.min(LONGEST_RULE, j, j - i + a - lowest);
          for (let b = shortest; b <= longest; b++) {
            const before = table[(i - a) * SIDE + j - b];
            const typed = typedTail & ~(-1 << (CODE_BITS * b));
            if (before >= best || intended === typed) continue;
            const cost = before + this.ruleCost(intended, typed, a, b, typedBefore);
            if (cost >= best) continue;
            best = cost;
            bestStep = (a << 2) | b;
          }
        }
        table[i * SIDE + j] = best;
        steps[i * SIDE + j] = bestStep;
      }
    }
    return table[w.length * SIDE + x.length];
  }

  private ruleCost(
    intended: number,
    typed: number,
    intendedLength: number,
    typedLength: number,
    typedBefore: number,
  ): number {
    const penalty =
      this.qwertyOnly && intendedLength === typedLength ? layoutPenalty(this.qwertyOnly, intended, typed) : 0;
    const learned = this.learned(ruleOf(intended, typed)) + penalty;
    if (intendedLength === 2 && typedLength === 2 && intended === swapped(typed))
      return Math.min(learned, UNSEEN_TRANSPOSITION);
    if (intendedLength > 1 || typedLength > 1) return learned;
    if (isEdge(intended) || isEdge(typed)) return Infinity;
    if (typed === 0) return intended > APOSTROPHE ? DROPPED_SEPARATOR : Math.min(learned, UNSEEN_EDIT);
    const touches = (this.neighbours[typed] >>> (intended || typedBefore)) & 1;
    if (!touches) return Math.min(learned, UNSEEN_EDIT);
    return Math.min(learned, this.qwertyOnly ? OWN_LAYOUT_KEY : NEIGHBOURING_KEY);
  }

  private learned(rule: number): number {
    const { rules, costs } = this.data;
    for (let cell = ruleCell(rule, rules.length); cell < rules.length && rules[cell] !== 0; cell++) {
      if (rules[cell] === rule) return costs[cell] / COST_STEPS;
    }
    return Infinity;
  }
}

/** Leaves out pairs of vowels, which are confused on any keyboard. */
function neighboursOnlyOnQwerty(neighbours: Uint32Array): Uint32Array {
  return neighbouringKeys('qwerty').map((keys, code) => {
    const isVowel = (VOWEL_CODES >>> code) & 1;
    return keys & ~neighbours[code] & ~(isVowel ? VOWEL_CODES : 0);
  });
}

/** What a rule costs extra if all it does is hit a key that is a neighbour on QWERTY alone. */
function layoutPenalty(qwertyOnly: Uint32Array, intended: number, typed: number): number {
  for (let shift = 0; shift < RULE_SIDE_BITS; shift += CODE_BITS) {
    const neighbours = qwertyOnly[(intended >> shift) & CODE_MASK];
    const isNeighbour = (neighbours >>> ((typed >> shift) & CODE_MASK)) & 1;
    const isOnlyChange = ((intended ^ typed) & ~(CODE_MASK << shift)) === 0;
    if (isNeighbour && isOnlyChange) return OTHER_LAYOUT;
  }
  return 0;
}

/** Two packed codes in the other order. */
function swapped(pair: number): number {
  return ((pair & CODE_MASK) << CODE_BITS) | (pair >> CODE_BITS);
}

function isEdge(code: number): boolean {
  return code === WORD_START || code === WORD_END;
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
