/** The places where `spellsense.enabled` can be set. */
import { ConfigurationTarget, type TextDocument, type WorkspaceConfiguration, window, workspace } from 'vscode';
import { SETTINGS_SECTION } from '../shared/protocol.ts';

const KEY = 'enabled';

export interface Switch {
  /** Ends the sentence "Turn it off". */
  readonly place: string;
  readonly isOn: boolean;
  flip(): Thenable<void>;
}

const settingsFor = (document: TextDocument | undefined): WorkspaceConfiguration =>
  workspace.getConfiguration(SETTINGS_SECTION, document);

export const isEnabledFor = (document: TextDocument): boolean => settingsFor(document).get(KEY) !== false;

/** The innermost level that has a value, since a change further out would have no effect. */
function levelOf(inFolder: unknown, inWorkspace: unknown): ConfigurationTarget | undefined {
  if (inFolder !== undefined) return ConfigurationTarget.WorkspaceFolder;
  return inWorkspace === undefined ? undefined : ConfigurationTarget.Workspace;
}

function commonSwitch(document: TextDocument | undefined, place: string, outermost: ConfigurationTarget): Switch {
  const settings = workspace.getConfiguration(SETTINGS_SECTION, document?.uri);
  const { workspaceFolderValue, workspaceValue } = settings.inspect(KEY) ?? {};
  const isOn = settings.get(KEY) !== false;
  const level = levelOf(workspaceFolderValue, workspaceValue) ?? outermost;
  const flip = async (): Promise<void> => {
    // Turning it back on leaves a value behind only if a level further out says otherwise.
    await settings.update(KEY, isOn ? false : undefined, level, false);
    const isStillOff = workspace.getConfiguration(SETTINGS_SECTION, document?.uri).get(KEY) === false;
    if (!isOn && isStillOff) await settings.update(KEY, true, level, false);
  };
  return { place, isOn, flip };
}

export function languageSwitch(document: TextDocument): Switch {
  const settings = settingsFor(document);
  const values = settings.inspect(KEY);
  const isOn = isEnabledFor(document);
  const level = levelOf(values?.workspaceFolderLanguageValue, values?.workspaceLanguageValue);
  const flip = async (): Promise<void> => {
    const target = level ?? ConfigurationTarget.Global;
    // A language's value outranks the other switches, so it is kept only if it is needed.
    await settings.update(KEY, isOn ? false : undefined, target, true);
    if (!isOn && !isEnabledFor(document)) await settings.update(KEY, true, target, true);
  };
  return { place: `for ${document.languageId} files`, isOn, flip };
}

export const workspaceSwitch = (document: TextDocument | undefined): Switch =>
  commonSwitch(document, 'in this workspace', ConfigurationTarget.Workspace);

export function globalSwitch(): Switch {
  const settings = settingsFor(undefined);
  const isOn = settings.inspect(KEY)?.globalValue !== false;
  const flip = (): Thenable<void> => settings.update(KEY, isOn ? false : undefined, ConfigurationTarget.Global);
  return { place: 'by default', isOn, flip };
}

/** Changes the setting where it is set for the active file. */
export function toggle(): Thenable<void> {
  const document = window.activeTextEditor?.document;
  const values = settingsFor(document).inspect(KEY);
  const byLanguage =
    values?.workspaceFolderLanguageValue ?? values?.workspaceLanguageValue ?? values?.globalLanguageValue;
  if (document && byLanguage !== undefined) return languageSwitch(document).flip();
  return commonSwitch(document, 'everywhere', ConfigurationTarget.Global).flip();
}
