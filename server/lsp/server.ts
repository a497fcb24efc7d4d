/** Wires the protocol's messages to a session. */
import {
  type CancellationToken,
  CodeActionKind,
  CodeActionRequest,
  CompletionRequest,
  DidChangeConfigurationNotification,
  ErrorCodes,
  LSPErrorCodes,
  MessageType,
  type Range,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type WorkDoneProgressParams,
} from 'vscode-languageserver/node';
import { version } from '../../package.json';
import {
  CHECK_WORKSPACE_REQUEST,
  CLEAR_WORKSPACE_REQUEST,
  FIX_ALL_KIND,
  LANGUAGES_REQUEST,
  LOOK_UP_REQUEST,
  SETTINGS_SECTIONS,
  SYNONYMS_REQUEST,
  WORD_LIST_REQUEST,
} from '../../shared/protocol.ts';
import { UserError } from '../checker/errors.ts';
import { assets } from '../node/assets.ts';
import { nodeHost } from '../node/host.ts';
import type { Abilities } from './abilities.ts';
import { COMMANDS } from './commands.ts';
import { type Stage, connect, showMessage, unlessCancelled } from './connection.ts';
import { expect, expectPosition, expectRange, isScope, uriIn } from './params.ts';
import { Session } from './session.ts';
import { SYNONYM_KIND } from './synonyms.ts';

const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL_KIND];

const capabilitiesFor = ({ listsSynonyms }: Abilities): ServerCapabilities => ({
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: listsSynonyms ? ACTION_KINDS : [...ACTION_KINDS, SYNONYM_KIND] },
  completionProvider: { triggerCharacters: ['*'] },
  executeCommandProvider: { commands: [...COMMANDS.keys()] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
});

export function serve(args: readonly string[]): void {
  let started: Session | undefined;
  const stage = (): Stage => {
    if (!started) return 'new';
    return started.isRunning() ? 'running' : 'shut down';
  };
  const connection = connect(args, stage);
  const loading = Promise.all([nodeHost(), assets.model()]);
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
    started = await tellingTheUser(async () => new Session(connection, ...(await loading), params));
    // Not before, since the library has just put a handler of its own in this place.
    connection.onNotification('workspace/didChangeWorkspaceFolders', (change) => {
      expect(Array.isArray(change?.event?.added) && Array.isArray(change.event.removed), 'added and removed folders');
      session().editor.changeFolders(change.event);
    });
    return { capabilities: capabilitiesFor(started.abilities), serverInfo: { name: 'spellsense', version } };
  });
  connection.onInitialized(() => {
    if (session().abilities.watchesFiles) void session().watcher.askClient(connection);
    if (!session().abilities.registersConfiguration) return;
    const options = { section: SETTINGS_SECTIONS };
    connection.client.register(DidChangeConfigurationNotification.type, options).catch(() => undefined);
  });
  connection.onShutdown(() => session().stop());
  connection.onDidChangeConfiguration((params) => session().editor.changeSettings(params?.settings));
  connection.onDidChangeWatchedFiles(() => session().watcher.noteReport());
  connection.onDidSaveTextDocument(() => void session().editor.lookAtFiles());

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
  connection.onRequest(CodeActionRequest.type, (params, token) => {
    uriIn(params);
    expectRange(params.range);
    expect(
      [params.context?.only, params.context?.diagnostics].every((list) => Array.isArray(list ?? [])),
      'lists in the context',
    );
    return unlessCancelled(token, () => tellingTheUser(() => session().codeActions(params, token)));
  });
  connection.onRequest(CompletionRequest.type, (params, token) => {
    uriIn(params);
    expectPosition(params.position);
    return unlessCancelled(token, () => session().complete(params));
  });

  connection.onExecuteCommand(async (params) => {
    const run = COMMANDS.get(params?.command);
    expect(run, `one of the commands ${[...COMMANDS.keys()].join(', ')}`);
    await tellingTheUser(() => run(session(), params.arguments?.[0] ?? {}));
    return null;
  });
  connection.onRequest(WORD_LIST_REQUEST, (params: { scope?: unknown; uri?: string } | undefined) => {
    const scope = params?.scope;
    expect(isScope(scope), 'a scope, "workspace" or "user"');
    return tellingTheUser(() => session().wordList(scope, params?.uri));
  });
  connection.onRequest(LANGUAGES_REQUEST, (params: { uri?: string } | undefined) => session().languages(params?.uri));
  connection.onRequest(LOOK_UP_REQUEST, (params: { query?: unknown; uri?: string; like?: unknown } | undefined) => {
    expect(typeof params?.query === 'string', 'a query');
    return session().lookUp(params.query, params.uri, typeof params.like === 'string' ? params.like : '');
  });
  connection.onRequest(SYNONYMS_REQUEST, (params: { textDocument?: { uri?: unknown }; range: Range }) => {
    const uri = uriIn(params);
    expectRange(params.range);
    return tellingTheUser(() => session().synonyms(uri, params.range));
  });
  connection.onRequest(CHECK_WORKSPACE_REQUEST, (...args: unknown[]) => {
    // The library passes no parameters if the client sent none, and the token last.
    const token = args.pop() as CancellationToken;
    const params = args[0] as WorkDoneProgressParams | undefined;
    return session().checkWorkspace(params?.workDoneToken, token);
  });
  connection.onRequest(CLEAR_WORKSPACE_REQUEST, () => session().clearWorkspace());
  // Not before, or messages from a client that does not wait for the reply to `initialize` would overtake it.
  void Promise.allSettled([loading]).then(() => connection.listen());
}
