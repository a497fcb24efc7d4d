/** Our part of the user's cache folder. */
import { readdirSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { homeFolder } from './home.ts';

/** Beyond this many files of one kind, those that were written longest ago are removed. */
const MOST_FILES = 40;

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === 'win32') return LOCALAPPDATA ?? join(homeFolder(), 'AppData', 'Local');
  return process.platform === 'darwin' ? join(homeFolder(), 'Library', 'Caches') : join(homeFolder(), '.cache');
}

export const ownCacheFolder = (kind: 'projects' | 'results' | 'code'): string =>
  join(cacheFolder(), 'spellsense', kind);

export function removeOldest(folder: string): void {
  const writtenAt = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const paths = readdirSync(folder).map((name) => join(folder, name));
  paths.sort((a, b) => writtenAt(b) - writtenAt(a));
  for (const path of paths.slice(MOST_FILES)) rmSync(path, { force: true });
}
