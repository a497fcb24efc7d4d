/** A plain misspelling is a finding wherever it stands in code, and not only where a format expects words. */
import type { Task } from '../engine/common/task.ts';
import type { English } from '../engine/english/english.ts';
import type { Format, Reading, Span } from '../formats/format.ts';
import { Page } from '../formats/safety/place.ts';
import { mayBeDefinedElsewhere } from './name-uses.ts';
import { extentOf } from './ranges.ts';

interface Version {
  readonly source: string;
  readonly format: Format;
  readonly reading: Reading;
}

/** In source order, the reading's own spans and those of the second look. Past `maxFindings`, the check is cut short. */
export function* withSecondLook(
  spans: readonly Span[],
  { source, format, reading }: Version,
  english: English,
  maxFindings: number,
): Task<readonly Span[]> {
  const look = { isCode: format.isCode === true, isSuspect: english.hasPlainMisspelling, most: 2 * maxFindings + 1 };
  const suspects = yield* reading.secondLook(look);
  if (suspects.length === 0) return spans;
  const page = new Page(source);
  const defined = new Set(spans.flatMap(({ kind, text }) => (kind === 'identifier' ? text : [])));
  const isOwn = (span: Span): boolean => !mayBeDefinedElsewhere(page, extentOf(span));
  const isUsedAsName = (text: string): boolean =>
    reading.usesWord(text.toLowerCase()) && reading.occurrences(text).length > 0;
  // A name is flagged where it is defined, if that is here, and not where it is quoted or set.
  const isNew = ({ isLiteral, text }: Span): boolean => !(isLiteral ? isUsedAsName(text) : defined.has(text));
  return [...spans, ...suspects.filter(isNew).filter(isOwn)].sort((a, b) => a.start - b.start);
}
