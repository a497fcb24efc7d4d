import { type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../shared/protocol.ts';
import { registerCommands } from './commands.ts';
import { showStatus } from './status.ts';

/** Where people write. Output panels, old revisions and the like are left alone. */
const SCHEMES = ['file', 'untitled', 'vscode-notebook-cell', 'vscode-scm', 'vscode-userdata', 'vscode-vfs', 'comment'];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/spellsense.js'), args: ['lsp'], transport: TransportKind.ipc };
  const started = new LanguageClient('spellsense', 'Spellsense', server, {
    documentSelector: SCHEMES.map((scheme) => ({ scheme })),
    initializationOptions: (): InitializationOptions => ({ isTrusted: workspace.isTrusted }),
  });
  client = started;
  context.subscriptions.push(
    ...registerCommands(started),
    ...showStatus(),
    workspace.onDidGrantWorkspaceTrust(() => started.restart()),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.isRunning() ? client.stop() : undefined;
}
