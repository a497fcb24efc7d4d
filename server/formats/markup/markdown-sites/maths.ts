// LaTeX's environments for maths, which MyST, Quarto and MathJax take without dollars around them.
import type { BlockContext, Line } from '@lezer/markdown';
import { anyWord, pattern } from '../../../engine/common/patterns.ts';
import { addPart, nextLineInside, restOf } from './lines.ts';

const NAME = anyWord(`
  equation align aligned alignat flalign gather multline eqnarray displaymath split cases array [pbBvV]?matrix
  tikzpicture tikzcd
`);
export const MATHS_ENVIRONMENT = pattern`^\\begin\{(?<name>${NAME}\*?)\}`;

/** A blank line ends it too, so one that is never closed hides one paragraph at most. */
export function skipMathsEnvironment(context: BlockContext, line: Line): boolean {
  const name = MATHS_ENVIRONMENT.exec(restOf(line))?.groups?.name;
  if (name === undefined) return false;
  const closer = `\\end{${name}}`;
  while (!line.text.includes(closer, line.pos)) {
    if (!nextLineInside(context, line) || line.next < 0) return true;
  }
  // Text may follow on the same line.
  const end = line.text.indexOf(closer, line.pos) + closer.length;
  addPart(context, line, 'Title', end - line.pos, restOf(line).length);
  context.nextLine();
  return true;
}
