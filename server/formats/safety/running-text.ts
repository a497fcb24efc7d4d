// What running text looks like in every format, as against tables, drawings, titles, lists of names and code.
import { MASK } from '../../engine/text/span.ts';
import { anyOf, sequence } from '../../engine/common/patterns.ts';
import type { Page, Place } from './place.ts';

/** Further than this from a word, nothing bears on it. */
const REACH = 2000;

/** Two spaces after a sentence are a typist's habit. Any other gap lines something up. */
const GAP = /\S(?:[ \t]{3,}|\t ?| \t|(?<![.!?:]["')*]{0,2}) {2})\S/;
const DRAWING = anyOf({
  bar: /\|/,
  arrow: /[-=]>|<[-=]|[←-⇿]/, // a --> b
  corner: /\+[-=]{2}|[-=]{2}\+/, // +--+
  boxOrBlock: /[─-◿]/, // │
  leader: /\.{4}|(?:\. ){3}|[-=_*#~]{4}/, // Contents .... 3
});
/** The right side of a box. */
const BORDER = /\s(?:\*+|#+|\/\/+|%+)\s*$/;
/** A line that underlines the one above, or points at a part of it. */
const UNDERLINE = sequence(
  {
    margin: /^[\s/*#;%!>-]{0,200}?/,
    marks: /\^|[=~+`'":.]{4}|={2}|~{3}|[-_*#]{4}/,
    rest: /[^\p{L}\p{N}]*$/u,
  },
  'u',
);
const SHORT_UNDERLINE = /^\s*(?:-{2,3}|\+{3})\s*$/;
const ASSIGNMENT = /=/;

const OPENING_MARKS = /(?:^|\s)[("“‘'*_[]{0,3}$/;
const CLOSING_MARKS = /^(?:['’]s)?(?:[)"”’'*_.,;:!?…]{0,5}(?:\s|$|<|—|\\\w|\[\^)|\][([])/;
/** A tag, a dash or a comment's marker. */
const OTHER_START = /(?:>|—|\/\/|^\s*#)$/;
const NEIGHBOUR_BEFORE = /[\p{L}\d`>][,.:;*_)]{0,3}\s[\s/*#>]{0,100}$/u;
const NEIGHBOUR_AFTER = /^(?:['’]s)?[,*_]{0,3}(?:\s[\s/*#>]{0,100}[\p{L}\d`<[(]| (?:[\r\n]|$))/u;

/** `(` counts only where it opens a call, and `<` where it opens a tag or a placeholder. */
const BRACKET = /[[\]{})>]|(?<call>(?<=\w)\()|\(|<(?=[A-Za-z/])/g;
const OPENERS: Readonly<Record<string, string>> = { ']': '[', '}': '{', ')': '(', '>': '<' };
/** The rest of a link's label, where the target is given apart from it. */
const LABEL_END = /^[^[\]]*\](?:\(|\[[^\]])/;

/** What is in brackets is a name, a key or an argument, but for an aside and a link's own label. */
function isBracketed(before: string, after: string): boolean {
  const open: { bracket: string; isAside: boolean }[] = [];
  for (const { 0: bracket, groups } of before.matchAll(BRACKET)) {
    const opener = OPENERS[bracket];
    if (!opener) open.push({ bracket, isAside: bracket === '(' && !groups?.call });
    else if (open.at(-1)?.bracket === opener) open.pop();
  }
  const others = open.filter(({ isAside }) => !isAside);
  const isLabel = others.length === 1 && others[0].bracket === '[' && LABEL_END.test(after);
  return others.length > 0 && !isLabel;
}

/** While code is being typed, its closing backtick is still to come. */
function isInBackticks(before: string): boolean {
  return before.replace(/``[^`]*''|`[^`\s]*'(?!\w*`)/g, '').split(/`+/).length % 2 === 0;
}

/** Whether the word stands free, and beside another word or a space for one. */
function standsAmongWords(before: string, after: string): boolean {
  const lead = before.slice(-120);
  const isFree = (OPENING_MARKS.test(lead) || OTHER_START.test(lead)) && CLOSING_MARKS.test(after);
  return isFree && (NEIGHBOUR_BEFORE.test(lead) || NEIGHBOUR_AFTER.test(after));
}

function isLaidOut({ page, word, passage, reading }: Place, from: number): boolean {
  const row = page.rowAt(word.start);
  const { start, end } = page.lines[row];
  const line = page.text.slice(Math.max(start, from, passage.start), Math.min(end, word.end + REACH));
  // A mask may bring spaces of its own.
  const words = reading.replaceAll(` ${MASK} `, MASK).replace(/^[\s*#/]+/gm, '');
  const ownWords = line.replace(/^[\s*#/>;%-]+/, '').replace(/`+[^`]*`+|<[^<>]*>|\]\([^()]*\)|-->\s*$/g, MASK);
  const below = page.line(row + 1).slice(0, REACH);
  return (
    [words, ownWords].some((text) => GAP.test(text) || DRAWING.test(text)) ||
    ASSIGNMENT.test(ownWords) ||
    BORDER.test(line) ||
    UNDERLINE.test(below) ||
    SHORT_UNDERLINE.test(below)
  );
}

/** `from` is where the text that the word belongs to begins, with any markup that opens it. */
export function isRunningText(place: Place, from: number): boolean {
  const { page, word } = place;
  const start = Math.max(from, word.start - REACH);
  const before = page.text.slice(start, word.start);
  const after = page.text.slice(word.end, word.end + REACH);
  if (!standsAmongWords(before, after) || isBracketed(before, after) || isInBackticks(before)) return false;
  return !isLaidOut(place, start);
}

/** A word, a list's marker, or the punctuation that a sentence may open with. */
const PROSE_START =
  /^[\s>]*(?:(?:[-*+•]{1,3}|\d{1,3}(?:\.\d{1,3})*[.)]?)\s+)?(?:[\p{L}("“‘'`[<&—\p{Emoji_Presentation}]|[*_]+\S)/u;

/** A doctest's prompt, or a shell's. What follows it, down to a blank line, is what a test expects. */
const PROMPT = /^\s*(?:>>>|\$) /;

function rowsOfTranscripts(page: Page): boolean[] {
  let isInTranscript = false;
  return page.lines.map((_line, row) => {
    const line = page.line(row);
    isInTranscript = line.trim() !== '' && (isInTranscript || PROMPT.test(line));
    return isInTranscript;
  });
}

/** The same for a markup language, in which a line that opens with any other sign is a construct of some kind. */
export function isRunningProse(place: Place): boolean {
  const { page, word, passage } = place;
  const line = page.lineAt(word.start).slice(0, REACH);
  if (page.survey(rowsOfTranscripts)[page.rowAt(word.start)]) return false;
  return PROSE_START.test(line) && isRunningText(place, page.lines[page.rowAt(passage.start)].start);
}
