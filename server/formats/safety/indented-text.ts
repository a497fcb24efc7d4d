// reStructuredText and plain text, in which indentation and ruled lines are the only structure.
import { looksLikeCode } from '../code/comment-lines.ts';
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';
import { DIAGRAMS, enclosedAsProse, FENCES, TEMPLATE_TAGS } from './enclosures.ts';
import type { Page, SafetyTest } from './place.ts';
import { isRunningProse } from './running-text.ts';

const PROSE_DIRECTIVE_NAME = anyWord(String.raw`
  admonition attention caution danger error hint important note tip warning seealso todo topic sidebar only deprecated
  version\w+ function class method classmethod staticmethod attribute property data exception option envvar describe
`);
const PROSE_DIRECTIVE = pattern`^\.\. +(?:\w+:)?${PROSE_DIRECTIVE_NAME}::`;
/** What is indented under such a line is quoted, or is something's data. */
const INTRODUCTION = anyOf({ directive: /^\.\.(?:\s|$)/, field: /^:(?!param|returns?|raises?)/, colon: /:$/ });
/** The top, the rule under the head, or the bottom of a table. */
const TABLE_RULE = /^=+(?: +=+)+$/;
const LIST_MARKER = /^(?:[-*+•]|\(?\w{1,3}[.)])\s/;

const indentOf = (line: string): number => line.search(/\S/);

/** For each line, whether it is in a table or under an introduction. */
function foreignRows(page: Page): boolean[] {
  let foreignUnder = Infinity;
  let isInTable = false;
  return page.lines.map((_line, row) => {
    const line = page.line(row);
    const text = line.trim();
    if (text === '') return false;
    if (TABLE_RULE.test(text)) isInTable = page.line(row + 1).trim() !== '';
    if (indentOf(line) > foreignUnder) return true;
    const introduces = INTRODUCTION.test(text) && !PROSE_DIRECTIVE.test(text);
    // An item's own text lines up with what follows its marker.
    foreignUnder = introduces ? indentOf(line) + (LIST_MARKER.exec(text)?.[0].length ?? 0) : Infinity;
    return isInTable;
  });
}

/** A term has its definition indented right under it, and may be a link's target. */
function isTerm(page: Page, row: number): boolean {
  const line = page.line(row);
  return indentOf(page.line(row + 1)) > indentOf(line) && !LIST_MARKER.test(line.trimStart());
}

export const isSafeInRestructuredText: SafetyTest = (place) => {
  const { page, word } = place;
  const row = page.rowAt(word.start);
  return isRunningProse(place) && !isTerm(page, row) && !page.survey(foreignRows)[row];
};

const isInProseBlocks = enclosedAsProse(FENCES, DIAGRAMS, TEMPLATE_TAGS);

/** A text file may hold any of the light markups, or code. */
export const isSafeInPlainText: SafetyTest = (place) =>
  isSafeInRestructuredText(place) &&
  !looksLikeCode(place.page.lineAt(place.word.start).trim()) &&
  isInProseBlocks(place);
