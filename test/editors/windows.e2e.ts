// Windows' own Node, under wine. Its paths, case and locks are Windows', though its kernel is not.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { folderWith } from '../support/folders.ts';
import { BINARY } from '../support/lsp-client.ts';
import { CACHE, ensureDebianPackages, ensureNode, findOnPath } from './tools.ts';

const TYPO = 'It is definately so.\r\n';
const env = { ...process.env, WINEPREFIX: join(CACHE, 'wine'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
const onWindows = (path) => `Z:${path.replaceAll('/', '\\')}`;

/** Wine cannot write to a Unix pipe, so the output goes through a file. */
function node(cwd, script, ...args) {
  const log = join(folderWith(), 'output');
  const file = openSync(log, 'w');
  const command = [join(ensureNode(22, 'win-64'), 'node.exe'), onWindows(script), ...args];
  const { status } = spawnSync('wine', command, { cwd, env, stdio: ['ignore', file, file], timeout: 120_000 });
  closeSync(file);
  return { status, output: readFileSync(log, 'utf8') };
}

function filesFlagged(cwd, ...args) {
  const { output } = node(cwd, BINARY, 'check', '--format', 'json', ...args);
  return JSON.parse(/^\[[^]*\]/m.exec(output)?.[0] ?? assert.fail(output)).map(({ file }) =>
    file.replaceAll('\\', '/'),
  );
}

describe('On Windows', () => {
  const script = join(CACHE, 'on-windows.cjs');
  const docs = { 'docs/a.md': TYPO, 'docs/sub/b.md': TYPO };

  before(async () => {
    ensureDebianPackages(findOnPath('wine'), 'wine', 'wine64');
    execFileSync('wineboot', ['-i'], { env, stdio: 'ignore' });
    execFileSync('winecfg', ['-v', 'win10'], { env, stdio: 'ignore' });
    await build({
      entryPoints: [join(import.meta.dirname, 'on-windows.ts')],
      outfile: script,
      bundle: true,
      platform: 'node',
    });
  });

  it('a glob may have backslashes', () => {
    assert.deepEqual(filesFlagged(folderWith(docs), 'docs\\*.md'), ['docs/a.md']);
    assert.deepEqual(filesFlagged(folderWith(docs), '.', '!docs\\sub'), ['docs/a.md']);
  });

  it('ignorePaths holds with backslashes, and for a path in another case', () => {
    const cwd = folderWith({ ...docs, 'spellsense.json': { ignorePaths: ['docs\\sub'] } });
    assert.deepEqual(filesFlagged(cwd, '.'), ['docs/a.md']);
    assert.deepEqual(filesFlagged(cwd, 'docs\\a.md', 'DOCS\\SUB\\b.md'), ['docs/a.md']);
  });

  it('--fix waits for a file that another program holds for a moment', () => {
    const cwd = folderWith({ 'a.md': TYPO });
    const { status, output } = node(cwd, script, 'fixWhileLocked', onWindows(BINARY));
    assert.equal(status, 0, output);
    assert.equal(readFileSync(join(cwd, 'a.md'), 'utf8'), 'It is definitely so.\r\n');
  });

  it('the server takes two spellings of a URI for one file', () => {
    const { status, output } = node(folderWith({ 'a.md': TYPO }), script, 'serve', onWindows(BINARY));
    assert.equal(status, 0, output);
    assert.match(output, /served/);
  });
});
