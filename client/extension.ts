import { type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../shared/protocol.ts';
import { registerCommands } from './commands.ts';
import { withLanguageSettings } from './language-settings.ts';
import { registerRename, withProviderRenames } from './rename.ts';
import { showStatus } from './status-bar.ts';
import { SCHEMES, Statuses } from './statuses.ts';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = { module: context.asAbsolutePath('dist/spellsense.js'), args: ['lsp'], transport: TransportKind.ipc };
  const started = new LanguageClient('spellsense', 'Spellsense', server, {
    documentSelector: SCHEMES.map((scheme) => ({ scheme })),
    initializationOptions: (): InitializationOptions => ({
      isTrusted: workspace.isTrusted,
      showsStatus: true,
      sendsEachKey: true,
      listsSynonyms: true,
      renamesByProvider: true,
    }),
    middleware: { provideCodeActions: withProviderRenames, workspace: { configuration: withLanguageSettings } },
  });
  client = started;
  const statuses = new Statuses(started);
  context.subscriptions.push(
    statuses,
    ...registerCommands(started, statuses),
    registerRename(),
    ...showStatus(statuses),
    workspace.onDidGrantWorkspaceTrust(() => started.restart()),
  );
  await started.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.isRunning() ? client.stop() : undefined;
}
