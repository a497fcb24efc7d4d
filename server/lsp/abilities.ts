import type { InitializeParams } from 'vscode-languageserver/node';
import type { InitializationOptions } from '../../shared/protocol.ts';

/** What a client is known to take. Nothing else is sent to it. */
export interface Abilities {
  readonly answersConfiguration: boolean;
  readonly registersConfiguration: boolean;
  readonly appliesEdits: boolean;
  readonly checksVersions: boolean;
  readonly takesActionLiterals: boolean;
  readonly keepsActionData: boolean;
  readonly showsStatus: boolean;
  readonly sendsEachKey: boolean;
  readonly listsSynonyms: boolean;
  readonly renamesByProvider: boolean;
  readonly watchesFiles: boolean;
}

export function abilitiesOf({ capabilities, clientInfo, initializationOptions }: InitializeParams): Abilities {
  const { workspace, textDocument } = capabilities ?? {};
  const options: InitializationOptions = initializationOptions ?? {};
  return {
    // Neovim 0.7 answers the request, though it does not say so.
    answersConfiguration: workspace?.configuration === true || clientInfo?.name === 'Neovim',
    registersConfiguration: workspace?.didChangeConfiguration?.dynamicRegistration === true,
    appliesEdits: workspace?.applyEdit === true,
    checksVersions: workspace?.workspaceEdit?.documentChanges === true,
    takesActionLiterals: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
    keepsActionData: textDocument?.codeAction?.dataSupport === true,
    showsStatus: options.showsStatus === true,
    sendsEachKey: options.sendsEachKey === true,
    listsSynonyms: options.listsSynonyms === true,
    renamesByProvider: options.renamesByProvider === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
  };
}
