/** A rename by spelling cannot tell whose name it is. These are the uses that may be of another's. */
import { anyOf } from '../engine/common/patterns.ts';
import type { Page } from '../formats/safety/place.ts';
import type { Range } from './ranges.ts';

const REACH = 200;
/** A member of anything but the object that is being defined. `...name` spreads, and `a..b` is a range. */
const MEMBER_OF_ANOTHER = /(?<!(?:^|[^\w.>])(?:this|self|Self|cls|static)\s{0,40}\??)(?:(?<!\.)\.|->|::)\$?$/;
const IMPORT = anyOf({
  statement: /^\s*(?:import|from|use|using)\s+[^\s(=]/,
  call: /\b(?:require|library)\s*\(/,
  docTag: /@(?:import\w*|useDynLib) /,
  passedOn: /^\s*export\b.*\bfrom\b/,
});
/** `call(name=1)`, and not the default value in `def call(name=1)`. */
const BEFORE_ARGUMENT = /^(?!\s*(?:async )?(?:def|function|fun)\b).*[(,]\s*$/;
const AFTER_NAMED_ARGUMENT = /^=(?![=>])/;

export function mayBeDefinedElsewhere(page: Page, { start, end }: Range): boolean {
  const line = page.lines[page.rowAt(start)];
  const before = page.text.slice(Math.max(line.start, start - REACH), start);
  const after = page.text.slice(end, Math.min(line.end, end + REACH));
  const isNamedArgument = BEFORE_ARGUMENT.test(before) && AFTER_NAMED_ARGUMENT.test(after);
  return isNamedArgument || MEMBER_OF_ANOTHER.test(before) || IMPORT.test(before + after);
}
