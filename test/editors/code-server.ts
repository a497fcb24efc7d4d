/** Runs VS Code as code-server on the loopback address, with a throw-away profile and a Chromium page. */
import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { folderWith } from '../support/folders.ts';
import { ensureCodeServer, findOnPath } from './tools.ts';

const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.quickSuggestions': { other: 'off' },
  'git.enabled': false,
};

export async function startCodeServer({ workspace, vsix = undefined, settings = {} }) {
  const home = folderWith({ 'data/User/settings.json': JSON.stringify({ ...QUIET, ...settings }) });
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    XDG_CACHE_HOME: home,
  };
  const base = [
    ensureCodeServer(),
    '--user-data-dir',
    join(home, 'data'),
    '--extensions-dir',
    join(home, 'extensions'),
  ];
  if (vsix) execFileSync(process.execPath, [...base, '--install-extension', vsix], { env });
  const flags = ['telemetry', 'update-check', 'workspace-trust', 'getting-started-override', 'proxy'].map(
    (feature) => `--disable-${feature}`,
  );
  const launcher = join(import.meta.dirname, 'run-code-server.js');
  const server = spawn(
    process.execPath,
    [launcher, ...base, '--bind-addr', '127.0.0.1:0', '--auth', 'none', ...flags],
    {
      env,
      detached: true,
    },
  );
  const kill = () => {
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', kill);
  const host = await new Promise((resolve, reject) => {
    let log = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        const [, address] = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec(log) ?? [];
        if (address) resolve(address);
      });
    }
    server.on('exit', () => reject(new Error(`code-server stopped:\n${log}`)));
  });
  const browser = await chromium.launch({
    executablePath: findOnPath('chromium'),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1000, height: 460 }, locale: 'en-US' });
  page.setDefaultTimeout(90_000);
  return {
    page,
    /** `payload` maps VS Code's start-up options to paths. */
    open(payload) {
      const entries = Object.entries(payload).map(([option, path]) => [option, `vscode-remote://${host}${path}`]);
      return page.goto(
        `http://${host}/?${new URLSearchParams({ folder: workspace, payload: JSON.stringify(entries) })}`,
      );
    },
    async stop() {
      await browser.close();
      process.off('exit', kill);
      kill();
    },
  };
}
