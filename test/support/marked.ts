/**
 * Tests are marked text: «wrong>fix» must be flagged at exactly that range, with that fix first, and nothing else may
 * be flagged.
 */
import assert from 'node:assert/strict';
import { checkOnce } from '../../server/checker/checker.ts';
import { applyEdits } from '../../server/checker/ranges.ts';
import { assets } from '../../server/node/assets.ts';
import { profileOf } from '../eval/scoring.ts';

export const model = await assets.model();
export const defaults = await profileOf(model);
const MARK = /«([^>»]*)>([^»]*)»/g;

export const unmarked = (marked) => marked.replace(MARK, '$1');

/** Options are `languageId`, and either a `profile` or any settings. */
export async function reportOn(text, { languageId = 'plaintext', profile = undefined, ...settings } = {}) {
  return checkOnce(
    { path: undefined, languageId },
    text,
    profile ?? (Object.keys(settings).length > 0 ? await profileOf(model, settings) : defaults),
  );
}

/** What the first fix makes of the flagged range. */
function fixedText(text, problem) {
  const { start, end } = problem;
  const edit = problem.fixes()[0]?.edits.find((some) => start <= some.start && some.end <= end);
  return edit ? text.slice(start, edit.start) + edit.text + text.slice(edit.end, end) : '';
}

export async function check(marked, options = {}) {
  const text = unmarked(marked);
  const { problems } = await reportOn(text, options);
  const seen = applyEdits(
    text,
    problems.map((problem) => ({
      start: problem.start,
      end: problem.end,
      text: `«${text.slice(problem.start, problem.end)}>${fixedText(text, problem)}»`,
    })),
  );
  assert.equal(seen, marked);
}

/** A test for each title, of one marked text or several. */
export function cases(table, options = {}) {
  for (const [title, texts] of Object.entries(table)) {
    it(title, async () => {
      for (const marked of [texts].flat()) await check(marked, options);
    });
  }
}

/** Property tests are seeded. FUZZ_RUNS makes them longer. */
export const runs = (usual) => ({ seed: 20, numRuns: Number(process.env.FUZZ_RUNS ?? usual) });
