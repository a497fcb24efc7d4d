// Blocks whose content is indented under their first line, which CommonMark would take for code.
import type { BlockContext, Line } from '@lezer/markdown';
import { anyOf } from '../../../engine/common/patterns.ts';
import { isProseBlock } from '../../safety/enclosures.ts';
import { inputOf } from '../markdown-input.ts';
import { addPart, restOf } from './lines.ts';

const CONTENT_INDENT = 4;
export const ADMONITION = anyOf(
  {
    admonition: /^(?:!!!|\?\?\?\+?)(?: +(?=["\p{L}])|(?=[a-z]))/u, // !!! note, ???+ tip
    tab: /^===[!+]{0,2} +(?=["'])/, // === "Linux"
  },
  'u',
);
/** The type, and the classes that place the block. */
const CLASSES = /^(?:(?<type>[a-z][\w-]*)(?: +|$))?(?:(?:inline|end)(?: +|$))*/;
const QUOTED_TITLE = /^(?<classes>[\w -]*)(?<quote>["']).*\k<quote>$/;
const DEFINITION = anyOf({ footnote: /^\[\^[^\s[\]]+\]:/, definition: /^: +\S/ });

/** The indentation of the content, counted from that of the block around it. */
const contentIndent = (line: Line): number => line.indent - line.baseIndent + CONTENT_INDENT;

export function continuesIndented(_context: BlockContext, line: Line, indent: number): boolean {
  if (line.next >= 0 && line.indent < line.baseIndent + indent) return false;
  line.moveBaseColumn(line.baseIndent + indent);
  return true;
}

/** The admonitions and tabs of MkDocs. */
export function parseAdmonition(context: BlockContext, line: Line): boolean {
  const text = restOf(line);
  const marker = ADMONITION.exec(text)?.[0];
  if (!marker) return false;
  const header = text.slice(marker.length);
  const classes = CLASSES.exec(header);
  const isProse = marker[0] === '=' || isProseBlock(classes?.groups?.type ?? '');
  context.startComposite(isProse ? 'IndentedProse' : 'Indented', line.pos, contentIndent(line));
  const quoted = QUOTED_TITLE.exec(header)?.groups;
  if (quoted) addPart(context, line, 'Title', marker.length + quoted.classes.length + 1, text.length - 1);
  else addPart(context, line, 'Title', marker.length + (classes?.[0].length ?? 0), text.length);
  context.nextLine();
  return true;
}

/** A footnote or a definition. Its first line is then read as it would be without this, mark and all. */
export function parseDefinition(context: BlockContext, line: Line): false | null {
  const input = inputOf(context);
  if (input.lastDefinition === context.lineStart || !DEFINITION.test(restOf(line))) return false;
  input.lastDefinition = context.lineStart;
  context.startComposite('IndentedProse', line.pos, CONTENT_INDENT);
  return null;
}
