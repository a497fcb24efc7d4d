/** Wires the protocol's messages to a session. */
import {
  CodeActionKind,
  CodeActionRequest,
  CompletionRequest,
  DidChangeConfigurationNotification,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { version } from '../../package.json';
import {
  ADD_WORD,
  type AddWordArgument,
  CHECK_WORKSPACE_REQUEST,
  FIX_ALL_KIND,
  LOOK_UP_REQUEST,
  type Scope,
  WORD_LIST_REQUEST,
} from '../../shared/protocol.ts';
import { UserError } from '../checker/errors.ts';
import { loadModel } from '../workspace/model-file.ts';
import { connect } from './connection.ts';
import { expect, expectPosition, expectRange, uriIn } from './params.ts';
import { showMessage } from './project.ts';
import { Session } from './session.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL_KIND] },
  completionProvider: { triggerCharacters: ['*'] },
  executeCommandProvider: { commands: [ADD_WORD] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const isScope = (scope: unknown): scope is Scope => scope === 'workspace' || scope === 'user';

export function serve(args: readonly string[]): void {
  const connection = connect(args);
  const model = loadModel();
  let started: Session | undefined;
  let client: InitializeParams['capabilities'] | undefined;
  const session = (): Session => {
    if (!started) throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
    return started;
  };
  /** Many clients show nothing for an error reply, so the user is also told directly. */
  const tellingTheUser = async <Result>(work: () => Result | Promise<Result>): Promise<Result> => {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      showMessage(connection, MessageType.Error, error.message);
      throw new ResponseError(LSPErrorCodes.RequestFailed, error.message);
    }
  };

  connection.onInitialize(async (params) => {
    client = params.capabilities;
    started = await tellingTheUser(async () => new Session(connection, await model, params));
    return { capabilities: CAPABILITIES, serverInfo: { name: 'spellsense', version } };
  });
  connection.onInitialized(() => {
    if (client?.workspace?.didChangeConfiguration?.dynamicRegistration)
      connection.client.register(DidChangeConfigurationNotification.type).catch(() => undefined);
  });
  connection.onNotification('workspace/didChangeWorkspaceFolders', ({ event }) =>
    session().project.changeFolders(event),
  );
  connection.onDidChangeConfiguration((params) => session().project.changeSettings(params?.settings));
  connection.onDidChangeWatchedFiles(() => session().project.lookAtFiles());
  connection.onDidSaveTextDocument(() => session().project.lookAtFiles());

  connection.onDidOpenTextDocument((params) => {
    expect(uriIn(params) && typeof params.textDocument.text === 'string', 'textDocument.text');
    session().open(params.textDocument);
  });
  connection.onDidChangeTextDocument((params) => {
    const uri = uriIn(params);
    const changes = params.contentChanges;
    const hasTexts = Array.isArray(changes) && changes.every((change) => typeof change?.text === 'string');
    expect(uri && hasTexts, 'contentChanges');
    for (const change of changes) if ('range' in change && change.range) expectRange(change.range);
    session().change(params);
  });
  connection.onDidCloseTextDocument((params) => session().close(uriIn(params)));
  // The library's own handlers for these two read the parameters before they can be checked.
  connection.onRequest(CodeActionRequest.type, (params) => {
    uriIn(params);
    expectRange(params.range);
    expect(
      [params.context?.only, params.context?.diagnostics].every((list) => Array.isArray(list ?? [])),
      'lists in the context',
    );
    return session().codeActions(params);
  });
  connection.onRequest(CompletionRequest.type, (params) => {
    uriIn(params);
    expectPosition(params.position);
    return session().complete(params);
  });

  connection.onExecuteCommand(async (params) => {
    const argument = params?.arguments?.[0] as Partial<AddWordArgument> | undefined;
    expect(params?.command === ADD_WORD, `the command ${ADD_WORD}`);
    expect(
      typeof argument?.word === 'string' && isScope(argument.scope),
      'one argument, { word, scope: "workspace" | "user", uri }',
    );
    await tellingTheUser(() => session().addWord(argument as AddWordArgument));
    return null;
  });
  connection.onRequest(WORD_LIST_REQUEST, (params: { scope?: unknown; uri?: string } | undefined) => {
    const scope = params?.scope;
    expect(isScope(scope), 'a scope, "workspace" or "user"');
    return tellingTheUser(() => session().wordList(scope, params?.uri));
  });
  connection.onRequest(LOOK_UP_REQUEST, (params: { query?: unknown; uri?: string } | undefined) => {
    expect(typeof params?.query === 'string', 'a query');
    return session().lookUp(params.query, params.uri);
  });
  connection.onRequest(CHECK_WORKSPACE_REQUEST, (params: { workDoneToken?: string | number } | undefined, token) =>
    session().checkWorkspace(params?.workDoneToken, token),
  );
  // Not before, or messages from a client that does not wait for the reply to `initialize` would overtake it.
  void Promise.allSettled([model]).then(() => connection.listen());
}
