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

/** The languages that are known to have a provider. Asking one is slow, and finding that there is none is not. */
const withProvider = new Set<string>();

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

async function hasProvider(document: TextDocument, rename: Rename): Promise<boolean> {
  if (withProvider.has(document.languageId)) return true;
  const edit = await providersEdit(document, rename).catch(() => undefined);
  if (edit?.size) withProvider.add(document.languageId);
  return withProvider.has(document.languageId);
}

const renameOf = (action: object): Rename | undefined => (action as { data?: Partial<RenameData> }).data?.rename;

export const withProviderRenames: Middleware['provideCodeActions'] = async (document, range, context, token, next) => {
  const { version } = document;
  const actions = await next(document, range, context, token);
  const first = actions?.map(renameOf).find(Boolean);
  if (!actions || !first || !(await hasProvider(document, first))) return actions;
  for (const action of actions as CodeAction[]) {
    const rename = renameOf(action);
    if (!rename || !action.edit) continue;
    const offer: Offer = { document, version, rename, inThisFile: action.edit };
    action.title = rename.title;
    action.edit = undefined;
    action.command = { title: rename.title, command: RENAME, arguments: [offer] };
  }
  return actions;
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
    .showWarningMessage(`${failure}: ${reason}`, IN_THIS_FILE)
    .then((choice) => (choice === IN_THIS_FILE ? apply(inThisFile) : undefined));
}

export const registerRename = (): Disposable => commands.registerCommand(RENAME, renameEverywhere);
