import type { Tree } from '@lezer/common';
import { parser, Table, type BlockContext, type LeafBlock, type Line } from '@lezer/markdown';
import type { Task } from '../../engine/common/task.ts';
import { endsLongParagraph, endsSegment } from '../core/cuts.ts';
import { FIRST_POSITION, inputOf, SegmentInput } from './markdown-input.ts';
import { SITE_BLOCKS } from './markdown-sites/blocks.ts';

const DOLLAR = '$'.charCodeAt(0);
const OPEN_BRACE = '{'.charCodeAt(0);
const BAR = '|'.charCodeAt(0);

/** The code blocks of Jekyll, Hexo and Hugo. */
const HIGHLIGHT = {
  opener: /^\{(?:%-?|\{<) ?(?:highlight|codeblock)\b/,
  closer: /(?:\bend|< ?\/ ?)(?:highlight|codeblock)\b/,
};

/** Ends the segment before a top-level block or list item, where a fresh parser sees what this one would. */
function endSegment(context: BlockContext): boolean {
  const input = inputOf(context);
  const atTop = context.depth === 1 || (context.depth === 2 && context.parentType().name.endsWith('List'));
  if (!atTop || !endsSegment(input.source, input.start, input.origin + context.lineStart)) return false;
  input.end = input.origin + context.lineStart;
  return true;
}

function skipTooDeep(context: BlockContext, line: Line): boolean {
  if (context.depth - 1 <= inputOf(context).maxNesting) return false;
  context.addElement(context.elt('TooDeep', context.lineStart + line.pos, context.lineStart + line.text.length));
  context.nextLine();
  return true;
}

/**
 * Display maths, and MDX's imports and exports. A blank line ends maths, so a stray `$$` hides one paragraph at most.
 */
function skipCodeParagraph(context: BlockContext, line: Line): boolean {
  const text = line.next === DOLLAR || inputOf(context).isMdx ? line.text.slice(line.pos) : '';
  const isMaths = text.startsWith('$$') && !text.includes('$$', 2);
  if (!isMaths && !/^(?:import|export)\s/.test(text)) return false;
  if (!isMaths) return skipStatement(context, line);
  while (context.nextLine() && line.pos < line.text.length) {
    if (!line.text.includes('$$')) continue;
    context.nextLine();
    break;
  }
  return true;
}

function opensHighlight(_context: BlockContext, line: Line): boolean {
  return line.next === OPEN_BRACE && HIGHLIGHT.opener.test(line.text.slice(line.pos));
}

function skipHighlight(context: BlockContext, line: Line): boolean {
  if (!opensHighlight(context, line)) return false;
  while (!HIGHLIGHT.closer.test(line.text) && context.nextLine());
  context.nextLine();
  return true;
}

/** A statement runs on past a blank line if what follows is indented or closes a bracket. */
function skipStatement(context: BlockContext, line: Line): true {
  for (let afterBlank = false; context.nextLine();) {
    const isBlank = line.pos === line.text.length;
    if (afterBlank && !isBlank && (context.depth > 1 || !/^[\s})\]]/.test(line.text))) break;
    afterBlank = isBlank;
  }
  return true;
}

/**
 * Keeps the parser's link-reference rule, which is quadratic in a paragraph's lines, off huge paragraphs. Tables stay
 * whole.
 */
function endLongParagraph(context: BlockContext, line: Line, leaf: LeafBlock): boolean {
  const { source, origin } = inputOf(context);
  const isTableRow = context.depth === 1 && line.next === BAR && source[origin + leaf.start] === '|';
  return !isTableRow && endsLongParagraph(source, origin + leaf.start, origin + context.lineStart);
}

const BLOCK_PARSER = parser.configure([
  Table,
  {
    defineNodes: [{ name: 'TooDeep', block: true }],
    parseBlock: [
      { name: 'EndSegment', parse: endSegment, endLeaf: endLongParagraph, before: 'LinkReference' },
      { name: 'TooDeep', parse: skipTooDeep, before: 'LinkReference' },
      { name: 'CodeParagraph', parse: skipCodeParagraph, before: 'FencedCode' },
      { name: 'Highlight', parse: skipHighlight, endLeaf: opensHighlight, before: 'FencedCode' },
    ],
    // Inline content is parsed later, in parts of a bounded size.
    parseInline: [{ name: 'Deferred', parse: (context) => context.end, before: 'Escape' }],
  },
  SITE_BLOCKS,
]);

/** MDX has no indented code: its components are indented freely. */
const MDX_BLOCK_PARSER = BLOCK_PARSER.configure({ remove: ['IndentedCode', 'HTMLBlock'] });

/** Parses the blocks of the segment at `start`. The tree's offsets count from there. */
export function* parseBlocks(
  source: string,
  start: number,
  maxNesting: number,
  isMdx: boolean,
): Task<{ tree: Tree; end: number; reach: number }> {
  const input = new SegmentInput(source, start, maxNesting, isMdx);
  const parse = (isMdx ? MDX_BLOCK_PARSER : BLOCK_PARSER).startParse(
    input,
    [],
    [{ from: FIRST_POSITION, to: input.length }],
  );
  for (let steps = 1; ; steps++) {
    const tree = parse.advance();
    if (tree) return { tree, end: input.end ?? source.length, reach: input.reach };
    if (input.end !== undefined) parse.stopAt(0);
    if (steps % 256 === 0) yield;
  }
}
