// Tells a plain comment, which only people read, from one that a tool or a test reads too.
import { anyOf, anyWord, pattern, wordSet } from '../../engine/common/patterns.ts';
import type { SafetyTest } from './place.ts';
import { isRunningText } from './running-text.ts';

/** Labels and doc tags that are followed by words for people. */
const HUMAN_LABELS = wordSet(`
  todo fixme xxx hack bug note notes nb warning important caution attention safety deprecated see summary brief details
  description remark remarks param parameter parameters tparam typeparam arg args argument arguments property prop
  attributes return returns retval yields throw throws raises exception pre post apinote implnote implspec
`);
/** `CHECK-NEXT:`, `Output:`, `TODO(ada):`, `@param`, `:returns:`. */
const LABEL = /^(?:[@\\:](?<tag>[A-Za-z][\w-]*)|(?<label>[A-Za-z][\w.-]*)(?:\([^()]*\))?:)/;
const RESULT = anyWord(String.raw`outputs? results? prints? expect\w* stdout stderr usage`);
/** All that follows such a line in its comment may be compared with what a program prints. */
const ANNOUNCEMENT = new RegExp(pattern`^(?:\w+[ -])?${RESULT} ?(?::|$)`, 'i');
const TOOL_OPENING = anyOf(
  {
    sign: /^[^\p{L}\d("“‘'`*_[<{•@\\:.-]/u, // => 3, ~ ERROR, # Heading
    dashedName: /^(?:expect\w*|dg|ts)-\w/, // expected-error
    shouted: /^(?:ERROR|WARN|CHECK|RUN|ASSERT|EXPECT\w*)\b/, // ERROR no such name
  },
  'u',
);

export function announcesOutput(line: string): boolean {
  return ANNOUNCEMENT.test(line);
}

/** Whether a line, given without its marker, opens as sentences for people do. */
export function opensPlainly(line: string): boolean {
  const { tag, label } = LABEL.exec(line)?.groups ?? {};
  const name = tag ?? label;
  if (name !== undefined) return HUMAN_LABELS.has(name.toLowerCase());
  return !TOOL_OPENING.test(line);
}

/** For a paragraph whose lines all open plainly. */
export const isSafeInComment: SafetyTest = (place) => isRunningText(place, place.passage.start);
