// What the block parsers need of Lezer's lines.
import type { BlockContext, Line } from '@lezer/markdown';

/** The line after its indentation and the marks of the blocks that it is in. */
export function restOf(line: Line): string {
  return line.text.slice(line.pos).trimEnd();
}

/** Whether the line is still in every block that is open. Lezer's types leave `depth` out. */
export function isInside(context: BlockContext, line: Line): boolean {
  return (line as Line & { depth: number }).depth >= context.depth;
}

/** Moves on, and returns whether there is a line in the same block. */
export function nextLineInside(context: BlockContext, line: Line): boolean {
  return context.nextLine() && isInside(context, line);
}

/** Adds a node for a part of the line. The offsets count in `restOf(line)`. */
export function addPart(context: BlockContext, line: Line, name: string, start: number, end: number): void {
  const origin = context.lineStart + line.pos;
  if (start < end) context.addElement(context.elt(name, origin + start, origin + end));
}
