import {
  type Connection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
  createConnection,
} from 'vscode-languageserver/node';

/** Connects over Node's IPC channel if asked to, and else over standard input and output. */
export function connect(args: readonly string[]): Connection {
  const isIpc = args.includes('--node-ipc');
  const reader = isIpc ? new IPCMessageReader(process) : new StreamMessageReader(process.stdin);
  const writer = isIpc ? new IPCMessageWriter(process) : new StreamMessageWriter(process.stdout);
  const connection = createConnection(reader, writer);
  let exitCode = 1;
  connection.onShutdown(() => {
    exitCode = 0;
  });
  // A moment's grace lets the last messages be answered.
  reader.onClose(() => setTimeout(() => process.exit(exitCode), 50));
  process.stdout.on('error', () => process.exit(exitCode));
  // The library drops what it cannot parse, and JSON-RPC wants an answer.
  reader.onError(({ message }) => {
    const reply: ResponseMessage = {
      jsonrpc: '2.0',
      id: null,
      error: { code: ErrorCodes.ParseError, message: `Cannot parse the message: ${message}` },
    };
    void writer.write(reply);
  });
  return connection;
}
