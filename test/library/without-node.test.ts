import assert from 'node:assert/strict';
import { basename, dirname } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { rangesMatching } from '../../server/checker/patterns.ts';
import { installed } from '../../server/installation.ts';
import { model } from '../support/marked.ts';

const FILES = {
  '/site/.git': '',
  '/site/cspell.yaml': 'words: [wndow]\nignoreRegExpList: [/teh\\w+/]',
  '/site/Cargo.toml': '[dependencies]\nloadr = "1"',
};

/** Every answer takes a turn, as in a browser. */
const later =
  (answer) =>
  async (...args) => (await delay(0), answer(...args));
const namesIn = (folder) => Object.keys(FILES).flatMap((path) => (dirname(path) === folder ? basename(path) : []));
const host = {
  files: {
    info: later((path) => (path in FILES ? { isFile: true, size: 1, modified: 0, stamp: '1' } : undefined)),
    destinationOf: later((path) => path),
    namesIn: later(namesIn),
    readText: later((path) => FILES[path]),
    readDocument: later((path) => ({ content: { text: FILES[path] } })),
    projectFiles: namesIn,
  },
  git: { repositoryOf: later(() => '/site'), submoduleTest: () => later(() => false) },
  assets: { model: later(() => model) },
  system: { cwd: '/site', home: '/home', temporaryFolder: '/tmp', cspellFolders: [], dictionaryFolders: [] },
  matchPattern: later(rangesMatching),
  nextTurn: () => delay(0),
};

describe('The service', () => {
  it('runs without Node, on a host whose files are slow to read', async () => {
    const { outputFiles } = await build({
      entryPoints: [installed('server/service/library.ts')],
      bundle: true,
      platform: 'browser',
      globalName: 'library',
      write: false,
    });
    const { createCheckerOn } = runInNewContext(`${outputFiles[0].text}; library`, {
      performance,
      URL,
      TextDecoder,
      atob,
    });
    const checker = await createCheckerOn(host, { onWarning: assert.fail });
    const findings = await checker.check('The loadr opens tehh wndow when it is neccessary.', { path: 'a.md' });
    assert.equal(findings.map(({ fixes }) => fixes[0].text).join(), 'necessary');
  });
});
