/**
 * The bar: how much more than usual a known word's own odds must be, for it to become a finding. It is high in a comment
 * and in a text that has been proofread, so the search there can give up on most words sooner.
 */
import { clamp } from '../common/maths.ts';
import type { SpellerOptions } from '../lookup/options.ts';
import type { SpanKind } from '../text/span.ts';
import type { DocumentFacts } from './document-facts.ts';
import { REAL_WORD_ODDS, neededByKnownWord } from './verdicts.ts';
import { mostAddedByWriter } from './weighing.ts';

/** In log odds. A passage is searched once for each step, so finer ones would have edits search the document again. */
export const BAR_STEP = 0.75;
/** One more loses real slips in comments, such as "is" for "if". */
const MOST_STEPS = 2;

/** In steps. */
export function barFor(options: SpellerOptions, kind: SpanKind, facts: DocumentFacts): number {
  const bar = neededByKnownWord(options, kind) - REAL_WORD_ODDS.balanced - mostAddedByWriter(facts);
  return clamp(Math.floor(bar / BAR_STEP), 0, MOST_STEPS);
}
