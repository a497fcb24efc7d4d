/** Tells the findings that a baseline records from new ones, by the words around them and not by their lines. */
import type { Range, SpanText } from '../engine/text/span.ts';

export interface BaselineEntry {
  readonly code: string;
  /** Each is words with single spaces between them. */
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

const WORDS_EACH_SIDE = 3;
/** In characters. */
const REACH = 200;
const WORD = /[\p{L}\p{M}\d]+(?:['’][\p{L}]+)?/gu;
/** Sentences and items move as a whole, so what lies beyond one is no part of a finding's place. */
const SENTENCE_END = /[.!?]\s|\n\s*(?:[-*+•]|\d+[.)])\s/;

const wordsIn = (text: string): string[] => text.normalize().match(WORD) ?? [];

export function entryFor({ text }: SpanText, { start, end, code }: Range & { code: string }): BaselineEntry {
  const before = text
    .slice(Math.max(0, start - REACH), start)
    .split(SENTENCE_END)
    .at(-1) as string;
  const [after] = text.slice(end, end + REACH).split(SENTENCE_END, 1);
  return {
    code,
    before: wordsIn(before).slice(-WORDS_EACH_SIDE).join(' '),
    text: wordsIn(text.slice(start, end)).join(' '),
    after: wordsIn(after).slice(0, WORDS_EACH_SIDE).join(' '),
  };
}

const isWhole = (side: string): boolean => side.split(' ').length === WORDS_EACH_SIDE;

/** From the strictest. One whole side will do, so that an edit on the other does not bring an old finding back. */
const WAYS_TO_MATCH: readonly ((entry: BaselineEntry) => string | undefined)[] = [
  ({ code, before, text, after }) => `${code} ${before}|${text}|${after}`,
  ({ code, before, text }) => (isWhole(before) ? `${code} ${before}|${text}` : undefined),
  ({ code, text, after }) => (isWhole(after) ? `${code} ${text}|${after}` : undefined),
];

/** Each entry stands for one finding, so a new occurrence is never hidden. */
export function notInBaseline<Found extends { readonly baselineEntry: BaselineEntry }>(
  found: readonly Found[],
  entries: readonly BaselineEntry[],
): readonly Found[] {
  const unused = new Set(entries);
  let left = found;
  for (const keyOf of WAYS_TO_MATCH) {
    if (unused.size === 0) break;
    const byKey = new Map<string | undefined, BaselineEntry[]>();
    for (const entry of unused) {
      const key = keyOf(entry);
      if (key !== undefined && !byKey.get(key)?.push(entry)) byKey.set(key, [entry]);
    }
    left = left.filter(({ baselineEntry }) => {
      const entry = byKey.get(keyOf(baselineEntry))?.pop();
      return !(entry && unused.delete(entry));
    });
  }
  return left;
}
