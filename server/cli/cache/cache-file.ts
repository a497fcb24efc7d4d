/** The file that `--cache` keeps: a mark, a checksum, and JSON. */
import { closeSync, mkdirSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../../checker/errors.ts';
import { writeAtomically } from '../../workspace/files/atomic-write.ts';
import { digestOf } from '../../workspace/files/digest.ts';
import { ownCacheFolder, removeOldest } from '../../workspace/files/own-cache.ts';

/** Its last bytes make the file binary. Read as text, it would vouch for the very typos that it lists. */
const MARK = 'spellsense cache\0\xFF\n';
const NAME_IN_FOLDER = 'spellsense.cache';
/** `.spellsensecache` or `cache.json`, but not `cache.md` or `clear-cache`. Such a file may be replaced even if its mark is damaged. */
const NAME_OF_A_CACHE = /(?:^|\.|(?:spellsense|cspell)[-_]?)cache(?:\.(?:json|bin))?$/i;

export class CacheFile {
  readonly path: string;

  /** `maker` is part of the checksum, so a cache that was made in another way counts as damaged. */
  constructor(
    private readonly location: string | undefined,
    private readonly maker: string,
  ) {
    if (location === undefined) this.path = join(ownCacheFolder('results'), digestOf(process.cwd()));
    else this.path = isFolder(location) ? resolve(location, NAME_IN_FOLDER) : resolve(location);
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
    if (!this.mayBeReplaced()) throw new UserError('something else is there, which is not overwritten');
    const json = Buffer.from(JSON.stringify(content));
    mkdirSync(dirname(this.path), { recursive: true, mode: this.location === undefined ? 0o700 : 0o777 });
    writeAtomically(this.path, Buffer.concat([Buffer.from(this.headFor(json), 'latin1'), json]));
    if (this.location === undefined) removeOldest(dirname(this.path));
  }

  /** Whether a path is this file, or another run's half-written copy of it. */
  isAt(path: string): boolean {
    if (path === this.path) return this.mayBeReplaced();
    return path.endsWith('.tmp') && path.startsWith(join(dirname(this.path), `.${basename(this.path)}.`));
  }

  private headFor(json: Buffer): string {
    return `${MARK}${digestOf(this.maker, json)}\n`;
  }

  private mayBeReplaced(): boolean {
    const stats = statSync(this.path, { throwIfNoEntry: false });
    if (!stats) return true;
    if (!stats.isFile()) return false;
    if (this.location === undefined || NAME_OF_A_CACHE.test(basename(this.path))) return true;
    const start = Buffer.alloc(MARK.length);
    const file = openSync(this.path, 'r');
    const length = readSync(file, start);
    closeSync(file);
    return MARK.startsWith(start.toString('latin1', 0, length));
  }
}

function isFolder(location: string): boolean {
  try {
    return /[/\\]$/.test(location) || statSync(location).isDirectory();
  } catch {
    return false;
  }
}
