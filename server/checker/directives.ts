/** Instructions in a document's own text: ours, cspell's, codespell's and Emacs's. */
import type { Settings } from '../../shared/settings.ts';
import type { Range } from '../engine/text/span.ts';
import { keyOf } from '../engine/text/keys.ts';
import type { Change } from '../formats/format.ts';
import { languageOfLocales } from '../workspace/settings/cspell.ts';
import { parsePattern } from '../workspace/settings/patterns.ts';
import { type ForbiddenWord, parseForbidden } from '../workspace/words/word-lists.ts';

export interface Directives {
  readonly silenced: Range[];
  /** Keys that are accepted in the whole document. */
  readonly words: Set<string>;
  readonly forbidden: ForbiddenWord[];
  readonly patterns: RegExp[];
  language: Settings['language'] | undefined;
}

// What comes before "spell" is checked afterwards, which keeps the search quick.
const MARKER = /spell(?:sense|-?checker)?:|LocalWords:/gi;
const LONGEST_MARKER = 'spell-checker:'.length;
const DIRECTIVE = /spell(sense|-?checker)?::?[ \t]*([a-z][a-z-]{0,30})|LocalWords:/iy;
const PREFIX = /(?:^|\W)(c|code|)$/i;
const LINE_END = /[\r\n]|$/g;
const LONGEST_ARGUMENT = 10_000;

const wordsIn = (text: string): string[] => text.split(/[\s,;]+/).filter((word) => /\p{L}/u.test(word));
const keysIn = (text: string): string[] => keyOf(text).match(/\p{L}+(?:'\p{L}+)*/gu) ?? [];

/** Finds the line around ever later offsets, without going over a long line again for each. */
class LineFinder {
  private line: Range = { start: 0, end: -1 };

  constructor(private readonly source: string) {}

  at(offset: number): Range {
    if (offset <= this.line.end) return this.line;
    let start = offset;
    while (start > 0 && this.source[start - 1] !== '\n' && this.source[start - 1] !== '\r') start--;
    LINE_END.lastIndex = offset;
    return (this.line = { start, end: LINE_END.exec(this.source)?.index ?? offset });
  }
}

/** Where directives may start after a change, given where they might before it. Only the changed text is searched. */
export function markersAfter(markers: readonly number[], source: string, { start, oldEnd, newEnd }: Change): number[] {
  const from = Math.max(0, start - LONGEST_MARKER);
  const found = [...source.slice(from, newEnd + LONGEST_MARKER).matchAll(MARKER)].map(({ index }) => from + index);
  return [
    ...markers.filter((at) => at < from),
    ...found.filter((at) => at < newEnd),
    ...markers.filter((at) => at >= oldEnd).map((at) => at + newEnd - oldEnd),
  ];
}

export function readDirectives(source: string, markers: readonly number[], notices: string[]): Directives {
  const directives: Directives = { silenced: [], words: new Set(), forbidden: [], patterns: [], language: undefined };
  const lines = new LineFinder(source);
  const nextLines = new LineFinder(source);
  const { silenced } = directives;
  let disabledAt: number | undefined;
  let consumed = 0;
  for (const marker of markers) {
    DIRECTIVE.lastIndex = marker;
    const match = DIRECTIVE.exec(source);
    // In backticks, a directive is being talked about.
    if (!match || /`(?:c|code)?$/i.test(source.slice(Math.max(0, marker - 5), marker))) continue;
    const prefix = PREFIX.exec(source.slice(Math.max(0, match.index - 5), match.index))?.[1];
    const isLocalWords = match[0] === 'LocalWords:';
    if (match.index < consumed || (!isLocalWords && (prefix === undefined || match[2] === undefined))) continue;
    // "A new spell: disable traps" is a sentence.
    if (prefix === '' && /^\w spell:\s/i.test(source.slice(Math.max(0, marker - 2), marker + 7))) continue;
    const start = match.index - (prefix?.length ?? 0);
    const end = match.index + match[0].length;
    const line = lines.at(start);
    const name = isLocalWords ? 'words' : match[2].toLowerCase().replace(/-+$/, '');
    const takeArgument = (): string => {
      consumed = Math.min(line.end, end + LONGEST_ARGUMENT);
      silenced.push({ start, end: consumed });
      return source.slice(end, consumed);
    };
    if (prefix?.toLowerCase() === 'code') {
      if (name !== 'ignore') continue;
      const listed = new Set(keysIn(/^[ \t]+([\p{L}',]+)/u.exec(takeArgument())?.[1] ?? ''));
      if (listed.size === 0) silenced.push(line);
      const from = Math.max(line.start, start - LONGEST_ARGUMENT);
      for (const word of source.slice(from, start).matchAll(/\p{Lu}?[\p{Ll}']+|\p{Lu}+/gu)) {
        if (listed.has(keyOf(word[0])))
          silenced.push({ start: from + word.index, end: from + word.index + word[0].length });
      }
    } else if (name === 'disable') {
      disabledAt ??= start;
    } else if (name === 'enable') {
      silenced.push({ start: disabledAt ?? start, end });
      disabledAt = undefined;
    } else if (name === 'disable-line') {
      silenced.push(line);
    } else if (name === 'disable-next-line' || name === 'disable-next') {
      silenced.push({
        start,
        end: nextLines.at(Math.min(source.length, line.end + (source.startsWith('\r\n', line.end) ? 2 : 1))).end,
      });
    } else if (/^(?:words?|ignore(?:-?words?)?)$/.test(name)) {
      for (const key of keysIn(takeArgument())) directives.words.add(key);
    } else if (/^(?:flag|forbid)(?:-?words?)?$/.test(name)) {
      for (const word of wordsIn(takeArgument())) directives.forbidden.push(parseForbidden(word));
    } else if (/^ignore-?regexp?$/.test(name)) {
      const text = /\/.*\/[gimsuxy]*(?=\s|$)|\S+/y.exec(
        takeArgument()
          .replace(/\s(?:\*\/|-->)\s{0,9}$/, '')
          .trim()
          .slice(0, 1000),
      )?.[0];
      const pattern = text && parsePattern(text, 'A directive', (message) => notices.push(message));
      if (pattern) directives.patterns.push(pattern);
    } else if (/^(?:locale?|language)$/.test(name)) {
      directives.language = languageOfLocales(takeArgument()).language;
    } else if (/^(?:dictionar|include-?regexp|(?:en|dis)able\w)/.test(name)) {
      takeArgument();
    }
  }
  if (disabledAt !== undefined) silenced.push({ start: disabledAt, end: source.length });
  return directives;
}
