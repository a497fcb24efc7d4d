import {
  type ErrorModelData,
  LONGEST_RULE,
  packCodes,
  ruleCell,
  ruleOf,
} from '../../../server/engine/model/error-model.ts';
import { edgedCodes } from '../../../server/engine/text/keys.ts';
import { increase, toCost } from '../tables.ts';
import type { Misspelling } from './misspellings.ts';

/** A step of an alignment: how many intended letters became how many typed ones. */
interface Step {
  readonly intended: number;
  readonly typed: number;
  readonly isEdit: boolean;
}

const CELLS = 1 << 17;
const MOST_EDITS = 4;
/** A rule seen in one pair says more about that pair than about spelling. */
const FEWEST_PAIRS = 2;
/** Added to how often a substring was meant, so that a rare one does not look certain to go wrong. */
const SMOOTHING = 150;

/** The steps of a shortest Damerau-Levenshtein alignment, by backtrace. */
function align(w: readonly number[], x: readonly number[]): Step[] {
  const best: { cost: number; step: Step }[][] = [];
  for (let i = 0; i <= w.length; i++) {
    best.push([]);
    for (let j = 0; j <= x.length; j++) {
      const steps: Step[] = [];
      if (i > 1 && j > 1 && w[i - 1] === x[j - 2] && w[i - 2] === x[j - 1])
        steps.push({ intended: 2, typed: 2, isEdit: true });
      if (i > 0) steps.push({ intended: 1, typed: 0, isEdit: true });
      if (j > 0) steps.push({ intended: 0, typed: 1, isEdit: true });
      if (i > 0 && j > 0) steps.push({ intended: 1, typed: 1, isEdit: w[i - 1] !== x[j - 1] });
      best[i][j] = steps
        .map((step) => ({ step, cost: best[i - step.intended][j - step.typed].cost + +step.isEdit }))
        .sort((a, b) => a.cost - b.cost)[0] ?? { cost: 0 };
    }
  }
  const path: Step[] = [];
  for (let i = w.length, j = x.length; i + j > 0; i -= path[0].intended, j -= path[0].typed)
    path.unshift(best[i][j].step);
  return path;
}

/** Every run of steps that holds an edit and is short enough to be a rule. */
function rulesIn(w: readonly number[], x: readonly number[], steps: readonly Step[]): Set<number> {
  const rules = new Set<number>();
  for (let first = 0, i = 0, j = 0; first < steps.length; i += steps[first].intended, j += steps[first++].typed) {
    let a = 0;
    let b = 0;
    let hasEdit = false;
    for (const step of steps.slice(first)) {
      [a, b, hasEdit] = [a + step.intended, b + step.typed, hasEdit || step.isEdit];
      if (a > LONGEST_RULE || b > LONGEST_RULE) break;
      if (hasEdit) rules.add(ruleOf(packCodes(w, i + a, a), packCodes(x, j + b, b)));
    }
  }
  return rules;
}

export function learnChannel(misspellings: readonly Misspelling[]): ErrorModelData {
  const made = new Map<number, number>();
  const pairs = new Map<number, number>();
  const meant = new Map<number, number>();
  for (const { typed, intended, weight } of misspellings) {
    const w = edgedCodes(intended);
    const x = edgedCodes(typed);
    const steps = align(w, x);
    if (steps.filter((step) => step.isEdit).length > MOST_EDITS) continue;
    for (const rule of rulesIn(w, x, steps)) {
      increase(made, rule, weight);
      increase(pairs, rule);
    }
    for (let end = 1; end <= w.length; end++) {
      for (let length = 0; length <= Math.min(end, LONGEST_RULE); length++)
        increase(meant, packCodes(w, end, length), weight);
    }
  }
  const rules = new Uint32Array(CELLS);
  const costs = new Uint8Array(CELLS);
  for (const [rule, count] of made) {
    if ((pairs.get(rule) ?? 0) < FEWEST_PAIRS) continue;
    const cell = rules.indexOf(0, ruleCell(rule, CELLS));
    if (cell < 0) continue;
    rules[cell] = rule;
    costs[cell] = toCost(Math.log(count / ((meant.get(rule >>> 15) ?? 0) + SMOOTHING)));
  }
  return { rules, costs };
}
