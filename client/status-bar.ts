import { type Disposable, StatusBarAlignment, languages, window, workspace } from 'vscode';
import type { Statuses } from './statuses.ts';

/** The count of findings in the active file, or why it is not checked. A click opens the menu. */
export function showStatus(statuses: Statuses): Disposable[] {
  const item = window.createStatusBarItem('spellsense.status', StatusBarAlignment.Right);
  item.name = 'Spellsense';
  item.command = 'spellsense.showMenu';
  const update = (): void => {
    const document = window.activeTextEditor?.document;
    if (!document) return item.hide();
    const { icon, label, explanation } = statuses.describe(document);
    item.text = `$(${icon}) Spelling: ${label}`;
    item.tooltip = `Spellsense: ${explanation}`;
    item.show();
  };
  update();
  return [
    item,
    statuses.onDidChange(update),
    window.onDidChangeActiveTextEditor(update),
    languages.onDidChangeDiagnostics(update),
    workspace.onDidChangeConfiguration(update),
  ];
}
