/** A test gives its subject wrong input on purpose. */
import { anyWord, pattern } from '../engine/common/patterns.ts';
import type { Page } from '../formats/safety/place.ts';
import type { Range } from './ranges.ts';

const TEST_FILE = /(?:^|[/\\._-])(?:tests?|specs?|__tests__)[/\\._-]|[a-z]Tests?\.\w+$/;
const WRONG_INPUT = anyWord(String.raw`
  typo spell invalid wrong bad bogus unknown unrecogni non-?exist not.?exist did.you.mean suggest fuzzy
`);
const SPEAKS_OF_WRONG_INPUT = new RegExp(pattern`${WRONG_INPUT}`, 'i');
/** The test's name, or the call that the string is an argument of. */
const LINES_ABOVE = 2;
const LONGEST_LINE = 300;

/** For a string at `path`, which is within its project. */
export function mayBeWrongOnPurpose(path: string | undefined, page: Page, { start, end }: Range): boolean {
  if (path === undefined || !TEST_FILE.test(path)) return false;
  const row = page.rowAt(start);
  const from = Math.max(page.lines[Math.max(0, row - LINES_ABOVE)].start, start - LONGEST_LINE);
  const to = Math.min(page.lines[row].end, end + LONGEST_LINE);
  return SPEAKS_OF_WRONG_INPUT.test(`${page.text.slice(from, start)} ${page.text.slice(end, to)}`);
}
