// The options of a MyST directive or a Quarto chunk, which are YAML once their markers are taken off.
import type { Range } from '../../../engine/text/span.ts';
import { skipSpaces, wrapsBetween } from '../../core/lines.ts';
import type { Sink } from '../../core/sink.ts';
import { readScalar } from '../markdown-scalar.ts';
import { readShownArguments } from './arguments.ts';
import { SHOWN_KEY } from './names.ts';

const KEY = /^ ?(?<key>[\w.-]+):(?:[ \t]+|$)/;
const ITEM = /^[ \t]*- +/;
/** `fig.cap = "…"`, as knitr also takes it. */
const ASSIGNMENT = /^\s*[\w.]+ ?=/;
const QUOTED_ITEM = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'/g;

/** `["One", "Two"]`. */
function readList(sink: Sink, source: string, start: number, end: number): void {
  for (const { 0: item, index } of source.slice(start, end).matchAll(QUOTED_ITEM))
    readScalar(sink, source, { start: start + index, end: start + index + item.length }, 'yaml');
}

export function readOptions(sink: Sink, source: string, lines: readonly { from: number; to: number }[]): void {
  let isShown = false;
  let value: Range[] = [];
  const flush = (): void => {
    if (value.length === 0) return;
    readScalar(sink, source, { start: value[0].start, end: value[value.length - 1].end }, 'yaml', wrapsBetween(value));
    value = [];
  };
  for (const { from, to } of lines) {
    const text = source.slice(from, to).trimEnd();
    const key = KEY.exec(text);
    const marker = key ?? ITEM.exec(text);
    if (marker) flush();
    if (key) isShown = SHOWN_KEY.test(key.groups?.key ?? '');
    const end = from + text.length;
    const start = skipSpaces(source, from + (marker?.[0].length ?? 0), end);
    if (isShown && key && source[start] === '[') readList(sink, source, start, end);
    else if (isShown && start < end) value.push({ start, end });
    else if (ASSIGNMENT.test(text)) readShownArguments(sink, source, from, end);
  }
  flush();
}
