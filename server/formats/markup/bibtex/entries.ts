// Finds the entries of a bibliography, and their fields.
import type { Range } from '../../../engine/text/span.ts';
import type { Sink } from '../../core/sink.ts';

/** One part of a field's value, without its braces or quotes. `#` joins several. */
export interface Field extends Range {
  /** In lower case. */
  readonly name: string;
}

const FIELD_TOKEN = /(?<![\w:.+-])(?<name>[\w:.+-]+)\s*=|%.*|[{}")]/g;
const VALUE_TOKEN = /\\["\\]|[{}"]/g;

/** Where the value that begins at `start` is closed. One that is too deep or never closed is skipped. */
function valueEnd(sink: Sink, text: string, start: number, closer: string): { end: number; isSkipped: boolean } {
  let depth = 0;
  let isSkipped = false;
  VALUE_TOKEN.lastIndex = start;
  for (let match = VALUE_TOKEN.exec(text); match; match = VALUE_TOKEN.exec(text)) {
    if (depth === 0 && match[0] === closer) return { end: match.index, isSkipped };
    if (match[0] === '}') depth = Math.max(0, depth - 1);
    else if (match[0] === '{') depth++;
    if (depth < sink.limits.maxNesting || isSkipped) continue;
    isSkipped = true;
    sink.skipTooDeep(match.index);
  }
  sink.skip(start, 'A value is never closed, so the rest of its entry was not checked.');
  return { end: text.length, isSkipped: true };
}

/** Reads the entry whose opening bracket is just before `start`. */
export function parseEntry(sink: Sink, text: string, start: number): { fields: Field[]; end: number } {
  const closer = text[start - 1] === '(' ? ')' : '}';
  const fields: Field[] = [];
  let name = '';
  FIELD_TOKEN.lastIndex = start;
  for (let match = FIELD_TOKEN.exec(text); match; match = FIELD_TOKEN.exec(text)) {
    const [token] = match;
    const after = match.index + token.length;
    if (token === closer) return { fields, end: after };
    name = match.groups?.name?.toLowerCase() ?? name;
    if (token !== '{' && token !== '"') continue;
    const { end, isSkipped } = valueEnd(sink, text, after, token === '{' ? '}' : '"');
    if (!isSkipped) fields.push({ name, start: after, end });
    FIELD_TOKEN.lastIndex = end + 1;
  }
  return { fields, end: text.length };
}
