// The places of each markup language that are running prose. Titles are not: a link from anywhere may name them.
import { anyWord, pattern } from '../../engine/common/patterns.ts';
import {
  CONTAINERS,
  DIAGRAMS,
  ELEMENTS,
  enclosedAsProse,
  ENVIRONMENTS,
  MANAGED_REGIONS,
  type Marks,
  SHORTCODES,
  TEMPLATE_TAGS,
} from './enclosures.ts';
import type { Place, SafetyTest } from './place.ts';
import { isRunningProse, isRunningText } from './running-text.ts';

const isInMarkdownProse = enclosedAsProse(
  SHORTCODES,
  TEMPLATE_TAGS,
  ELEMENTS,
  CONTAINERS,
  ENVIRONMENTS,
  DIAGRAMS,
  MANAGED_REGIONS,
);
/** `name:: value`, or `Title: value` at the very top. */
const PROPERTY = /^[\s*-]*[\w-]+::/;
const TOP_PROPERTY = /^(?:title|slug|tags|category|authors?|date):/i;

export const isSafeInMarkdown: SafetyTest = (place) => {
  const { page, word, passage } = place;
  const isProperty = PROPERTY.test(page.lineAt(word.start)) || (passage.start === 0 && TOP_PROPERTY.test(page.text));
  return !isProperty && isRunningProse(place) && isInMarkdownProse(place);
};

const TABLES: Marks = /^(?<fence>[|,:!]===)/gm;
/** An open or example block with a style before it. */
const STYLED_BLOCKS: Marks =
  /^\[(?<open>\w+)[^\n]*\]\r?\n(?:--|={4,})\r?$|^(?:--|={4,})(?<close>)\r?$(?<!\]\r?\n[-=]+\r?)/gm;
const isInAsciiDocProse = enclosedAsProse(TABLES, STYLED_BLOCKS);
const PROSE_STYLE = /^\[(?:[[#.]|NOTE|TIP|IMPORTANT|WARNING|CAUTION|abstract|quote|role=)/;
const TERM = /(?:::|;;)(?:\s|$)/;

export const isSafeInAsciiDoc: SafetyTest = (place) => {
  const { page, word, passage } = place;
  const above = page.line(page.rowAt(passage.start) - 1);
  const hasOtherStyle = above.startsWith('[') && !PROSE_STYLE.test(above);
  return !hasOtherStyle && !TERM.test(page.lineAt(word.start)) && isRunningProse(place) && isInAsciiDocProse(place);
};

const isInLatexProse = enclosedAsProse(ENVIRONMENTS);

/** Whatever is in braces is some command's argument, and a title is one too. */
export const isSafeInLatex: SafetyTest = (place) => {
  const { page, word } = place;
  const paragraph = page.lines[page.firstRowOfBlock(page.rowAt(word.start))];
  return isRunningText(place, paragraph.start) && isInLatexProse(place);
};

/** Only for markup at the top level: a function may use what it is given as a key. */
export const isSafeInTypst: SafetyTest = isRunningProse;

const ORG_BLOCKS: Marks = /^[ \t]*#\+(?:begin_(?<open>\S+)|end_(?<close>\S+))/gim;
const isInOrgProse = enclosedAsProse(ORG_BLOCKS);

export const isSafeInOrg: SafetyTest = (place) => isRunningProse(place) && isInOrgProse(place);

const TAG = /<(?<slash>\/?)(?<name>[A-Za-z][\w:-]*)[^<>]*>/g;
/** Far enough back for the start of any paragraph. */
const TAG_REACH = 5000;
const STYLE_NAME = anyWord('a b i em strong u small span emphasis br img wbr');
const STYLE = pattern`^${STYLE_NAME}$`;
/** Attributes that make an element's text a key for translation, or give its spaces a meaning. */
const SPECIAL_TEXT = /i18n|translate|white-space|xml:space/;

/** The opening tag of the innermost element around a word, other than those that style it. */
function enclosingTag({ page, word }: Place): RegExpExecArray | undefined {
  const before = page.text.slice(Math.max(0, word.start - TAG_REACH), word.start);
  const closed: string[] = [];
  return [...before.matchAll(TAG)].findLast(({ 0: tag, groups = {} }) => {
    const name = groups.name.toLowerCase();
    if (STYLE.test(name) || tag.endsWith('/>')) return false;
    if (groups.slash) closed.push(name);
    else if (closed.length === 0) return true;
    else if (closed.at(-1) === name) closed.pop();
    return false;
  });
}

const isInTemplateProse = enclosedAsProse(SHORTCODES, TEMPLATE_TAGS, MANAGED_REGIONS);

function safeInElements(paragraphNames: RegExp): SafetyTest {
  return (place) => {
    const tag = enclosingTag(place);
    const isParagraph = paragraphNames.test(tag?.groups?.name ?? '') && !SPECIAL_TEXT.test(tag?.[0] ?? '');
    return isParagraph && isRunningText(place, place.passage.start) && isInTemplateProse(place);
  };
}

export const isSafeInHtml: SafetyTest = safeInElements(/^(?:p|li|dd|blockquote|figcaption)$/i);
/** The paragraphs of DocBook, DITA and their like. Any other element may hold data or a program. */
export const isSafeInXml: SafetyTest = safeInElements(/^(?:p|para|simpara)$/);

/** An indented or quoted line is copied from elsewhere, and git matches a `fixup!` subject with an older one. */
const COPIED_LINE = /^(?: {4}|\t|>|(?:fixup|squash|amend)! )/;

export const isSafeInCommitMessage: SafetyTest = (place) =>
  !COPIED_LINE.test(place.page.lineAt(place.word.start)) && isRunningProse(place);
