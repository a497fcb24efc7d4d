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

/** `likely` is for someone who will read the diff. */
export type Boldness = 'certain' | 'likely';

/** The confidence that a fix needs. docs/accuracy.md has what it measures. */
const LEAST_CONFIDENCE: Readonly<Record<Boldness, number>> = { certain: 0.98, likely: 0.8 };

/** Each follows a number of findings. */
export const HOLD_REASONS = {
  file: 'in a file, or a language, that is not fixed unasked',
  place: 'in a name, a string, a heading or other text that something may depend on',
  code: 'of another kind than a misspelling',
  elsewhere: 'also in code or a link in the same file',
  doubt: 'without a sure fix',
  meant: 'perhaps meant, as a name, a term or a quotation',
};
export type HoldReason = keyof typeof HOLD_REASONS;

export interface Candidate {
  readonly checked: CheckedSource;
  readonly span: Span;
  readonly finding: Finding;
  /** Where the finding is in the source. */
  readonly range: Range;
  /** Those that the syntax allows, best first. Ranking them is slow, so they are asked for last. */
  fixes(): readonly { readonly text: string; readonly confidence: number }[];
}

type Place = Omit<Candidate, 'fixes'>;

function whyUnsafe({ checked, span, finding }: Place): HoldReason | undefined {
  const { page } = checked;
  if (checked.isKeptAsItIs || page.survey(isToolsText)) return 'file';
  return span.isSafeToRespell(finding, page) ? undefined : 'place';
}

function standsElsewhere({ checked, finding, range }: Place): boolean {
  // A known word stands in many places that have nothing to do with this one.
  return (
    finding.code === 'non-word' && checked.standsUnchecked(checked.text.slice(range.start, range.end).toLowerCase())
  );
}

/** Whether nothing but a reader depends on the words of a finding, here or elsewhere in the file. */
export function isSafePlace(place: Place): boolean {
  return whyUnsafe(place) === undefined && !standsElsewhere(place);
}

/** Undefined if the best fix may be made unasked. */
export function whyHeldBack(candidate: Candidate, boldness: Boldness): HoldReason | undefined {
  const { checked, span, finding } = candidate;
  const isMisspelling = finding.code === 'non-word';
  const unsafe = whyUnsafe(candidate);
  if (unsafe) return unsafe;
  if (boldness === 'certain' && !isMisspelling) return 'code';
  // Even the bold keep a comment in step with the name that it mentions.
  const namesCode = (): boolean => isMisspelling && checked.reading.occurrences(finding.text).length > 0;
  if (boldness === 'certain' ? standsElsewhere(candidate) : namesCode()) return 'elsewhere';
  const [best] = candidate.fixes();
  if (best === undefined || best.confidence < LEAST_CONFIDENCE[boldness]) return 'doubt';
  const wording = {
    before: span.text.slice(0, finding.start),
    typed: finding.text,
    after: span.text.slice(finding.end),
  };
  return !isMisspelling || isPlainMisspelling(wording, best.text) ? undefined : 'meant';
}
