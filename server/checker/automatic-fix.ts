/**
 * Which fixes may be made without asking: by `--fix`, on save, and as one types. The file, the place and the word must
 * each be known to be safe.
 */
import type { Finding } from '../engine/finding.ts';
import type { Span } from '../formats/format.ts';
import type { CheckedSource } from './checked-source.ts';
import { isPlainMisspelling } from './plain-misspelling.ts';
import { isToolsText } from './protected-files.ts';
import type { Range } from './ranges.ts';

/** The confidence that an automatic fix needs. docs/accuracy.md has what it measures. */
const AUTOMATIC_CONFIDENCE = 0.98;

export interface Candidate {
  readonly checked: CheckedSource;
  readonly span: Span;
  readonly finding: Finding;
  /** Where the finding is in the source. */
  readonly range: Range;
  /** Those that the syntax allows, best first. Ranking them is slow, so they are asked for last. */
  fixes(): readonly { readonly text: string; readonly confidence: number }[];
}

/** Whether nothing but a reader depends on the words of a finding, here or elsewhere in the file. */
export function isSafePlace({ checked, span, finding, range }: Omit<Candidate, 'fixes'>): boolean {
  const { page } = checked;
  if (checked.isKeptAsItIs || !span.isSafeToRespell(finding, page) || page.survey(isToolsText)) return false;
  // A known word stands in many places that have nothing to do with this one.
  return (
    finding.code !== 'non-word' || !checked.standsUnchecked(checked.text.slice(range.start, range.end).toLowerCase())
  );
}

/** Whether the best fix may be made unasked. */
export function isAutomatic(candidate: Candidate): boolean {
  const { span, finding } = candidate;
  if (finding.code !== 'non-word' || !isSafePlace(candidate)) return false;
  const [best] = candidate.fixes();
  if (best === undefined || best.confidence < AUTOMATIC_CONFIDENCE) return false;
  const wording = {
    before: span.text.slice(0, finding.start),
    typed: finding.text,
    after: span.text.slice(finding.end),
  };
  return isPlainMisspelling(wording, best.text);
}
