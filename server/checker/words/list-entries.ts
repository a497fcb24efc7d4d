/** The entries of a word list or of some settings, each with its place. */
import { type FileFormat, type WordList, parseWordList } from './word-lists.ts';

export interface Entry {
  readonly path: string;
  /** From 1. */
  readonly line: number;
  readonly text: string;
  /** All that it puts into a list: its word, and any forms or parts. */
  readonly words: readonly string[];
}

const COMPOUND_MARKS = /[*+]/g;
/** A quoted text, or a run of characters that YAML and split lists do not part. */
const TOKEN = /"[^"]*"|'[^']*'|[^\s,;[\]"]+/g;

/** Forbidden words are there for what has not been written yet, so they are never unused. */
export const acceptedIn = ({ accepted, cased = [], ignored, parts }: WordList): string[] => [
  ...accepted,
  ...cased,
  ...ignored,
  ...parts,
];

export function keeping(list: WordList, isKept: (word: string) => boolean): WordList {
  const [accepted, cased, ignored, parts] = [list.accepted, list.cased ?? [], list.ignored, list.parts].map((words) =>
    words.filter(isKept),
  );
  return { ...list, accepted, cased, ignored, parts };
}

function wholeLines(path: string, lines: readonly string[], format: FileFormat, words: ReadonlySet<string>): Entry[] {
  return lines.flatMap((line, at) => {
    const own = acceptedIn(parseWordList(line, format));
    return words.has(own[0]) ? [{ path, line: at + 1, text: own[0], words: own }] : [];
  });
}

function lineFinder(lines: readonly string[]): (word: string) => number {
  const firstLines = new Map<string, number>();
  for (const [at, line] of [...lines.entries()].reverse()) {
    for (const token of line.match(TOKEN) ?? []) firstLines.set(token.replace(/^["']|["']$/g, ''), at + 1);
  }
  return (word) =>
    firstLines.get(word) ??
    Math.max(
      0,
      lines.findIndex((line) => line.includes(word)),
    ) + 1;
}

/** `words` are those that were read from `text`. */
export function entriesOf({ path, format }: NonNullable<WordList['source']>, text: string, words: string[]): Entry[] {
  const lines = text.split(/\r\n?|\n/);
  const entries = format ? wholeLines(path, lines, format, new Set(words)) : [];
  const placed = new Set(entries.flatMap((entry) => entry.words));
  // In settings and in split lists, a line may hold several.
  const others = new Map<string, string[]>();
  for (const word of words.filter((other) => !placed.has(other))) {
    const bare = word.replace(COMPOUND_MARKS, '');
    others.set(bare, [...(others.get(bare) ?? []), word]);
  }
  const lineOf = lineFinder(lines);
  return [...entries, ...[...others.values()].map((own) => ({ path, line: lineOf(own[0]), text: own[0], words: own }))];
}
