import { randomUUID } from 'node:crypto';
import {
  type CodeAction,
  type Disposable,
  ProgressLocation,
  Range,
  type TextEditor,
  Uri,
  commands,
  env,
  window,
  workspace,
} from 'vscode';
import { type LanguageClient, WorkDoneProgress } from 'vscode-languageclient/node';
import { plural } from '../shared/plural.ts';
import {
  CHECK_WORKSPACE_REQUEST,
  CLEAR_WORKSPACE_REQUEST,
  type CLIENT_COMMANDS,
  FIX_ALL_KIND,
  LOOK_UP_REQUEST,
  type Scope,
  WORD_LIST_REQUEST,
  type WorkspaceSummary,
} from '../shared/protocol.ts';
import { goToFinding } from './findings.ts';
import { pickLanguages } from './languages.ts';
import { showMenu } from './menu.ts';
import type { Statuses } from './statuses.ts';
import { toggle } from './switches.ts';
import { chooseSynonym } from './synonyms.ts';

/** With the stars of a pattern, but not those of emphasis. */
const WORD = /[\p{L}\p{M}]+(?:['’*][\p{L}\p{M}]+)*/u;

const activeUri = (): string | undefined => window.activeTextEditor?.document.uri.toString();

async function fixAll(): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) return;
  const [action] = await commands.executeCommand<CodeAction[]>(
    'vscode.executeCodeActionProvider',
    document.uri,
    new Range(0, 0, 0, 0),
    FIX_ALL_KIND,
  );
  if (action?.edit) await workspace.applyEdit(action.edit);
  else void window.showInformationMessage('No misspelling here is certain enough to fix without asking.');
}

async function openWords(client: LanguageClient, scope: Scope): Promise<void> {
  // On a failure the server has already told the user why.
  const path = await client.sendRequest<string>(WORD_LIST_REQUEST, { scope, uri: activeUri() }).catch(() => undefined);
  if (path) await window.showTextDocument(Uri.file(path));
}

/** The selection, or else the word that the cursor is in. */
function wordAtCursor({ document, selection }: TextEditor): Range {
  return (selection.isEmpty && document.getWordRangeAtPosition(selection.active, WORD)) || selection;
}

/** Lists matches as the user types, and puts the chosen one in place of the word at the cursor. */
function lookUp(client: LanguageClient): void {
  const editor = window.activeTextEditor;
  const range = editor && wordAtCursor(editor);
  const like = range?.isSingleLine ? (editor?.document.getText(range) ?? '') : '';
  const picker = window.createQuickPick();
  const search = async (query: string): Promise<void> => {
    const words = query.trim()
      ? await client.sendRequest<string[]>(LOOK_UP_REQUEST, { query: query.trim(), uri: activeUri(), like })
      : [];
    if (picker.value === query) picker.items = words.map((label) => ({ label, alwaysShow: true }));
  };
  picker.placeholder = 'A pattern such as rec*ve, or the word as it sounds';
  picker.onDidChangeValue(search);
  picker.onDidHide(() => picker.dispose());
  picker.onDidAccept(async () => {
    const word = picker.selectedItems[0]?.label;
    picker.hide();
    if (!word) return;
    if (editor && range) await editor.edit((edit) => edit.replace(range, word));
    else await env.clipboard.writeText(word);
  });
  picker.value = like;
  void search(picker.value);
  picker.show();
}

async function checkWorkspace(client: LanguageClient): Promise<void> {
  const options = { location: ProgressLocation.Notification, title: 'Checking spelling', cancellable: true };
  const summary = await window.withProgress(options, async (progress, token) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind !== 'report') return;
      progress.report({ message: step.message, increment: (step.percentage ?? shown) - shown });
      shown = step.percentage ?? shown;
    });
    const result = await client
      .sendRequest<WorkspaceSummary>(CHECK_WORKSPACE_REQUEST, { workDoneToken }, token)
      .finally(() => listener.dispose());
    return token.isCancellationRequested ? undefined : result;
  });
  if (!summary) return;
  if (summary.findings > 0) await commands.executeCommand('workbench.actions.view.problems');
  const files = plural(summary.files, 'file');
  const findings = plural(summary.findings, 'finding');
  void window.showInformationMessage(`Spellsense checked ${files}: ${findings}.`);
}

export function registerCommands(client: LanguageClient, statuses: Statuses): Disposable[] {
  const handlers: Record<keyof typeof CLIENT_COMMANDS, () => unknown> = {
    'spellsense.toggle': () => toggle().then(() => statuses.warnIfOutranked()),
    'spellsense.showMenu': () => showMenu(statuses),
    'spellsense.pickLanguages': () => pickLanguages(client),
    'spellsense.nextFinding': () => goToFinding('next'),
    'spellsense.previousFinding': () => goToFinding('previous'),
    'spellsense.showFixes': () => commands.executeCommand('editor.action.quickFix'),
    'spellsense.fixAll': fixAll,
    'spellsense.openWorkspaceWords': () => openWords(client, 'workspace'),
    'spellsense.openUserWords': () => openWords(client, 'user'),
    'spellsense.lookUp': () => lookUp(client),
    'spellsense.synonyms': () => chooseSynonym(client),
    'spellsense.checkWorkspace': () => checkWorkspace(client),
    'spellsense.clearWorkspace': () => client.sendRequest(CLEAR_WORKSPACE_REQUEST, {}),
  };
  return Object.entries(handlers).map(([name, handler]) => commands.registerCommand(name, handler));
}
