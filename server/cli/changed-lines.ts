/** Compares decoded text, since git takes UTF-16 for binary and new line ends for a change to every line. */
import { diffArrays } from 'diff';
import { type Range, overlapTest } from '../checker/ranges.ts';
import { decode } from '../workspace/files/encoding.ts';
import { readBlob } from '../workspace/git/changes.ts';

const LINE = /[^\r\n]+/g;

/** The lines that are new, or differ. */
export function changedLines(before: string, after: string): Range[] {
  const oldLines = before.match(LINE) ?? [];
  const lines = [...after.matchAll(LINE)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));
  const oldTexts = new Set(oldLines);
  const texts = new Set(lines.map(({ text }) => text));
  // A line that only one side has cannot match, and leaving it out keeps a rewritten file quick.
  const shared = lines.filter(({ text }) => oldTexts.has(text));
  const oldShared = oldLines.filter((text) => texts.has(text));
  const sharedTexts = shared.map(({ text }) => text);
  const kept = new Set<Range>();
  let at = 0;
  for (const { added, removed, count } of diffArrays(oldShared, sharedTexts)) {
    if (removed) continue;
    if (!added) for (const line of shared.slice(at, at + count)) kept.add(line);
    at += count;
  }
  return lines.filter((line) => !kept.has(line));
}

/** Keeps what touches a line that the blob does not have. */
export function onChangedLines<Item extends Range>(
  items: readonly Item[],
  text: string,
  repository: string,
  blob: string,
): Item[] {
  return items.filter(overlapTest(changedLines(decode(readBlob(repository, blob)).text, text)));
}
