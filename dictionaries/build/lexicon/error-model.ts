import { type ErrorModelData, LONGEST_RULE } from '../../../server/engine/model/error-model.ts';
import { Kernels } from '../../../server/engine/model/kernels.ts';
import { CODE_BITS, edgedCodes } from '../../../server/engine/text/keys.ts';
import { increase, toCost } from '../tables.ts';
import type { Misspelling } from './misspellings.ts';

/** A step of an alignment: how many intended letters became how many typed ones. */
interface Step {
  readonly intended: number;
  readonly typed: number;
  readonly isEdit: boolean;
}

const CELLS = 1 << 16;
const MOST_EDITS = 4;
/** A rule seen in one pair says more about that pair than about spelling. */
const FEWEST_PAIRS = 2;
/** Added to how often a substring was meant, so that a rare one does not look certain to go wrong. Tuned. */
const SMOOTHING = 50;

const { ruleCell, ruleOf } = new Kernels().run;

/** The `length` codes that end before `end`, five bits each. */
function packCodes(codes: readonly number[], end: number, length: number): number {
  let packed = 0;
  for (let at = end - length; at < end; at++) packed = (packed << CODE_BITS) | codes[at];
  return packed;
}

/** The ways to end an alignment of the first `i` intended letters with the first `j` typed ones. */
function lastSteps(intended: readonly number[], typed: readonly number[], i: number, j: number): Step[] {
  const steps: Step[] = [];
  const isTransposed = i > 1 && j > 1 && intended[i - 1] === typed[j - 2] && intended[i - 2] === typed[j - 1];
  if (isTransposed) steps.push({ intended: 2, typed: 2, isEdit: true });
  if (i > 0) steps.push({ intended: 1, typed: 0, isEdit: true });
  if (j > 0) steps.push({ intended: 0, typed: 1, isEdit: true });
  if (i > 0 && j > 0) steps.push({ intended: 1, typed: 1, isEdit: intended[i - 1] !== typed[j - 1] });
  return steps;
}

/** The steps of a shortest Damerau-Levenshtein alignment. */
function align(intended: readonly number[], typed: readonly number[]): Step[] {
  const best: { edits: number; path: Step[] }[][] = [];
  for (let i = 0; i <= intended.length; i++) {
    best.push([]);
    for (let j = 0; j <= typed.length; j++) {
      const alignments = lastSteps(intended, typed, i, j).map((step) => {
        const before = best[i - step.intended][j - step.typed];
        return { edits: before.edits + Number(step.isEdit), path: [...before.path, step] };
      });
      best[i][j] = alignments.sort((a, b) => a.edits - b.edits)[0] ?? { edits: 0, path: [] };
    }
  }
  return best[intended.length][typed.length].path;
}

/** Every run of steps that holds an edit and is short enough to be a rule. */
function rulesIn(intended: readonly number[], typed: readonly number[], steps: readonly Step[]): Set<number> {
  const rules = new Set<number>();
  const start = { intended: 0, typed: 0 };
  steps.forEach((firstStep, first) => {
    const run = { intended: 0, typed: 0, hasEdit: false };
    for (const step of steps.slice(first)) {
      run.intended += step.intended;
      run.typed += step.typed;
      run.hasEdit ||= step.isEdit;
      if (run.intended > LONGEST_RULE || run.typed > LONGEST_RULE) break;
      const from = packCodes(intended, start.intended + run.intended, run.intended);
      const to = packCodes(typed, start.typed + run.typed, run.typed);
      if (run.hasEdit) rules.add(ruleOf(from, to));
    }
    start.intended += firstStep.intended;
    start.typed += firstStep.typed;
  });
  return rules;
}

export function learnErrorModel(misspellings: readonly Misspelling[]): ErrorModelData {
  const made = new Map<number, number>();
  const meant = new Map<number, number>();
  for (const misspelling of misspellings) {
    const intended = edgedCodes(misspelling.intended);
    const typed = edgedCodes(misspelling.typed);
    const steps = align(intended, typed);
    if (steps.filter((step) => step.isEdit).length > MOST_EDITS) continue;
    for (const rule of rulesIn(intended, typed, steps)) increase(made, rule);
    for (let end = 1; end <= intended.length; end++) {
      for (let length = 0; length <= Math.min(end, LONGEST_RULE); length++)
        increase(meant, packCodes(intended, end, length));
    }
  }
  const rules = new Uint32Array(CELLS);
  const costs = new Uint8Array(CELLS);
  for (const [rule, count] of made) {
    if (count < FEWEST_PAIRS) continue;
    const cell = rules.indexOf(0, ruleCell(rule, CELLS));
    if (cell < 0) continue;
    rules[cell] = rule;
    const timesMeant = meant.get(rule >>> (LONGEST_RULE * CODE_BITS)) ?? 0;
    costs[cell] = toCost(Math.log(count / (timesMeant + SMOOTHING)));
  }
  return { rules, costs };
}
