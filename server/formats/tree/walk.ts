import type { Tree, TreeCursor } from '@lezer/common';
import type { Range } from '../../engine/text/span.ts';
import type { Task } from '../../engine/common/task.ts';
import type { Sink } from '../core/sink.ts';

export interface Visitor {
  /** Returns false to leave the node's children out. */
  enter(cursor: TreeCursor, parent: string): boolean | void;
  leave?(cursor: TreeCursor): void;
}

const OPENERS = new Set(['(', '[', '{', 'OpenTag', 'JSXOpenTag', 'InterpolationStart']);
const NODES_PER_PAUSE = 2000;

/** Visits the nodes that start within `range`, without recursion, and skips what is nested past the limit. */
export function* walk(sink: Sink, tree: Tree, range: Range, visitor: Visitor): Task<void> {
  const cursor = tree.cursor();
  const parents: string[] = [];
  /** For each parent, how many brackets were open where it began. */
  const outerNestings: number[] = [];
  let nesting = 0;
  for (let count = 1; cursor.from < range.end; count++) {
    const { name } = cursor;
    const isOpener = OPENERS.has(name);
    if (isOpener) nesting = (outerNestings.at(-1) ?? 0) + 1;
    const isTooDeep = isOpener && nesting > sink.limits.maxNesting;
    if (isTooDeep) sink.skipTooDeep(Math.max(range.start, cursor.from));
    const parent = parents[parents.length - 1] ?? '';
    const enters = !isTooDeep && (cursor.from < range.start || visitor.enter(cursor, parent) !== false);
    if (count % NODES_PER_PAUSE === 0) yield;
    if (enters && cursor.firstChild()) {
      parents.push(name);
      outerNestings.push(nesting);
      continue;
    }
    for (let leavesParent = isTooDeep; leavesParent || !cursor.nextSibling(); leavesParent = false) {
      if (!cursor.parent()) return;
      parents.pop();
      nesting = outerNestings.pop() ?? 0;
      visitor.leave?.(cursor);
    }
  }
}
