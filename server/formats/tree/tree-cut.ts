// A segment may end between two items of a container at any depth. The next is parsed behind a prefix made of the
// headers of the containers still open, such as `class Shop {` and `checkOut() {`, so one huge class costs no more than
// many small ones.
import type { SyntaxNode, Tree } from '@lezer/common';
import { isLineBreak, skipSpaces, skipSpacesBack, startsLine } from '../core/lines.ts';
import { detach } from '../core/span-content.ts';

export interface CutRules {
  /** Nodes whose children can be parsed from any one onwards. The top node always is one. */
  readonly containers: ReadonlySet<string>;
  /**
   * Containers whose items are always indented. Where they are not, a closing brace is missing, and the container is
   * dropped.
   */
  readonly blocks?: ReadonlySet<string>;
  /** Whether indentation is syntax, so that a cut must be at the start of a line. */
  readonly indented?: boolean;
  /** What the prefix starts with. */
  readonly preamble?: string;
  /** Where a container's header ends; by default, after its first child. */
  headerEnd?(container: SyntaxNode): number;
  canCutBefore?(item: SyntaxNode, text: string): boolean;
  /** Makes the prefix for a parser that copes with closers that were never opened, and so needs few headers. */
  prefixFor?(openContainers: readonly SyntaxNode[], text: string): string;
}

export interface Cut {
  readonly position: number;
  readonly prefix: string;
}

/** Every segment parses its prefix again, so a cut deeper than this costs more than it saves. */
const MAX_PREFIX = 1500;
/** Bounds the search for the start of a line in minified code. */
const MAX_COLUMN = 200;

interface Header {
  readonly text: string;
  readonly start: number;
  readonly isBlock: boolean;
}

/** The last cut after `start` and not after `target`. */
export function findCut(rules: CutRules, tree: Tree, text: string, start: number, target: number): Cut | undefined {
  let best: { position: number; depth: number } | undefined;
  const headers: Header[] = [];
  const containers: SyntaxNode[] = [];
  let prefixLength = 0;
  let owner: SyntaxNode | undefined;
  for (let node: SyntaxNode | null = tree.topNode; node; node = node.childBefore(target)) {
    if (owner && !rules.containers.has(node.name)) continue;
    const headerEnd = owner ? (rules.headerEnd?.(node) ?? node.firstChild?.to ?? node.to) : 0;
    if (owner) containers.push(node);
    if (owner && !rules.prefixFor) {
      prefixLength += headerEnd - owner.from;
      if (prefixLength > MAX_PREFIX) break;
      headers.push({
        text: `${marginBefore(text, owner.from)}${text.slice(owner.from, headerEnd)}\n`,
        start: owner.from,
        isBlock: rules.blocks?.has(node.name) ?? false,
      });
    }
    owner = node.childBefore(target) ?? undefined;
    if (!owner) break;
    const position = cutBefore(rules, text, owner, Math.max(start, headerEnd - 1));
    if (position !== undefined) best = { position, depth: containers.length };
  }
  if (!best) return undefined;
  const openHeaders =
    rules.prefixFor?.(containers.slice(0, best.depth), text) ??
    joinHeaders(text, headers.slice(0, best.depth), best.position);
  return { position: best.position, prefix: detach((rules.preamble ?? '') + openHeaders) };
}

/**
 * Leaves out the blocks that the indentation shows to have ended, so a missing brace does not change every prefix after
 * it.
 */
function joinHeaders(text: string, headers: readonly Header[], position: number): string {
  let prefix = '';
  let innerIndent = startsLine(text, position) ? indentOfLine(text, position) : Infinity;
  for (const header of headers.toReversed()) {
    const indent = indentOfLine(text, header.start);
    if (header.isBlock && indent >= innerIndent) continue;
    prefix = header.text + prefix;
    if (startsLine(text, header.start)) innerIndent = Math.min(innerIndent, indent);
  }
  return prefix;
}

function cutBefore(rules: CutRules, text: string, last: SyntaxNode, after: number): number | undefined {
  for (let item: SyntaxNode | null = last; item && item.from > after; item = item.prevSibling) {
    const isFirstOnLine = startsLine(text, item.from);
    const isItem = rules.canCutBefore?.(item, text) ?? /^[A-Z]/.test(item.name);
    if (!isItem || (!isFirstOnLine && (rules.indented || isComment(item)))) continue;
    if (continuesComment(item, text)) continue;
    const position = isFirstOnLine ? skipSpacesBack(text, item.from) : item.from;
    return position > after ? position : undefined;
  }
  return undefined;
}

/** Consecutive line comments are one span. */
function continuesComment(item: SyntaxNode, text: string): boolean {
  const previous = item.prevSibling;
  if (!isComment(item) || !previous || !isComment(previous)) return false;
  const followsBlankLine = /\n\s*\n|\r\r/.test(text.slice(previous.to - 1, item.from));
  return !followsBlankLine;
}

function isComment(node: SyntaxNode): boolean {
  return node.name.endsWith('Comment');
}

function lineStart(text: string, position: number): number {
  let start = position;
  while (start > 0 && position - start < MAX_COLUMN && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

function indentOfLine(text: string, position: number): number {
  const start = lineStart(text, position);
  return skipSpaces(text, start) - start;
}

/** White space that puts a header in the column where it stood. */
function marginBefore(text: string, position: number): string {
  const start = lineStart(text, position);
  return position - start < MAX_COLUMN ? text.slice(start, position).replace(/[^\t]/g, ' ') : '';
}
