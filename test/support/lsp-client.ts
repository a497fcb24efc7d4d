/** Drives the built server over standard input and output, as a plain editor would. */
import { spawn } from 'node:child_process';
import { EventEmitter, on } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node';
import { folderWith } from './folders.ts';

export const BINARY = join(import.meta.dirname, '../../dist/spellsense.js');
const PATIENCE_MS = 90_000;
export const CAPABILITIES = {
  workspace: { configuration: true, applyEdit: true, workspaceFolders: true },
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } },
};

export class Client {
  /** Every notification and request from the server. */
  received = [];
  events = new EventEmitter().setMaxListeners(0);
  lastId = 0;
  versions = new Map();

  /** `settings` answers workspace/configuration, and may be a function of its item. */
  constructor({
    root = folderWith(),
    home = folderWith(),
    settings = null,
    binary = BINARY,
    nodeArgs = [],
    stderr = 'inherit',
  } = {}) {
    Object.assign(this, { root, home, settings });
    this.process = spawn(process.execPath, [...nodeArgs, binary, 'lsp', '--stdio'], {
      cwd: root,
      env: { ...process.env, HOME: home, XDG_CONFIG_HOME: home },
      stdio: ['pipe', 'pipe', stderr],
    });
    this.writer = new StreamMessageWriter(this.process.stdin);
    const reader = new StreamMessageReader(this.process.stdout);
    // A server may be stopped in the middle of a message, and the reader's timer would then keep the tests running.
    reader.partialMessageTimeout = 0;
    reader.listen((message) => {
      if (message.method) this.received.push(message);
      if (message.method && message.id !== undefined) this.send({ id: message.id, result: this.answer(message) });
      this.events.emit('message', message);
    });
  }

  static async start({ initialize = {}, ...options } = {}) {
    const client = new Client(options);
    await client.request('initialize', {
      processId: null,
      rootUri: client.uri(''),
      capabilities: CAPABILITIES,
      ...initialize,
    });
    client.notify('initialized', {});
    return client;
  }

  answer({ method, params }) {
    if (method !== 'workspace/configuration') return null;
    if (typeof this.settings === 'function') return params.items.map((item) => this.settings(item));
    return params.items.map(({ section }) => (section === 'spellsense' ? this.settings : null));
  }

  uri = (name) => (name.includes(':') ? name : pathToFileURL(join(this.root, name)).href);
  send = (message) => void this.writer.write({ jsonrpc: '2.0', ...message }).catch(() => undefined);
  notify = (method, params) => this.send({ method, params });
  stop = () => this.process.kill();

  async next(test) {
    for await (const [message] of on(this.events, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) }))
      if (test(message)) return message;
    throw new Error('The server went quiet');
  }

  async request(method, params) {
    const id = ++this.lastId;
    const reply = this.next((message) => message.id === id && !message.method);
    this.send({ id, method, params });
    const { error, result } = await reply;
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }

  /** The next diagnostics for a document that pass a test. */
  async diagnostics(name, test = () => true) {
    const isWanted = ({ method, params }) =>
      method === 'textDocument/publishDiagnostics' &&
      params.uri === this.uri(name) &&
      test(params.diagnostics, params.version);
    return (await this.next(isWanted)).params.diagnostics;
  }

  open(name, text, languageId = 'plaintext') {
    this.versions.set(name, 1);
    this.notify('textDocument/didOpen', { textDocument: { uri: this.uri(name), languageId, version: 1, text } });
    return this.diagnostics(name, (_, version) => version !== undefined);
  }

  edit(name, range, text) {
    const version = this.versions.get(name) + 1;
    this.versions.set(name, version);
    this.notify('textDocument/didChange', {
      textDocument: { uri: this.uri(name), version },
      contentChanges: [{ range, text }],
    });
    return version;
  }

  /** Edits, and gives the diagnostics for that version. */
  change(name, range, text) {
    const version = this.edit(name, range, text);
    return this.diagnostics(name, (_, published) => published === version);
  }

  close(name) {
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
    return this.diagnostics(name, (_, version) => version === undefined);
  }

  actions(name, range, context = {}) {
    return this.request('textDocument/codeAction', {
      textDocument: { uri: this.uri(name) },
      range,
      context: { diagnostics: [], ...context },
    });
  }

  messages = () =>
    this.received.filter(({ method }) => method === 'window/showMessage').map(({ params }) => params.message);
}

export const at = (line, character, end = character) => ({ start: { line, character }, end: { line, character: end } });
