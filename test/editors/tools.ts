/** Installs the editors that the tests drive. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const CACHE = join(ROOT, '.cache');

export const findOnPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);

/** Installs Debian packages, unless `isThere` says that they are. */
export function ensureDebianPackages(isThere, ...packages) {
  if (isThere) return;
  if (!findOnPath('apt-get')) throw new Error(`Install ${packages.join(', ')} to run this test.`);
  const prefix = process.getuid() === 0 ? [] : ['sudo'];
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const apt = (...args) =>
    execFileSync([...prefix, 'apt-get'][0], [...prefix, 'apt-get', ...args].slice(1), {
      stdio: ['ignore', 'ignore', 'inherit'],
      env,
    });
  try {
    apt('update');
  } catch {
    // One unreachable source fails the update, and need not fail the install.
  }
  apt('install', '-y', '--no-install-recommends', ...packages);
}

/** Installs a Node from conda-forge, and gives its folder. One for another platform comes without its libraries. */
export function ensureNode(version, platform = undefined) {
  const folder = join(CACHE, `node-${version}-${platform ?? 'native'}`);
  if (existsSync(join(folder, 'finished'))) return folder;
  if (!findOnPath('micromamba')) throw new Error('Install micromamba to run this test.');
  rmSync(folder, { recursive: true, force: true });
  const foreign = platform ? ['--platform', platform, '--no-deps'] : [];
  execFileSync('micromamba', ['create', '-y', '-p', folder, '-c', 'conda-forge', ...foreign, `nodejs=${version}`]);
  writeFileSync(join(folder, 'finished'), '');
  return folder;
}

/** The settings that `npm run` passes down would make a nested npm act on this project. */
export function npmIn(folder, args, extra = {}) {
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(([key]) => !/^npm_(?:package_|lifecycle_|config_(?:local_)?prefix)/.test(key)),
    ),
    ...extra,
  };
  return execFileSync('npm', [...args, '--no-audit', '--no-fund'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
}

// The test hooks are VS Code's internals, so the version is pinned. This one is VS Code 1.100.
const CODE_SERVER = '4.100.3';

/**
 * Installs code-server from npm alone, and gives its entry point. Its own install script would download from elsewhere.
 */
export function ensureCodeServer() {
  ensureDebianPackages(findOnPath('chromium') && findOnPath('rg'), 'chromium', 'ripgrep', 'fonts-dejavu-core');
  const folder = join(CACHE, `code-server-${CODE_SERVER}`);
  const vscode = join(folder, 'node_modules/code-server/lib/vscode');
  const finished = join(folder, 'finished');
  if (!existsSync(finished)) {
    ensureDebianPackages(findOnPath('g++') && findOnPath('make'), 'g++', 'make', 'python3');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    npmIn(folder, ['install', '--ignore-scripts', '--save-exact', `code-server@${CODE_SERVER}`]);
    npmIn(folder, ['rebuild', 'argon2'], { npm_config_build_from_source: 'true', JOBS: '2' });
    for (const part of [vscode, join(vscode, 'extensions')]) npmIn(part, ['install', '--omit=dev', '--ignore-scripts']);
    npmIn(vscode, ['rebuild', '@vscode/spdlog', 'native-watchdog'], { JOBS: '2' });
    symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
    mkdirSync(join(vscode, 'node_modules/@vscode/ripgrep/bin'), { recursive: true });
    symlinkSync(findOnPath('rg'), join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'));
    writeFileSync(finished, '');
  }
  return join(folder, 'node_modules/code-server/out/node/entry.js');
}
