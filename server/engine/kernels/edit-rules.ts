/** What it costs to type some letters for others. Each side of a rule is up to three letter codes, packed. */
import { logOf, scramble } from './maths';
import { Table, newRecord } from './memory';

// The letter codes of server/engine/text/keys.ts.
export const CODE_BITS = 5;
const CODE_MASK = (1 << CODE_BITS) - 1;
const APOSTROPHE = 27;
const WORD_START = 29;
const WORD_END = 30;

export const LONGEST_RULE = 3;
const RULE_SIDE_BITS = LONGEST_RULE * CODE_BITS;

// The most that a single edit costs, since the training pairs lack many. Tuned for first-fix accuracy.
const UNSEEN_EDIT = 8.5;
const UNSEEN_TRANSPOSITION = 7.5;
// The mean learned cost of hitting a neighbouring QWERTY key.
const NEIGHBOURING_KEY = 7.5;
// The pairs were typed on QWERTY, so on another layout a slip between QWERTY neighbours is worth about a tenth.
const OTHER_LAYOUT = 2.3;
const OWN_LAYOUT_KEY = 4.5;
// Spaces and hyphens are nearly absent from the pairs.
const DROPPED_SEPARATOR: f64 = 5;

@unmanaged
export class EditRules {
  /** The tables of `ErrorModelData`. */
  cells: i32;
  rules: Table<i32>;
  costs: Table<u8>;
  /** For each letter, a bit set of the keys beside it: on the user's keyboard, and on QWERTY alone. */
  neighbours: Table<i32>;
  qwertyOnly: Table<i32>;
  isQwerty: bool;
}

export function newEditRules(
  cells: i32,
  isQwerty: bool,
  rules: Table<i32>,
  costs: Table<u8>,
  neighbours: Table<i32>,
  qwertyOnly: Table<i32>,
): EditRules {
  const model = newRecord<EditRules>();
  model.cells = cells;
  model.rules = rules;
  model.costs = costs;
  model.neighbours = neighbours;
  model.qwertyOnly = qwertyOnly;
  model.isQwerty = isQwerty;
  return model;
}

export function ruleOf(intended: i32, typed: i32): i32 {
  return (intended << RULE_SIDE_BITS) | typed;
}

export function ruleCell(rule: i32, cells: i32): i32 {
  return scramble(rule) & (cells - 1);
}

function learnedCost(model: EditRules, rule: i32): f64 {
  for (let cell = ruleCell(rule, model.cells); cell < model.cells && model.rules[cell] != 0; cell++) {
    if (model.rules[cell] == rule) return -logOf(model.costs[cell]);
  }
  return Infinity;
}

/** What a rule costs extra if all it does is hit a key that is a neighbour on QWERTY alone. */
function layoutPenalty(model: EditRules, intended: i32, typed: i32): f64 {
  for (let shift = 0; shift < RULE_SIDE_BITS; shift += CODE_BITS) {
    const neighbours = model.qwertyOnly[(intended >> shift) & CODE_MASK];
    const isNeighbour = (neighbours >>> ((typed >> shift) & CODE_MASK)) & 1;
    const isOnlyChange = ((intended ^ typed) & ~(CODE_MASK << shift)) == 0;
    if (isNeighbour && isOnlyChange) return OTHER_LAYOUT;
  }
  return 0;
}

/** Two packed codes in the other order. */
function swapped(pair: i32): i32 {
  return ((pair & CODE_MASK) << CODE_BITS) | (pair >> CODE_BITS);
}

function isEdge(code: i32): bool {
  return code == WORD_START || code == WORD_END;
}

export function ruleCost(
  model: EditRules,
  intended: i32,
  typed: i32,
  intendedLength: i32,
  typedLength: i32,
  typedBefore: i32,
): f64 {
  const penalty = !model.isQwerty && intendedLength == typedLength ? layoutPenalty(model, intended, typed) : 0;
  const learned = learnedCost(model, ruleOf(intended, typed)) + penalty;
  if (intendedLength == 2 && typedLength == 2 && intended == swapped(typed)) return min(learned, UNSEEN_TRANSPOSITION);
  if (intendedLength > 1 || typedLength > 1) return learned;
  if (isEdge(intended) || isEdge(typed)) return Infinity;
  if (typed == 0) return intended > APOSTROPHE ? DROPPED_SEPARATOR : min(learned, UNSEEN_EDIT);
  const touches = (model.neighbours[typed] >>> (intended || typedBefore)) & 1;
  if (!touches) return min(learned, UNSEEN_EDIT);
  return min(learned, model.isQwerty ? NEIGHBOURING_KEY : OWN_LAYOUT_KEY);
}
