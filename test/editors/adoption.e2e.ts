/** The command line in a real terminal, and under the real pre-commit. */
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { COMMAND_ENV } from '../support/command.ts';
import { folderWith } from '../support/folders.ts';
import { git, repositoryWith } from '../support/git.ts';
import { BINARY } from '../support/lsp-client.ts';
import { ROOT, ensureDebianPackages, findOnPath } from './tools.ts';

describe('--interactive in tmux', () => {
  const socket = join(folderWith(), 'socket');
  const tmux = (...args) => execFileSync('tmux', ['-u', '-S', socket, ...args], { env: COMMAND_ENV, encoding: 'utf8' });
  const POLLS = 600;

  async function onScreen(pattern) {
    let screen = '';
    for (let poll = 0; poll < POLLS && !pattern.test(screen); poll++) {
      await setTimeout(100);
      screen = tmux('capture-pane', '-p');
    }
    assert.match(screen, pattern);
  }

  before(() => ensureDebianPackages(findOnPath('tmux'), 'tmux'));
  after(() => tmux('kill-server'));

  it('takes single keys, and leaves the answers and the terminal whole on Ctrl-C', async () => {
    const cwd = folderWith({ 'a.txt': 'Open the wndow.\nIt is neccessary.\nWe will definately go.\n' });
    const script = '"$0" "$1" check --interactive; echo "exit $?"; stty -a | grep -o ".icanon"; read line';
    tmux('new-session', '-d', '-x', '100', '-y', '50', '-c', cwd, 'sh', '-c', script, process.execPath, BINARY);
    await onScreen(/\[1\] window/);
    tmux('send-keys', '1');
    await onScreen(/\[1\] necessary/);
    tmux('send-keys', 't', 'neededx', 'BSpace', 'Enter');
    await onScreen(/\[1\] definitely/);
    tmux('send-keys', 'C-c');
    await onScreen(/exit 130\n icanon/);
    assert.deepEqual(readdirSync(cwd), ['a.txt']);
    assert.equal(readFileSync(join(cwd, 'a.txt'), 'utf8'), 'Open the window.\nIt is needed.\nWe will definately go.\n');
  });
});

describe('The hooks of the last commit, under pre-commit', () => {
  before(() => ensureDebianPackages(findOnPath('pre-commit'), 'pre-commit'));

  it('stop a typo in a file or in the message, and pass a clean commit', () => {
    const hooks = [{ id: 'spellsense' }, { id: 'spellsense-commit-msg' }];
    const rev = git(ROOT, 'rev-parse', 'HEAD').toString().trim();
    const cwd = repositoryWith({
      '.pre-commit-config.yaml': { repos: [{ repo: pathToFileURL(ROOT).href, rev, hooks }] },
    });
    // What `npm run` passes down would make pre-commit's npm act on this project.
    const inherited = Object.entries(COMMAND_ENV).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_\w*prefix)/.test(name),
    );
    const env = { ...Object.fromEntries(inherited), PRE_COMMIT_HOME: folderWith() };
    const commit = (text, message) => {
      writeFileSync(join(cwd, 'a.md'), text);
      git(cwd, 'add', 'a.md');
      const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org'];
      const { status, stderr } = spawnSync('git', [...identity, 'commit', '-m', message], {
        cwd,
        env,
        encoding: 'utf8',
      });
      return `${status} ${stderr}`;
    };
    execFileSync('pre-commit', ['install', '-t', 'pre-commit', '-t', 'commit-msg'], { cwd, env });
    assert.match(commit('Open the wndow.\n', 'Add a page'), /^1 .*a\.md:1:10: wndow → window/s);
    assert.match(commit('Open the window.\n', 'Add a neccessary page'), /^1 .*COMMIT_EDITMSG:1:7: neccessary/s);
    assert.match(commit('Open the window.\n', 'Add a page'), /^0 /);
  });
});
