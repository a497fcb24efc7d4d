import {
  type CancellationToken,
  type Connection,
  ConnectionError,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  LSPErrorCodes,
  Message,
  type MessageStrategy,
  type MessageType,
  ResponseError,
  type ResponseMessage,
  ShowMessageNotification,
  StreamMessageReader,
  StreamMessageWriter,
  createConnection,
} from 'vscode-languageserver/node';

export type Stage = 'new' | 'running' | 'shut down';
type Refusal = Pick<ResponseError, 'code' | 'message'>;

/** Why a message may not come at this stage, if it may not. */
function refusalOf(method: string, stage: Stage): Refusal | undefined {
  if (method === 'exit') return undefined;
  if (stage === 'shut down') return { code: ErrorCodes.InvalidRequest, message: 'The server has been shut down.' };
  if (stage === 'running' && method === 'initialize')
    return { code: ErrorCodes.InvalidRequest, message: 'The server is already initialized.' };
  if (stage === 'new' && method !== 'initialize')
    return { code: ErrorCodes.ServerNotInitialized, message: 'The server is not initialized.' };
  return undefined;
}

/**
 * Connects over Node's IPC channel if asked to, and else over standard input and output. Only the messages that LSP
 * allows at the server's stage reach their handlers.
 */
export function connect(args: readonly string[], stage: () => Stage): Connection {
  const isIpc = args.includes('--node-ipc');
  const reader = isIpc ? new IPCMessageReader(process) : new StreamMessageReader(process.stdin);
  const writer = isIpc ? new IPCMessageWriter(process) : new StreamMessageWriter(process.stdout);
  const refuse = (id: ResponseMessage['id'], error: Refusal): void => {
    const reply: ResponseMessage = { jsonrpc: '2.0', id, error };
    void writer.write(reply);
  };
  const messageStrategy: MessageStrategy = {
    handleMessage(message, next) {
      const isCall = Message.isRequest(message) || Message.isNotification(message);
      const refusal = isCall ? refusalOf(message.method, stage()) : undefined;
      if (!refusal) return next(message);
      return Message.isRequest(message) ? refuse(message.id, refusal) : undefined;
    },
  };
  const exit = (): never => process.exit(stage() === 'shut down' ? 0 : 1);
  // A moment's grace lets the last messages be answered.
  reader.onClose(() => setTimeout(exit, 50));
  process.stdout.on('error', exit);
  // Node would print the line that threw, which in the bundle is tens of kilobytes long.
  process.on('uncaughtException', (error) => {
    // The library throws at whatever is sent once the input has closed.
    if (error instanceof ConnectionError) return;
    process.stderr.write(`spellsense: ${error.stack ?? error.message}\n`);
    process.exit(1);
  });
  // The library drops what it cannot parse, and JSON-RPC wants an answer.
  reader.onError(({ message }) =>
    refuse(null, { code: ErrorCodes.ParseError, message: `Cannot parse the message: ${message}` }),
  );
  return createConnection(reader, writer, { messageStrategy });
}

export function showMessage(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: `Spellsense: ${message}` });
}

/** Answers as soon as the client cancels, though the work may be shared and go on. */
export function unlessCancelled<Result>(token: CancellationToken, work: () => Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
    if (token.isCancellationRequested) return cancel();
    const listener = token.onCancellationRequested(cancel);
    void work()
      .then(resolve, reject)
      .finally(() => listener.dispose());
  });
}
