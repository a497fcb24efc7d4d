import { spawnSync } from 'node:child_process';
import { folderWith } from './folders.ts';
import { BINARY } from './lsp-client.ts';

export const COMMAND_ENV = { ...process.env, XDG_CONFIG_HOME: folderWith(), XDG_CACHE_HOME: folderWith() };

/** Runs the built `spellsense check`, with standard input a pipe as it is in CI. */
export const check = (cwd, ...args) =>
  spawnSync(process.execPath, [BINARY, 'check', ...args], {
    cwd,
    env: COMMAND_ENV,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });

/** Each finding as `file:line word`. */
export function foundBy(cwd, ...args) {
  const { status, stdout, stderr } = check(cwd, '--format', 'json', ...args);
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return JSON.parse(stdout).map(({ file, line, word }) => `${file}:${line} ${word}`);
}

/** Runs a line of Bash, in which `spellsense` is the built command. */
export const inShell = (cwd, line) =>
  spawnSync('bash', ['-c', `spellsense() { "$NODE" "$BINARY" "$@"; }; ${line}`], {
    cwd,
    env: { ...COMMAND_ENV, NODE: process.execPath, BINARY },
    encoding: 'utf8',
  });
