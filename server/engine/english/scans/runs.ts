/** What may be one printed word, though the tokeniser cut it up: "usuall}^", "mi/k", or "exam-" and "ple" on two lines. */
import type { Passage } from '../../lookup/passage.ts';
import type { Range } from '../../text/span.ts';

export interface Run extends Range {
  /** Its first and last tokens. */
  readonly first: number;
  readonly last: number;
}

export const LINE_BREAK = /-\s+/;
/** Up to a space or a dash, but through a hyphen at a line's end. */
const RUN = /(?:-[ \t]*\r?\n\s*(?=[a-z])|(?!--)[^\s—–\uFFFC])+/g;
const OPENING_MARKS = /^["'“‘([_*]*/;
/** After a letter these close a word. After another mark, an apostrophe or a hyphen is more of a broken letter. */
const CLOSING_MARKS = /(?:(?<=\p{L})['’-]|["”)\].,;:!?_*])["'”’)\].,;:!?_*-]*$/u;
const PLAIN_WORDS = /^[\p{L}'’]+(?:-[\p{L}'’]{2,})*$/u;
const NUMBER = /^[$£€§]?\d[\d.,:/-]+(?:st|nd|rd|th|[ds%°])?$/;
const INITIALS = /^(?:\p{L}\.)+\p{L}$/u;
const ONLY_PUNCTUATION = /^[-.*&]*$/;
const ORDINARY = [PLAIN_WORDS, NUMBER, INITIALS, ONLY_PUNCTUATION];
const LONGEST_RUN = 24;

/** Those that are more than words and numbers with their punctuation. */
export function* runsWithMarks({ text, tokens }: Passage): Generator<Run> {
  let first = 1;
  for (const { 0: whole, index } of text.matchAll(RUN)) {
    if (whole.length > 2 * LONGEST_RUN) continue;
    const opening = OPENING_MARKS.exec(whole)?.[0] ?? '';
    const core = whole.slice(opening.length).replace(CLOSING_MARKS, '');
    if (ORDINARY.some((pattern) => pattern.test(core)) || core.replace(LINE_BREAK, '').length > LONGEST_RUN) continue;
    const start = index + opening.length;
    const end = start + core.length;
    while (first < tokens.length && tokens[first].end <= start) first++;
    let last = first;
    while (last + 1 < tokens.length && tokens[last + 1].start < end) last++;
    if (first < tokens.length && tokens[first].start < end) yield { start, end, first, last };
  }
}

/** A fix for a word that is broken at a line's end is broken at the same place. */
export function withLineBreakOf(read: string, fix: string): string {
  const lineBreak = LINE_BREAK.exec(read);
  if (!lineBreak) return fix;
  const tail = read.slice(lineBreak.index + lineBreak[0].length);
  const at = fix.endsWith(tail) ? fix.length - tail.length : Math.min(lineBreak.index, fix.length - 1);
  return fix.slice(0, at) + lineBreak[0] + fix.slice(at);
}
