import { dirname, isAbsolute, relative, resolve, sep } from '#path';
import type { FileSystem, Host, System } from '../host.ts';

export const SETTINGS_FILE = 'spellsense.json';
export const WORKSPACE_WORDS = '.spellsense-words.txt';
export const BASELINE_FILE = '.spellsense-baseline';
export const HARPER_WORDS = '.harper-dictionary.txt';

export function resolveSetting(path: string, base: string, { home, cwd }: System): string {
  return resolve(
    cwd,
    base,
    path
      .replace(/^(?:~|\$\{userHome\})(?=[/\\]|$)/, () => home)
      .replace(/^\$\{(?:workspaceFolder|workspaceRoot)[^}]*\}/, () => base)
      .replace(/^\$\{cwd\}/, () => cwd),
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

/** The file that an import or a dictionary's path names: beside the settings, or else in a package. */
export async function resolveFile({ files, system }: Host, name: string, folder: string): Promise<string> {
  const local = resolveSetting(name, folder, system);
  return (await files.info(local))?.isFile ? local : ((await files.resolveModule(name, folder)) ?? local);
}

/** Whether a path is in one of some folders, once all their links are followed. */
export async function leadsWithin(files: FileSystem, folders: readonly string[], path: string): Promise<boolean> {
  const [real, ...realFolders] = await Promise.all([path, ...folders].map((other) => files.destinationOf(other)));
  return realFolders.some((folder) => pathWithin(folder, real) !== undefined);
}
