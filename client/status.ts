import {
  ConfigurationTarget,
  type Disposable,
  StatusBarAlignment,
  type WorkspaceConfiguration,
  languages,
  window,
  workspace,
} from 'vscode';
import { plural } from '../shared/plural.ts';
import { SETTINGS_SECTION } from '../shared/protocol.ts';
import { findingsIn } from './findings.ts';

const settingsHere = (): WorkspaceConfiguration =>
  workspace.getConfiguration(SETTINGS_SECTION, window.activeTextEditor?.document.uri);

/** Changes the setting where it is set, since a change further out would have no effect. */
export async function toggle(): Promise<void> {
  const settings = settingsHere();
  const { workspaceFolderValue, workspaceValue } = settings.inspect('enabled') ?? {};
  const outer = workspaceValue === undefined ? ConfigurationTarget.Global : ConfigurationTarget.Workspace;
  await settings.update(
    'enabled',
    !settings.get('enabled'),
    workspaceFolderValue === undefined ? outer : ConfigurationTarget.WorkspaceFolder,
  );
}

/** The status bar item: the count of findings in the active file, and the on/off switch. */
export function showStatus(): Disposable[] {
  const item = window.createStatusBarItem('spellsense.status', StatusBarAlignment.Right);
  item.name = 'Spellsense';
  item.command = 'spellsense.toggle';
  const update = (): void => {
    const document = window.activeTextEditor?.document;
    if (!document) return item.hide();
    const isOn = settingsHere().get('enabled');
    const count = findingsIn(document.uri).length;
    const icon = count === 0 ? 'check' : 'book';
    item.text = isOn ? `$(${icon}) Spelling: ${count}` : '$(circle-slash) Spelling: off';
    item.tooltip = isOn
      ? `Spellsense: ${plural(count, 'finding')} in this file. Click to turn it off.`
      : 'Spellsense is off. Click to turn it on.';
    item.show();
  };
  update();
  return [
    item,
    window.onDidChangeActiveTextEditor(update),
    languages.onDidChangeDiagnostics(update),
    workspace.onDidChangeConfiguration(update),
  ];
}
