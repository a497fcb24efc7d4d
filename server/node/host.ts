/** The host for Node. Its calls block, since that is several times quicker for many small files. */
import { lstatSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { UserError } from '../checker/errors.ts';
import type { FileInfo, FileSystem, Git, Host, IndexStore, System } from '../workspace/host.ts';
import { assets } from './assets.ts';
import { documentFileOf } from './files/declared-encoding.ts';
import { decodeStored } from './files/encoding.ts';
import { destinationOf } from './files/links.ts';
import { whenUnlocked } from './files/locks.ts';
import { projectFiles } from './files/project-files.ts';
import { commentMarkIn } from './git/queries.ts';
import { Submodules, repositoryOf } from './git/repositories.ts';
import { usualFolders } from './hunspell/folders.ts';
import { IndexFile } from './index-file.ts';
import { matchPattern } from './patterns.ts';
import { type UserFolders, homeFolder, userFolders } from './user-folders.ts';

/** Far above any word list, and low enough that a path to something else does no harm. */
const LARGEST_FILE = 64 << 20;

export function readText(path: string): string {
  const stats = statSync(path);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new UserError(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > LARGEST_FILE) throw new UserError(`it is larger than ${LARGEST_FILE >> 20} MB`);
  const bytes = readFileSync(path);
  if (!path.endsWith('.gz')) return decodeStored(bytes).text;
  const { gunzipSync } = createRequire(import.meta.url)('node:zlib') as typeof import('node:zlib');
  return decodeStored(gunzipSync(bytes, { maxOutputLength: LARGEST_FILE })).text;
}

export function infoOf(path: string, links = 'followed'): FileInfo | undefined {
  try {
    const stats = (links === 'followed' ? statSync : lstatSync)(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const { mtimeMs, ctimeMs, size, ino } = stats;
    return { isFile: stats.isFile(), size, modified: mtimeMs, stamp: `${mtimeMs} ${ctimeMs} ${size} ${ino}` };
  } catch {
    return undefined;
  }
}

const files: FileSystem = {
  info: async (path, links) => infoOf(path, links),
  destinationOf: async (path) => destinationOf(path),
  namesIn: async (folder) => readdirSync(folder),
  readText: async (path) => readText(path),
  readDocument: async (path, encoding) =>
    documentFileOf(
      whenUnlocked(() => readFileSync(path)),
      path,
      encoding,
    ),
  projectFiles,
  resolveModule: async (name, folder) => (await import('./resolve-module.ts')).resolveModule(name, folder),
};

const git: Git = {
  repositoryOf: async (folder) => repositoryOf(folder),
  commentMarkIn: async (folder) => commentMarkIn(folder),
  submoduleTest(homes) {
    const submodules = new Submodules();
    return async (path) => submodules.containing(path, homes) !== undefined;
  },
};

export interface NodeHost extends Host {
  readonly folders: UserFolders;
  readonly userDictionaries: string;
}

/** For the current folder and environment. */
export async function nodeHost(): Promise<NodeHost> {
  const folders = await userFolders();
  const userDictionaries = join(folders.settings, 'dictionaries');
  const system: System = {
    cwd: process.cwd(),
    home: homeFolder(),
    temporaryFolder: tmpdir(),
    // As their usual file systems do.
    ignoresCase: process.platform === 'win32' || process.platform === 'darwin',
    userWords: join(folders.settings, 'words.txt'),
    cspellFolders: folders.cspell,
    dictionaryFolders: usualFolders(userDictionaries),
  };
  const indexes: IndexStore = {
    read: async (root) => new IndexFile(folders.cache, root).read(),
    write: async (root, index) => new IndexFile(folders.cache, root).write(index),
  };
  return { files, git, assets, system, indexes, matchPattern, nextTurn, folders, userDictionaries };
}
