/** The server renames in one file. The language's own rename provider also knows the others. */
import {
  type CodeAction,
  type Disposable,
  Position,
  type TextDocument,
  type WorkspaceEdit,
  commands,
  window,
  workspace,
} from 'vscode';
import type { Middleware } from 'vscode-languageclient/node';
import type { RenameData } from '../shared/protocol.ts';

const RENAME = 'spellsense.rename';
const IN_THIS_FILE = 'Rename in This File Only';

type Rename = RenameData['rename'];

interface Offer {
  readonly document: TextDocument;
  readonly version: number;
  readonly rename: Rename;
  readonly inThisFile: WorkspaceEdit;
}

/** It is empty if the language has no provider, and throws if the provider refuses. */
async function providersEdit(
  { uri }: TextDocument,
  { from, to, position }: Rename,
): Promise<WorkspaceEdit | undefined> {
  const at = new Position(position.line, position.character);
  const prepared = await commands.executeCommand<{ placeholder: string } | undefined>('vscode.prepareRename', uri, at);
  // To the provider, a sigil such as `$` or `#` may be part of the name.
  const name = prepared?.placeholder.includes(from) ? prepared.placeholder.replace(from, () => to) : to;
  return commands.executeCommand<WorkspaceEdit | undefined>('vscode.executeDocumentRenameProvider', uri, at, name);
}

const renameOf = (action: object): Rename | undefined => (action as { data?: Partial<RenameData> }).data?.rename;

/** A provider without a project knows only the open files, so the title says how far its edit goes. */
function titleOf({ from, to, warning }: Rename, files: number): string {
  const extent = files === 1 ? 'this file' : `${files} files`;
  const warnings = [warning, 'other files are not changed'].filter(Boolean).join('; ');
  return `Rename “${from}” to “${to}” in ${extent} (${warnings})`;
}

export const withProviderRenames: Middleware['provideCodeActions'] = async (document, range, context, token, next) => {
  const { version } = document;
  const actions = (await next(document, range, context, token)) as CodeAction[] | null | undefined;
  if (!actions) return actions;
  /** By the name, whose places are the same whatever it becomes. */
  const fileCounts = new Map<string, number>();
  for (const action of actions) {
    const rename = renameOf(action);
    if (!rename || !action.edit) continue;
    const files = fileCounts.get(rename.from) ?? (await providersEdit(document, rename).catch(() => undefined))?.size;
    fileCounts.set(rename.from, files ?? 0);
    if (!files) continue;
    const offer: Offer = { document, version, rename, inThisFile: action.edit };
    action.title = titleOf(rename, files);
    action.edit = undefined;
    action.command = { title: action.title, command: RENAME, arguments: [offer] };
  }
  return actions.filter((action) => !renameOf(action) || action.command || action.edit?.size);
};

async function renameEverywhere({ document, version, rename, inThisFile }: Offer): Promise<void> {
  const failure = `Spellsense could not rename “${rename.from}”`;
  const apply = async (edit: WorkspaceEdit): Promise<void> => {
    if (document.version !== version) void window.showWarningMessage(`${failure}: the text has changed.`);
    else await workspace.applyEdit(edit, { isRefactoring: true });
  };
  let reason = 'the language’s rename provider found nothing to change.';
  try {
    const edit = await providersEdit(document, rename);
    if (edit?.size) return await apply(edit);
  } catch (error) {
    reason = error instanceof Error ? error.message : String(error);
  }
  void window
    .showWarningMessage(`${failure}: ${reason}`, ...(inThisFile.size > 0 ? [IN_THIS_FILE] : []))
    .then((choice) => (choice === IN_THIS_FILE ? apply(inThisFile) : undefined));
}

export const registerRename = (): Disposable => commands.registerCommand(RENAME, renameEverywhere);
