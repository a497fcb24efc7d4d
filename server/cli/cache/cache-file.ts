/** The file that `--cache` keeps: a mark, a checksum, and JSON. */
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../../checker/errors.ts';
import { digestOf } from '../../node/files/digest.ts';
import { destinationOf } from '../../node/files/links.ts';
import { writeAtomically, writeToCache } from '../../node/files/own-cache.ts';
import { isUnderNoHome } from '../../node/user-folders.ts';

/** Its last bytes make the file binary. Read as text, it would vouch for the very typos that it lists. */
const MARK = 'spellsense cache\0\xFF\n';
const NAME_IN_FOLDER = 'spellsense.cache';

function pathOf(location: string): string {
  return isFolder(location) ? resolve(location, NAME_IN_FOLDER) : resolve(location);
}

/** Whether nothing is there, or a cache of ours, whole or cut short. */
function mayBeReplaced(location: string): boolean {
  const path = pathOf(location);
  if (!existsSync(path)) return true;
  if (!statSync(path).isFile()) return false;
  if (basename(path) === NAME_IN_FOLDER) return true;
  const start = Buffer.alloc(MARK.length);
  const file = openSync(path, 'r');
  const length = readSync(file, start);
  closeSync(file);
  return MARK.startsWith(start.toString('latin1', 0, length));
}

export function refuseOthersFile(location: string | undefined): void {
  if (location !== undefined && !mayBeReplaced(location))
    throw new UserError(
      `--cache-location ${location} is not a cache of Spellsense's. Name another file, or delete it.`,
    );
}

export class CacheFile {
  readonly path: string;

  /** `fingerprint` is part of the checksum, so a cache that was made in another way counts as damaged. */
  constructor(
    private readonly location: string | undefined,
    private readonly fingerprint: string,
    cacheFolder: string,
  ) {
    this.path = location === undefined ? join(cacheFolder, 'results', digestOf(process.cwd())) : pathOf(location);
  }

  /** Undefined if it is missing or damaged. */
  read(): unknown {
    try {
      if (!statSync(this.path).isFile()) return undefined;
      const bytes = readFileSync(this.path);
      const json = bytes.subarray(bytes.indexOf('\n', MARK.length) + 1);
      const head = bytes.toString('latin1', 0, bytes.length - json.length);
      return head === this.headFor(json) ? JSON.parse(json.toString()) : undefined;
    } catch {
      return undefined;
    }
  }

  /** It is replaced whole, so of two runs at once the later wins. */
  write(content: unknown): void {
    if (isUnderNoHome(this.path)) return;
    refuseOthersFile(this.location);
    const json = Buffer.from(JSON.stringify(content));
    const bytes = Buffer.concat([Buffer.from(this.headFor(json), 'latin1'), json]);
    if (this.location === undefined) return writeToCache(this.path, bytes);
    mkdirSync(dirname(this.path), { recursive: true });
    writeAtomically(destinationOf(this.path), bytes);
  }

  /** Whether a path is this file, or another run's half-written copy of it. */
  isAt(path: string): boolean {
    if (path === this.path) return true;
    return path.endsWith('.tmp') && path.startsWith(join(dirname(this.path), `.${basename(this.path)}.`));
  }

  private headFor(json: Buffer): string {
    return `${MARK}${digestOf(this.fingerprint, json)}\n`;
  }
}

function isFolder(location: string): boolean {
  try {
    return /[/\\]$/.test(location) || statSync(location).isDirectory();
  } catch {
    return false;
  }
}
