/** The menu behind the status bar item. */
import { type QuickPickItem, QuickPickItemKind, commands, window, workspace } from 'vscode';
import { CLIENT_COMMANDS, SETTINGS_SECTION } from '../shared/protocol.ts';
import type { Statuses } from './statuses.ts';
import { type Switch, globalSwitch, languageSwitch, workspaceSwitch } from './switches.ts';

interface Item extends QuickPickItem {
  run?(): unknown;
}

const SEPARATOR: Item = { label: '', kind: QuickPickItemKind.Separator };

const switchItem = ({ place, isOn, flip }: Switch, statuses: Statuses): Item => ({
  label: isOn ? `$(circle-slash) Turn off ${place}` : `$(check) Turn on ${place}`,
  run: () => flip().then(() => statuses.warnIfOutranked()),
});

const commandItem = (icon: string, command: keyof typeof CLIENT_COMMANDS): Item => ({
  label: `$(${icon}) ${CLIENT_COMMANDS[command]}`,
  run: () => commands.executeCommand(command),
});

export async function showMenu(statuses: Statuses): Promise<void> {
  const document = window.activeTextEditor?.document;
  const hasWorkspace = Boolean(workspace.workspaceFolders?.length);
  const everywhere = globalSwitch();
  const switches = [
    document && languageSwitch(document),
    hasWorkspace && workspaceSwitch(document),
    !everywhere.isOn && everywhere,
  ];
  const items = [
    ...switches.map((offered) => offered && switchItem(offered, statuses)),
    SEPARATOR,
    document && commandItem('wand', 'spellsense.fixAll'),
    document && commandItem('symbol-text', 'spellsense.synonyms'),
    SEPARATOR,
    commandItem('globe', 'spellsense.pickLanguages'),
    hasWorkspace && commandItem('book', 'spellsense.openWorkspaceWords'),
    commandItem('account', 'spellsense.openUserWords'),
    SEPARATOR,
    hasWorkspace && commandItem('search', 'spellsense.checkWorkspace'),
    {
      label: '$(gear) Open the Settings',
      run: () => commands.executeCommand('workbench.action.openSettings', `${SETTINGS_SECTION}.`),
    },
  ];
  const chosen = await window.showQuickPick<Item>(
    items.flatMap((item) => item || []),
    { title: 'Spellsense', placeHolder: document && statuses.describe(document).explanation },
  );
  await chosen?.run?.();
}
