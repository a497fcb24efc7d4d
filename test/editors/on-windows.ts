/** The parts of windows.e2e.ts that must run on Windows themselves. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { StreamMessageReader, StreamMessageWriter, createMessageConnection } from 'vscode-jsonrpc/node';

const [job, binary] = process.argv.slice(2);
/** libuv's flag for a file that is shared with no other program. */
const EXCLUSIVE = 0x10000000;

async function fixWhileLocked() {
  const file = openSync('a.md', EXCLUSIVE);
  assert.throws(() => openSync('a.md', 'r+'), /EBUSY|EPERM|EACCES/);
  const run = spawn(process.execPath, [binary, 'check', '--fix', 'a.md'], { stdio: 'inherit' });
  setTimeout(() => closeSync(file), 2500);
  [process.exitCode] = await once(run, 'exit');
}

async function serve() {
  const server = spawn(process.execPath, [binary, 'lsp', '--stdio']);
  const client = createMessageConnection(new StreamMessageReader(server.stdout), new StreamMessageWriter(server.stdin));
  const counts = new Map();
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    counts.set(uri, diagnostics.length),
  );
  client.listen();
  const rootUri = pathToFileURL(process.cwd()).href;
  const uri = `${rootUri.replace('Z:', 'z%3A')}/a.md`;
  await client.sendRequest('initialize', {
    processId: null,
    rootUri,
    capabilities: { workspace: { applyEdit: true } },
  });
  await client.sendNotification('initialized', {});
  const textDocument = { uri, languageId: 'markdown', version: 1, text: 'Open the wndow and the windwo.' };
  await client.sendNotification('textDocument/didOpen', { textDocument });
  const range = { start: { line: 0, character: 10 }, end: { line: 0, character: 10 } };
  const [fix] = await client.sendRequest('textDocument/codeAction', {
    textDocument,
    range,
    context: { diagnostics: [] },
  });
  await client.sendRequest('spellsense/checkWorkspace', {});
  server.kill();
  assert.equal(fix.title, 'Change “wndow” to “window”');
  assert.deepEqual([...counts], [[uri, 2]]);
  console.log('served');
}

void { fixWhileLocked, serve }[job]();
