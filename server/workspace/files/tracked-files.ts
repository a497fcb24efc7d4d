import { readFileSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { UserError } from '../../checker/errors.ts';
import { digestOf } from './digest.ts';
import { decodeStored } from './encoding.ts';

/** What was asked of a path, and a digest of the answer. */
export interface Observation {
  /** `text`, `bytes`, or the pattern of the names in a folder. */
  readonly question: string;
  readonly path: string;
  readonly digest: string;
}

interface Tracked {
  readonly question: string;
  readonly path: string;
  stamp: string;
  readonly content: string | Error;
  readonly load: () => string;
}

/** Far above any word list, and low enough that a path to something else does no harm. */
const LARGEST_FILE = 64 << 20;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size} ${stats.ino}` : 'missing';
  } catch {
    return 'unreachable';
  }
}

function attempt(load: () => string): string | Error {
  try {
    return load();
  } catch (error) {
    return error as Error;
  }
}

function readText(path: string): string {
  const stats = statSync(path);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new UserError(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  if (stats.size > LARGEST_FILE) throw new UserError(`it is larger than ${LARGEST_FILE >> 20} MB`);
  const bytes = readFileSync(path);
  if (!path.endsWith('.gz')) return decodeStored(bytes).text;
  const { gunzipSync } = createRequire(import.meta.url)('node:zlib') as typeof import('node:zlib');
  return decodeStored(gunzipSync(bytes, { maxOutputLength: LARGEST_FILE })).text;
}

function namesIn(folder: string, pattern: RegExp): string {
  try {
    const names = readdirSync(folder).filter((name) => pattern.test(name));
    return names.sort().join('/');
  } catch {
    return '';
  }
}

function digestOfAnswer(question: string, path: string, answer: string | Error): string {
  // A stamp would differ in every fresh clone.
  return digestOf(question === 'bytes' ? String(attempt(() => digestOf(readFileSync(path)))) : String(answer));
}

/** Asks again what an earlier process asked. */
export function stillHolds({ question, path, digest }: Observation): boolean {
  const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(question) ?? [];
  const load = (): string => (source === undefined ? readText(path) : namesIn(path, new RegExp(source, flags)));
  return digestOfAnswer(question, path, question === 'bytes' ? '' : attempt(load)) === digest;
}

/**
 * Reads settings files and word lists, and can tell later whether any has changed.
 */
export class TrackedFiles {
  private readonly tracked = new Map<string, Tracked>();
  private readonly unreported: Tracked[] = [];

  get size(): number {
    return this.tracked.size;
  }

  /** Throws if the file cannot be read. */
  text(path: string): string {
    const content = this.track('text', path, () => readText(path));
    if (content instanceof Error) throw content;
    return content;
  }

  /** The names in a folder that matter to the caller. */
  names(folder: string, pattern: RegExp): string[] {
    return String(this.track(String(pattern), folder, () => namesIn(folder, pattern))).split('/');
  }

  /** For a file that is read elsewhere. */
  watch(path: string): void {
    this.track('bytes', path, () => stampOf(path));
  }

  /** All that has been read since this was last called. */
  newObservations(): Observation[] {
    return this.unreported
      .splice(0)
      .map(({ question, path, content }) => ({ question, path, digest: digestOfAnswer(question, path, content) }));
  }

  hasChanged(isAmong: (path: string) => boolean = () => true): boolean {
    for (const tracked of this.tracked.values()) {
      if (!isAmong(tracked.path)) continue;
      const stamp = stampOf(tracked.path);
      if (stamp === tracked.stamp) continue;
      if (String(attempt(tracked.load)) !== String(tracked.content)) return true;
      tracked.stamp = stamp;
    }
    return false;
  }

  /** `question` tells apart what is asked of one path. */
  private track(question: string, path: string, load: () => string): string | Error {
    const key = `${question}\0${path}`;
    let tracked = this.tracked.get(key);
    if (!tracked) {
      tracked = { question, path, stamp: stampOf(path), content: attempt(load), load };
      this.tracked.set(key, tracked);
      this.unreported.push(tracked);
    }
    return tracked.content;
  }
}
