import type { Input, Parser, PartialParse, Tree } from '@lezer/common';
import type { Task } from '../../engine/common/task.ts';

// Work is counted, not timed, so the result does not depend on the machine's load. A step is one token.
const MAX_STEPS = 30_000;
/** A step that recovers from a syntax error costs about this many ordinary ones. */
const RECOVERY_COST = 40;
const STEPS_PER_PAUSE = 1500;
/** Half as much gives up on one in twenty of the C++ library's macro-heavy files. */
const COST_ALLOWED = 30_000;
const COST_ALLOWED_PER_CHARACTER = 1;
const CHUNK = 256;
/** Tokenisers that read a long way and back up, as for an unclosed comment, are charged for what they read again. */
const REREAD_CHUNK_COST = 8;

/** A bracket puts up to this many symbols on the parser's stack, as `name: {` does; each takes three slots. */
const STACK_SLOTS_PER_LEVEL = 3 * 3;
/** For the statements around the brackets, and for `else if` chains. */
const SPARE_STACK_SLOTS = 600;
/** A second interpretation costs a step, and another for each this many slots, because the stack is copied. */
const SLOTS_PER_STEP = 60;

/** What the work count needs from the LR parser's internals. Without them, only steps are counted. */
interface LRParse extends PartialParse {
  readonly recovering?: number;
  readonly stacks?: readonly { readonly stack: readonly number[] }[];
}

/** `prefix`, then the source from `start`; notes how much of it the parser looks at. */
class WindowInput implements Input {
  readonly lineChunks = false;
  readonly length: number;
  reach = 0;
  rereadChunks = 0;
  readonly #prefix: string;
  readonly #source: string;
  readonly #shift: number;

  constructor(prefix: string, source: string, start: number) {
    this.#prefix = prefix;
    this.#source = source;
    this.#shift = start - prefix.length;
    this.length = source.length - this.#shift;
  }

  chunk(from: number): string {
    if (from + 2 * CHUNK < this.reach) this.rereadChunks++;
    const text = this.read(from, Math.min(this.length, from + CHUNK + 1));
    // The grammars know LF and CRLF, but not a lone CR.
    return (text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text).slice(0, CHUNK);
  }

  read(from: number, to: number): string {
    this.reach = Math.max(this.reach, to);
    const prefix = this.#prefix;
    if (from >= prefix.length) return this.#source.slice(from + this.#shift, to + this.#shift);
    return (
      prefix.slice(from, to) +
      this.#source.slice(prefix.length + this.#shift, Math.max(prefix.length, to) + this.#shift)
    );
  }
}

export interface ParsedWindow {
  /** Undefined if the parser gave up. */
  readonly tree: Tree | undefined;
  /** What the tree's offsets point into: the prefix, then as much of the source as the parser looked at. */
  readonly text: string;
  /** In steps. */
  readonly cost: number;
}

/**
 * Parses `prefix` and about `length` characters of the source from `start`, as if they were the start of a document.
 */
export function* parseWindow(
  parser: Parser,
  prefix: string,
  source: string,
  start: number,
  length: number,
  maxNesting: number,
): Task<ParsedWindow> {
  const input = new WindowInput(prefix, source, start);
  const parse: LRParse = parser.startParse(input);
  if (start + length < source.length) parse.stopAt(prefix.length + length);
  let tree: Tree | null = null;
  let cost = 0;
  let pauseAt = STEPS_PER_PAUSE;
  for (let steps = 0; !tree && steps < MAX_STEPS; steps++) {
    tree = parse.advance();
    const slots = parse.stacks?.[0]?.stack.length ?? 0;
    if (slots > SPARE_STACK_SLOTS + maxNesting * STACK_SLOTS_PER_LEVEL) break;
    const extraStacks = Math.max(0, (parse.stacks?.length ?? 0) - 1);
    cost += (parse.recovering ? RECOVERY_COST : 1) + extraStacks * (1 + slots / SLOTS_PER_STEP);
    const allowed = COST_ALLOWED + parse.parsedPos * COST_ALLOWED_PER_CHARACTER;
    if (cost + input.rereadChunks * REREAD_CHUNK_COST > allowed) break;
    if (cost < pauseAt) continue;
    pauseAt = cost + STEPS_PER_PAUSE;
    yield;
  }
  return {
    tree: tree ?? undefined,
    text: input.read(0, input.reach),
    cost: cost + input.rereadChunks * REREAD_CHUNK_COST,
  };
}
