import { readListingIn } from './listings.ts';
import type { SyntaxNode, Tree } from '@lezer/common';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import { readMarkupComment } from '../code/comments.ts';
import { lineEnd, linesOf, prefixLength, wrapsBetween } from '../core/lines.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { isSafeInMarkdown } from '../safety/markup.ts';
import { declareLanguage } from './declared-language.ts';
import { readFrontMatter } from './front-matter.ts';
import { parseBlocks } from './markdown-blocks.ts';
import { CLOSING_TAG_REACH, readInline, readLinkTitle } from './markdown-inline.ts';
import { readShownArguments } from './markdown-sites/arguments.ts';
import { readOptions } from './markdown-sites/options.ts';

interface State {
  readonly isTop: boolean;
  readonly language: string | undefined;
}

const TASK_MARKER = /^\[[ xX]\](?=\s)/;
const CALLOUT = /^\[![\w|-]{1,40}\](?![([])/;
/** After the fence: `python`, `{r}`, `{.lua}`, `{code-block} c`. */
const FENCE_LANGUAGE = /^ *(?:\{[\w-]*code[\w-]*\} *|\{\.?)?([\w+#-]+)/;
const FENCE_REACH = 60;
const QUOTE_MARKS = /^[ \t>]*/;

export const markdown: Format = markdownFormat(false);
export const mdx: Format = markdownFormat(true);

function markdownFormat(isMdx: boolean): Format {
  return segmentedFormat<State>({
    initial: { isTop: true, language: undefined },
    *read(sink, source, start, { isTop, language }) {
      const frontMatter = isTop ? readFrontMatter(sink, source, start) : undefined;
      if (frontMatter && frontMatter.end > start) {
        declareLanguage(sink, 0, frontMatter.language);
        const state = { isTop: false, language: frontMatter.language };
        return { end: frontMatter.end, reach: frontMatter.reach, state };
      }
      if (isTop && source[start] === '\uFEFF') start++;
      const { tree, end, reach } = yield* parseBlocks(source, start, sink.limits.maxNesting, isMdx);
      yield* readBlocks(sink.from(start), source.slice(start, end + CLOSING_TAG_REACH), tree, isMdx);
      declareLanguage(sink, 0, language);
      const furthest = Math.max(reach, end + CLOSING_TAG_REACH, frontMatter?.reach ?? start);
      return { end, reach: furthest, state: { isTop: false, language } };
    },
  });
}

function* readBlocks(sink: Sink, text: string, tree: Tree, isMdx: boolean): Task<void> {
  let quotedUntil = 0;
  /** The end of the blocks whose paragraphs may be terms, cells or anything else. */
  let unsafeUntil = 0;
  /** That of the last fence. */
  let language = '';
  let steps = 0;
  for (const cursor = tree.cursor(); cursor.next();) {
    const { name, from, to } = cursor;
    if (name === 'Blockquote') quotedUntil = Math.max(quotedUntil, to);
    else if (name === 'Directive' || name === 'Indented') unsafeUntil = Math.max(unsafeUntil, to);
    else if (name === 'Fence') language = FENCE_LANGUAGE.exec(text.slice(to, to + FENCE_REACH))?.[1] ?? '';
    else if (name === 'Listing') readListingIn(sink, text, { start: from, end: to }, language);
    else if (name === 'CodeBlock') sink.addListing(from, to);
    else if (name === 'TooDeep') sink.skipTooDeep(from);
    else if (name === 'LinkTitle') readLinkTitle(sink, text, from, to);
    else if (name === 'CommentBlock') readMarkupComment(sink, text, from, to);
    else if (name === 'Options') readOptions(sink, text, cursor.node.getChildren('OptionLine'));
    else if (name === 'Attributes') readShownArguments(sink, text, from, to);
    const content = inlineContent(text, name, cursor);
    if (content) {
      const isQuoted = from < quotedUntil;
      const start = isQuoted ? calloutTitleEnd(text, content) : content.start;
      if (start > content.start)
        yield* readInline(sink, text, { start: content.start, end: start, wraps: [], safety: undefined }, isMdx);
      const wraps = isQuoted ? quoteWraps(text, { start, end: content.end }) : [];
      const safety = name === 'Paragraph' && from >= unsafeUntil ? isSafeInMarkdown : undefined;
      yield* readInline(sink, text, { start, end: content.end, wraps, safety }, isMdx);
    }
    steps++;
    if (steps % 256 === 0) yield;
  }
}

/** A callout's first line is its title, which no sentence runs on from. */
function calloutTitleEnd(text: string, { start, end }: Range): number {
  return text.startsWith('[!', start) && CALLOUT.test(text.slice(start, end))
    ? Math.min(end, lineEnd(text, start))
    : start;
}

function inlineContent(
  text: string,
  name: string,
  block: { from: number; to: number; node: SyntaxNode },
): Range | undefined {
  const { from, to } = block;
  if (name === 'Paragraph') return { start: from + prefixLength(TASK_MARKER, text.slice(from, from + 4)), end: to };
  if (name === 'TableCell' || name === 'HTMLBlock' || name === 'Title') return { start: from, end: to };
  // A footnote of one word parses as a link reference, and is left with them.
  if (!name.includes('Heading')) return undefined;
  // Finding the marks in the tree is slow, and most headings have only the first.
  if (name.startsWith('ATX') && !text.slice(from, to).trimEnd().endsWith('#'))
    return { start: from + Number(name.at(-1)), end: to };
  const marks = block.node.getChildren('HeaderMark');
  return name.startsWith('ATX')
    ? { start: marks[0].to, end: marks[1]?.from ?? to }
    : { start: from, end: marks[0].from };
}

function quoteWraps(text: string, { start, end }: Range): Range[] {
  const lines = linesOf(text, start, end);
  const unquoted = lines.map((line) => ({
    start: line.start + prefixLength(QUOTE_MARKS, text.slice(line.start, line.end)),
    end: line.end,
  }));
  return wrapsBetween(unquoted);
}
