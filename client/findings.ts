import { type Diagnostic, type Range, Selection, TextEditorRevealType, type Uri, languages, window } from 'vscode';
import { SOURCE } from '../shared/protocol.ts';

export function findingsIn(uri: Uri): Diagnostic[] {
  return languages
    .getDiagnostics(uri)
    .filter(({ source }) => source === SOURCE)
    .sort((a, b) => a.range.start.compareTo(b.range.start));
}

/** Selects the next finding in a direction, going round at the end. */
export function goToFinding(direction: 'next' | 'previous'): void {
  const editor = window.activeTextEditor;
  if (!editor) return;
  const ranges = findingsIn(editor.document.uri).map(({ range }) => range);
  const { start, isEmpty } = editor.selection;
  const isAhead = (other: Range): boolean => other.start.isAfter(start) || (isEmpty && other.start.isEqual(start));
  const next = ranges.find(isAhead) ?? ranges.at(0);
  const previous = ranges.findLast((other) => other.start.isBefore(start)) ?? ranges.at(-1);
  const range = direction === 'next' ? next : previous;
  if (!range) return void window.setStatusBarMessage('No spelling findings in this file', 3000);
  editor.selection = new Selection(range.start, range.end);
  editor.revealRange(range, TextEditorRevealType.InCenterIfOutsideViewport);
}
