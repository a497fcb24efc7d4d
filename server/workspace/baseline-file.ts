/** The stored form of a baseline: a sorted line for each finding. docs/baseline.md describes it. */
import { basename, dirname, join } from '#path';
import type { BaselineEntry } from '../checker/baseline.ts';
import { UserError, type Warn } from '../checker/errors.ts';
import { pathWithin } from './files/paths.ts';

export interface StoredEntry extends BaselineEntry {
  /** Whether it was no finding, but could become one by a change elsewhere in its file. */
  readonly isNearMiss: boolean;
}

/** By each file's path from the baseline's folder, with forward slashes. */
export type Entries = Map<string, StoredEntry[]>;

const VERSION = 1;
const HEADER = /^# Spellsense baseline (\d+)/m;
/** `docs/a.md<tab>non-word<tab>Open the [wndow] first`. A near miss has `?` after its code. */
const LINE = /^([^\t]+)\t([a-z-]+)(\??)\t([^[\]]*)\[([^[\]]*)\]([^[\]]*)$/;
/** What a path cannot hold as it is. */
const SPECIAL = /^#|[%\t\r\n]/g;

export function parseBaseline(text: string, warn: Warn): Entries {
  const version = Number(HEADER.exec(text)?.[1] ?? VERSION);
  if (version !== VERSION)
    throw new UserError(`it has format version ${version}, and this Spellsense reads version ${VERSION}`);
  const entries: Entries = new Map();
  const badLines: number[] = [];
  for (const [at, line] of text
    .normalize()
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '' || line.startsWith('#')) continue;
    const match = LINE.exec(line);
    if (!match) badLines.push(at + 1);
    if (!match) continue;
    const [, written, code, mark, before, own, after] = match;
    const path = written.replace(/%(?:23|25|0[9AD])/g, decodeURIComponent);
    const entry = { code, before: before.trim(), text: own, after: after.trim(), isNearMiss: mark !== '' };
    if (!entries.get(path)?.push(entry)) entries.set(path, [entry]);
  }
  if (badLines.length > 0) warn(`line ${badLines[0]} is no entry of a baseline, and is skipped with any like it.`);
  return entries;
}

export function printBaseline(entries: Entries): string {
  const lines = [...entries].flatMap(([path, own]) =>
    own.map(({ code, before, text, after, isNearMiss }) => {
      const place = `${before} [${text}] ${after}`.trim();
      return `${path.replace(SPECIAL, encodeURIComponent)}\t${code}${isNearMiss ? '?' : ''}\t${place}\n`;
    }),
  );
  return `# Spellsense baseline ${VERSION}. Written by: spellsense check --update-baseline\n${lines.sort().join('')}`;
}

export class FolderBaseline {
  constructor(
    private readonly path: string,
    private readonly entries: Entries,
    private readonly exists: (path: string) => Promise<boolean>,
  ) {}

  /** A file that has moved keeps the entries of its old place. */
  async entriesFor(path: string): Promise<readonly BaselineEntry[]> {
    const folder = dirname(this.path);
    const name = pathWithin(folder, path)?.normalize();
    if (name === undefined) return [];
    const own = this.entries.get(name);
    if (own) return own;
    const namesakes = [...this.entries].filter(([other]) => basename(other) === basename(name));
    const moved: BaselineEntry[] = [];
    for (const [other, entries] of namesakes) {
      if (!other.includes('..') && !(await this.exists(join(folder, other)))) moved.push(...entries);
    }
    return moved;
  }
}
