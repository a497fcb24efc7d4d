// Lezer keeps its tables small, and so searches a list at every step. This remembers what the searches gave. It leans
// on Lezer's internals, so a test compares its trees with Lezer's own.
import type { Parser, PartialParse } from '@lezer/common';

interface LRParser extends Parser {
  readonly states: Uint32Array;
  readonly maxTerm: number;
  /** A higher term makes no node. */
  readonly maxNode: number;
  /** What a grammar keeps track of as it goes, such as indentation. */
  readonly context: object | undefined;
  readonly wrappers: readonly ((parse: Parse) => Parse)[];
  getGoto(state: number, term: number, isLoose: boolean): number;
}

/** Its tables have a cell for each state and term, which is 0 until it is known. */
interface QuickParser extends LRParser {
  readonly knownActions: Int32Array;
  readonly knownGotos: Uint16Array;
}

interface Stack {
  readonly state: number;
  readonly pos: number;
  readonly p: { readonly parser: QuickParser };
}

interface TokenCache {
  /** The text that is at hand, and where it starts. */
  readonly stream: { readonly chunk: string; readonly chunkPos: number };
  /** For each action: itself, its token, and that token's end. */
  readonly actions: number[];
  /** Adds them from `length` on, and gives the new length. */
  addActions(stack: Stack, token: number, end: number, length: number): number;
}

interface Parse extends PartialParse {
  readonly tokens: TokenCache;
}

const CELLS_PER_STATE = 6;
const CELLS_PER_ACTION = 3;
/** The action that passes over a token and stays in its state. */
const SKIP = 1 << 18;
const SPACE = 32;

const cellOf = (parser: LRParser, state: number, term: number): number => state * (parser.maxTerm + 1) + term;

/** Rust's grammar would skip an indentation one space at a time, which is two fifths of its steps. */
function endOfSkip({ stream }: TokenCache, { pos, p }: Stack, token: number, end: number): number {
  const { chunk, chunkPos } = stream;
  const leavesNoTrace = token > p.parser.maxNode && !p.parser.context;
  if (!leavesNoTrace || chunk.charCodeAt(pos - chunkPos) !== SPACE) return end;
  let afterSpaces = end;
  while (afterSpaces - chunkPos < chunk.length && chunk.charCodeAt(afterSpaces - chunkPos) === SPACE) afterSpaces++;
  return afterSpaces;
}

/** Nearly always there is just one action, and only that case is remembered. */
function addActions(this: TokenCache, stack: Stack, token: number, end: number, length: number): number {
  const { parser } = stack.p;
  const cell = cellOf(parser, stack.state, token);
  if (length > 0 || parser.knownActions[cell] === 0) {
    const newLength = (Object.getPrototypeOf(this) as TokenCache).addActions.call(this, stack, token, end, length);
    if (length > 0 || newLength !== CELLS_PER_ACTION) return newLength;
    parser.knownActions[cell] = this.actions[0];
  }
  const action = parser.knownActions[cell];
  this.actions[0] = action;
  this.actions[1] = token;
  this.actions[2] = action === SKIP ? endOfSkip(this, stack, token, end) : end;
  return CELLS_PER_ACTION;
}

/** Only recovery from an error asks strictly. */
function getGoto(this: QuickParser, state: number, term: number, isLoose: boolean): number {
  const cell = cellOf(this, state, term);
  if (isLoose && this.knownGotos[cell] !== 0) return this.knownGotos[cell];
  const next = (Object.getPrototypeOf(this) as LRParser).getGoto.call(this, state, term, isLoose);
  if (isLoose && next > 0) this.knownGotos[cell] = next;
  return next;
}

function remembering(parse: Parse): Parse {
  parse.tokens.addActions = addActions;
  return parse;
}

/** The copies all have one shape, too, so V8 need not compile the parser again for the next language. */
export function quickCopyOf(parser: Parser): Parser {
  const { states, maxTerm, wrappers } = parser as LRParser;
  const cells = (states.length / CELLS_PER_STATE) * (maxTerm + 1);
  const copy = {
    ...parser,
    wrappers: [remembering, ...wrappers],
    knownActions: new Int32Array(cells),
    knownGotos: new Uint16Array(cells),
    getGoto,
  };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(parser));
}
