import type { Range } from '../../engine/text/span.ts';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const LINE_BREAK = /[\n\r]/g;

export function isLineBreak(code: number): boolean {
  return code === LF || code === CR;
}

export function isSpace(code: number): boolean {
  return code === SPACE || code === TAB;
}

/** Where the line that holds `position` ends, before its LF, CRLF or CR. */
export function lineEnd(source: string, position: number): number {
  LINE_BREAK.lastIndex = position;
  return LINE_BREAK.test(source) ? LINE_BREAK.lastIndex - 1 : source.length;
}

/** Where the next line starts, given the end of this one. */
export function afterLineBreak(source: string, end: number): number {
  const isCrLf = source.charCodeAt(end) === CR && source.charCodeAt(end + 1) === LF;
  return Math.min(source.length, end + (isCrLf ? 2 : 1));
}

export function skipSpaces(source: string, position: number, end: number = source.length): number {
  while (position < end && isSpace(source.charCodeAt(position))) position++;
  return position;
}

export function skipSpacesBack(source: string, position: number, start: number = 0): number {
  while (position > start && isSpace(source.charCodeAt(position - 1))) position--;
  return position;
}

/** Whether only indentation stands before `position` on its line. */
export function startsLine(source: string, position: number): boolean {
  const start = skipSpacesBack(source, position);
  return start === 0 || isLineBreak(source.charCodeAt(start - 1));
}

export function linesOf(source: string, start: number, end: number): Range[] {
  const lines: Range[] = [];
  let lineStart = start;
  // Not `lineEnd`: that would run on to the end of a long line for every short range in it.
  for (let position = start; position < end; position++) {
    if (!isLineBreak(source.charCodeAt(position))) continue;
    lines.push({ start: lineStart, end: position });
    lineStart = Math.min(end, afterLineBreak(source, position));
    position = lineStart - 1;
  }
  lines.push({ start: lineStart, end });
  return lines;
}

/** What lies between consecutive lines: the line break, with any indentation and markers that the lines leave out. */
export function wrapsBetween(lines: readonly Range[]): Range[] {
  return lines.slice(1).map((line, index) => ({ start: lines[index].end, end: line.start }));
}

export function lineNumberAt(source: string, position: number): number {
  let number = 1;
  for (let end = lineEnd(source, 0); end < position; end = lineEnd(source, afterLineBreak(source, end))) number++;
  return number;
}

/** The length of what an anchored pattern matches at the start of `text`, or 0. */
export function prefixLength(pattern: RegExp, text: string): number {
  return pattern.exec(text)?.[0].length ?? 0;
}
