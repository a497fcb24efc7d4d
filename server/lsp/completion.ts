import {
  CompletionItemKind,
  type CompletionList,
  type CompletionParams,
  CompletionTriggerKind,
} from 'vscode-languageserver/node';
import { type Range, extentOf } from '../checker/ranges.ts';
import { completions } from '../checker/words/word-queries.ts';
import type { OpenDocument } from './open-document.ts';

const MOST_ITEMS = 30;
/** Enough for a word and two more on either side. */
const REACH = 100;
/** `rec*ve`, but not `*very`. */
const HAS_WILDCARD = /^\p{L}[^*]*\*/u;
/** A line that ends as in `this is *very `. */
const OPEN_EMPHASIS = /(?:^|\s)\*+\p{L}[^*\r\n]*$/u;
/** `free*` is far more often a footnote's mark than a pattern. */
const ENDS_IN_STAR = /\*['’]*$|\*['’]s$/u;

const withoutStars = (text: string): string => text.replaceAll('*', '');

/** The word with wildcards around an offset. One that starts with `*` is emphasis, and so is one that closes it. */
function patternAt(text: string, offset: number): Range | undefined {
  const before = text.slice(Math.max(0, offset - REACH), offset);
  const head = /[\p{L}'’*]*$/u.exec(before)?.[0] ?? '';
  const tail = /^[\p{L}'’*]*/u.exec(text.slice(offset, offset + REACH))?.[0] ?? '';
  const pattern = head + tail;
  const earlier = before.slice(0, before.length - head.length);
  const closesEmphasis = pattern.endsWith('*') && OPEN_EMPHASIS.test(earlier);
  if (!HAS_WILDCARD.test(pattern) || closesEmphasis) return undefined;
  return { start: offset - head.length, end: offset + tail.length };
}

export async function complete(document: OpenDocument, params: CompletionParams): Promise<CompletionList | null> {
  const { position } = params;
  const { source } = document;
  const { text } = source;
  const range = patternAt(text, source.offsetsOf({ start: position, end: position }).start);
  if (!range) return null;
  const pattern = text.slice(range.start, range.end);
  const isAskedFor = (params.context?.triggerKind ?? CompletionTriggerKind.Invoked) === CompletionTriggerKind.Invoked;
  // A list that opened by itself would take the next Enter.
  if (!isAskedFor && ENDS_IN_STAR.test(pattern)) return null;
  const checked = await document.checked();
  if (!checked?.profile?.settings.completion) return null;
  const span = checked.report.spans.findLast(({ start }) => start <= range.start);
  if (span?.kind !== 'prose' && span?.kind !== 'comment') return null;
  const isInSpan = withoutStars(span.text).includes(withoutStars(pattern)) && extentOf(span).end >= range.start;
  if (!isInSpan) return null;
  const context = {
    before: text.slice(Math.max(span.start, range.start - REACH), range.start),
    after: text.slice(range.end, range.end + REACH).split(/\n\s*\n/)[0],
  };
  const items = completions(checked.profile.speller, pattern, context)
    .slice(0, MOST_ITEMS)
    .map((word, rank) => ({
      label: word,
      kind: CompletionItemKind.Text,
      // Editors filter by what was typed, which no match resembles.
      filterText: pattern,
      sortText: String(rank).padStart(2, '0'),
      textEdit: { range: source.rangeOf(range), newText: word },
    }));
  return { isIncomplete: true, items };
}
