import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { homeFolder } from './home.ts';

export const SETTINGS_FILE = 'spellsense.json';
export const WORKSPACE_WORDS = '.spellsense-words.txt';
export const HARPER_WORDS = '.harper-dictionary.txt';

function configFolder(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  if (XDG_CONFIG_HOME && isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  if (process.platform === 'win32') return APPDATA ?? join(homeFolder(), 'AppData', 'Roaming');
  return process.platform === 'darwin'
    ? join(homeFolder(), 'Library', 'Application Support')
    : join(homeFolder(), '.config');
}

export const userWordsPath = (): string => join(configFolder(), 'spellsense', 'words.txt');
export const userDictionariesPath = (): string => join(configFolder(), 'spellsense', 'dictionaries');

export function resolveSetting(path: string, base: string): string {
  return resolve(
    base,
    path
      .replace(/^(?:~|\$\{userHome\})(?=[/\\]|$)/, () => homeFolder())
      .replace(/^\$\{(?:workspaceFolder|workspaceRoot)[^}]*\}/, () => base)
      .replace(/^\$\{cwd\}/, () => process.cwd()),
  );
}

/** It has `//`, `/./` or `/../`, or ends with one of them or a slash. */
const UNTIDY_PATH = /\/\.{0,2}(?:\/|$)/;

/** With forward slashes, or undefined if the path is not in the folder. */
export function pathWithin(folder: string, path: string): string | undefined {
  // `relative` is slow, and is asked about every file of a run several times.
  const isPlainlyInside = sep === '/' && folder !== '' && path.startsWith(`${folder}/`) && !UNTIDY_PATH.test(path);
  if (isPlainlyInside) return path.slice(folder.length + 1);
  const inner = relative(folder, path);
  const isOutside = inner === '..' || inner.startsWith(`..${sep}`) || isAbsolute(inner);
  return isOutside ? undefined : inner.split(sep).join('/');
}

/** A folder, then each one above it. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

const MOST_LINKS = 40;

/** Where a path leads once its links are followed, even if nothing is there yet. */
export function destinationOf(path: string, links = 0): string {
  if (existsSync(path)) return realpathSync(path);
  if (dirname(path) === path || links > MOST_LINKS) return path;
  const folder = destinationOf(dirname(path), links);
  const isDangling =
    existsSync(dirname(path)) &&
    lstatSync(dirname(path)).isFile() === false &&
    lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isDangling ? destinationOf(resolve(folder, readlinkSync(path)), links + 1) : join(folder, basename(path));
}
