/** Compares decoded lines, since git alone takes UTF-16 for binary and new line ends for a change to every line. */
import type { Range } from '../checker/ranges.ts';
import { decodeDocument } from '../node/files/declared-encoding.ts';
import { type FileChange, cleanedVersions, readAsCheckedOut } from '../node/git/changes.ts';
import { hunksBetween } from '../node/git/line-diff.ts';

const LINE = /[^\r\n]+/g;

const linesIn = (text: string): string[] => text.match(LINE) ?? [];

/** For each line, whether it is new. */
function newLines(before: readonly string[], after: readonly string[]): boolean[] {
  const isNew = after.map(() => false);
  for (const { start, count } of hunksBetween(before, after)) isNew.fill(true, start, start + count);
  return isNew;
}

/** For each line of a working copy, whether what git's clean filter makes of it is new. */
function newOnceCleaned(before: string, cleaned: string, lines: readonly string[]): boolean[] {
  let isNew = newLines(linesIn(before), linesIn(cleaned));
  for (const { oldStart, oldCount, count } of hunksBetween(linesIn(cleaned), lines).toReversed()) {
    // Lines that the filter changes one for one keep their own answers.
    if (oldCount === count) continue;
    const end = oldStart + oldCount;
    const standIns = new Array<boolean>(count).fill(isNew.slice(oldStart, end).includes(true));
    isNew = isNew.slice(0, oldStart).concat(standIns, isNew.slice(end));
  }
  return isNew;
}

/** The lines that no earlier version has. */
export function changedLines(change: FileChange, text: string, encoding: string): Range[] {
  const lines = linesIn(text);
  const comparisons = change.before.flatMap((blob) => {
    const before = decodeDocument(readAsCheckedOut(change, blob), change.name, encoding).text;
    const stored = cleanedVersions(change, blob);
    return [newLines(linesIn(before), lines), ...(stored ? [newOnceCleaned(stored.before, stored.after, lines)] : [])];
  });
  return [...text.matchAll(LINE)]
    .filter((_, at) => comparisons.every((isNew) => isNew[at]))
    .map(({ 0: line, index }) => ({ start: index, end: index + line.length }));
}
