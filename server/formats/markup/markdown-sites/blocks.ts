// The blocks that site generators add to Markdown. A line's first character picks the parser, so that plain Markdown
// pays for one look-up.
import type { BlockContext, Line, MarkdownConfig } from '@lezer/markdown';
import { anyOf } from '../../../engine/common/patterns.ts';
import { ADMONITION, continuesIndented, parseAdmonition, parseDefinition } from './admonitions.ts';
import { continuesDirective, parseFence } from './fences.ts';
import { addPart, restOf } from './lines.ts';
import { MATHS_ENVIRONMENT, skipMathsEnvironment } from './maths.ts';
import { opensTag, parseTag } from './tags.ts';

interface BlockRule {
  /** As Lezer's block parsers: true if the block was read, null if the line goes on, false if it is no such block. */
  parse(context: BlockContext, line: Line): boolean | null;
  /** Whether the block ends a paragraph above it. */
  interrupts?(context: BlockContext, line: Line): boolean;
}

/** Lines that are all markup, up to any title. */
const MARKER_LINE = anyOf({
  label: /^\([^()]+\)=$/, // (install)=
  cellBreak: /^\+{3}(?: *\{.*\})?$/, // +++ {"part": "abstract"}
  block: /^\/{3,}(?: *[\w-]+ *(?:\| *|$)|$)/, // /// tip | A title
});

function parseMarkerLine(context: BlockContext, line: Line): boolean {
  const text = restOf(line);
  const marker = MARKER_LINE.exec(text)?.[0];
  if (!marker) return false;
  // `/// html | div.wide` has a selector for its title.
  if (!marker.includes('html')) addPart(context, line, 'Title', marker.length, text.length);
  context.nextLine();
  return true;
}

function opensWith(opening: RegExp): BlockRule['interrupts'] {
  return (_context, line) => opening.test(restOf(line));
}

const RULES: Readonly<Record<string, BlockRule>> = {
  '!?=': { parse: parseAdmonition, interrupts: opensWith(ADMONITION) },
  '`~': { parse: parseFence },
  ':': {
    parse: (context, line) => parseFence(context, line) || parseDefinition(context, line),
    interrupts: opensWith(/^:::|^: +\S/),
  },
  '[': { parse: parseDefinition },
  '(+/': { parse: parseMarkerLine, interrupts: opensWith(MARKER_LINE) },
  '\\': { parse: skipMathsEnvironment, interrupts: opensWith(MATHS_ENVIRONMENT) },
  '{': { parse: parseTag, interrupts: opensTag },
};
const RULE_BY_CHARACTER: ReadonlyMap<number, BlockRule> = new Map(
  Object.entries(RULES).flatMap(([characters, rule]) => [...characters].map((first) => [first.charCodeAt(0), rule])),
);

export const SITE_BLOCKS: MarkdownConfig = {
  defineNodes: [
    { name: 'IndentedProse', block: true, composite: continuesIndented },
    { name: 'Indented', block: true, composite: continuesIndented },
    { name: 'Directive', block: true, composite: continuesDirective },
    'Fence',
    'Listing',
    'Title',
    'Attributes',
    'Options',
    'OptionLine',
  ],
  parseBlock: [
    {
      name: 'SiteBlock',
      before: 'FencedCode',
      parse(context, line) {
        const rule = RULE_BY_CHARACTER.get(line.next);
        return rule ? rule.parse(context, line) : false;
      },
      endLeaf: (context, line) => RULE_BY_CHARACTER.get(line.next)?.interrupts?.(context, line) ?? false,
    },
  ],
};
