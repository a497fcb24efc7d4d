/** Which fixes may be made without asking: by `--fix`, on save, and as one types. */
import type { Finding } from '../engine/finding.ts';
import type { Span } from '../formats/format.ts';
import type { CheckedSource } from './checked-source.ts';
import type { Range } from './ranges.ts';

/** The confidence that an automatic fix needs. docs/accuracy.md has what it measures. */
const AUTOMATIC_CONFIDENCE = 0.995;

export interface Candidate {
  readonly checked: CheckedSource;
  readonly span: Span;
  readonly finding: Finding;
  /** Where the finding is in the source. */
  readonly range: Range;
  /** Those that the syntax allows, best first. Ranking them is slow, so they are asked for last. */
  fixes(): readonly { readonly text: string; readonly confidence: number }[];
}

/** Whether the best fix is a near-certain one for a non-word in prose. */
export function isAutomatic(candidate: Candidate): boolean {
  const { checked, span, finding, range } = candidate;
  const isProse = span.kind === 'prose' || span.kind === 'comment';
  if (finding.code !== 'non-word' || !isProse) return false;
  const [best] = candidate.fixes();
  const isCertain = best !== undefined && best.confidence >= AUTOMATIC_CONFIDENCE;
  return isCertain && !checked.mayBeDeliberate(range);
}
