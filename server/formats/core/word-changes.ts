/** Puts a word into a span's source or takes one out, and leaves its markup and line breaks as they are. */
import type { Range, WordChange } from '../../engine/text/span.ts';
import type { Edit, Span } from '../format.ts';

/** What is asked of a span. */
export interface SourceMap extends Pick<Span, 'text' | 'sourceRange' | 'sourceFix'> {
  /** Whether a range of `text` stands in the source just as it reads. */
  isVerbatim(range: Range): boolean;
  /** `text` in the syntax of the place before an offset, or undefined. */
  encodedAt(offset: number, text: string): string | undefined;
}

const LETTER = /\p{L}/u;
const BLANK = /[ \t]/;

/** Beside the space and not beside a word, so that it lands outside the markup around either neighbour. */
function insertion(span: SourceMap, word: string, space: Range, within: Range): Edit | undefined {
  const { start, end } = span.sourceRange(space);
  const followsRange = within.start < space.start;
  const text = span.encodedAt(space.start, followsRange ? ` ${word}` : `${word} `);
  const at = followsRange ? start : end;
  return text === undefined ? undefined : { start: at, end: at, text };
}

/** The word with the space before it, and with the one after it. */
function waysToRemove({ text }: SourceMap, { start, end }: Range): Range[] {
  const ways: Range[] = [];
  // What would then open a line could be read as markup, unless it is a letter.
  const opensLine = /[\r\n]/.test(text.charAt(start - 1));
  const next = text.charAt(end + 1);
  if (BLANK.test(text.charAt(end)) && (opensLine ? LETTER : /\S/).test(next)) ways.push({ start, end: end + 1 });
  if (BLANK.test(text.charAt(start - 1)) && /\S/.test(text.charAt(start - 2))) ways.push({ start: start - 1, end });
  return ways;
}

function removal(span: SourceMap, places: readonly Range[], within: Range): Edit | undefined {
  const isInside = ({ start, end }: Range): boolean => within.start <= start && end <= within.end;
  const ways = places.flatMap((place) => waysToRemove(span, place)).filter((way) => span.isVerbatim(way));
  const way = ways.find(isInside) ?? ways[0];
  return way && { ...span.sourceRange(way), text: '' };
}

export function sourceChangeOf(span: SourceMap, change: WordChange, within: Range): Edit | undefined {
  if (change.type === 'insert') return insertion(span, change.word, change.space, within);
  if (change.type === 'remove') return removal(span, change.places, within);
  const text = span.sourceFix(change.place, change.word);
  return text === undefined ? undefined : { ...span.sourceRange(change.place), text };
}
