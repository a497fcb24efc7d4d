import type { Parser, Tree } from '@lezer/common';
import type { Range } from '../../engine/span.ts';
import type { Task } from '../../engine/task.ts';
import { hashAt } from '../core/cuts.ts';
import { afterLineBreak, lineEnd } from '../core/lines.ts';
import type { SegmentEnd, SegmentReader } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { parseWindow } from './parse-window.ts';
import { findCut, type CutRules } from './tree-cut.ts';

export interface TreeLanguage extends CutRules {
  readonly parser: Parser;
  /** Reads the nodes that start within `range`. */
  extract(sink: Sink, text: string, tree: Tree, range: Range): Task<void>;
  /** A simpler reader for the stretches that the parser gives up on. Without one they are skipped. */
  readonly fallback?: SegmentReader<unknown>;
}

export interface TreeState {
  readonly prefix: string;
  /** How many segments in a row the parser gave up on. */
  readonly failures: number;
}

// An edit rereads one or two segments, at about a millisecond each.
const MIN_TARGET = 1536;
const MAX_TARGET = 4608;
/** Parsed past the target, so that the item which stands there is recognised. */
const OVERSHOOT = 64;

/** Reads a language with a Lezer grammar, a window at a time. No tree is kept. */
export function treeReader(language: TreeLanguage): SegmentReader<TreeState> {
  return {
    initial: { prefix: '', failures: 0 },
    *read(sink, source, start, { prefix, failures }) {
      const origin = start - prefix.length;
      let reach = start + MAX_TARGET;
      for (let length = targetLength(source, start); ; ) {
        const { tree, text } = yield* parseWindow(language.parser, prefix, source, start, length + OVERSHOOT);
        reach = Math.max(reach, origin + text.length, start + length + OVERSHOOT);
        if (!tree) return yield* giveUp(language, sink, source, { start, end: reach }, failures);
        const isLast = start + length + OVERSHOOT >= source.length;
        const cut = isLast ? { position: source.length - origin, prefix: '' } : findCut(language, tree, text, prefix.length, prefix.length + length);
        if (cut) {
          yield* language.extract(sink.from(origin), text, tree, { start: prefix.length, end: cut.position });
          return { end: origin + cut.position, reach, state: { prefix: cut.prefix, failures: 0 } };
        }
        length = Math.max(length * 4, tree.length + MIN_TARGET);
      }
    },
  };
}

/** The distance to the line with the lowest hash in the target range, which nearby starts agree on. */
function targetLength(source: string, start: number): number {
  if (source.length - start <= MAX_TARGET) return MAX_TARGET;
  const window = source.slice(start, start + MAX_TARGET);
  let best = MAX_TARGET;
  let lowestHash = Infinity;
  for (let end = lineEnd(window, MIN_TARGET); end < window.length; end = lineEnd(window, end + 1)) {
    const hash = hashAt(source, start + end);
    if (hash < lowestHash) [best, lowestHash] = [end, hash];
  }
  return best;
}

/** Leaves the parser out for a stretch that doubles with each failure in a row, so hopeless input costs few attempts. */
function* giveUp(language: TreeLanguage, sink: Sink, source: string, seen: Range, failures: number): Task<SegmentEnd<TreeState>> {
  const { fallback } = language;
  if (deepestNesting(source.slice(seen.start, seen.end)) > sink.limits.maxNesting) sink.skipTooDeep(seen.start);
  else sink.skip(seen.start, `The parser is too slow on this part, so ${fallback ? 'its identifiers were' : 'it was'} not checked.`);

  const stop = Math.min(source.length, seen.start + MAX_TARGET * 2 ** failures);
  let end = fallback ? seen.start : afterLineBreak(source, lineEnd(source, stop));
  let reach = seen.end;
  for (let state = fallback?.initial; fallback && end < stop; yield) {
    const segment = yield* fallback.read(sink, source, end, state);
    ({ end, state } = segment);
    reach = Math.max(reach, segment.reach);
  }
  return { end, reach, state: { prefix: language.preamble ?? '', failures: failures + 1 } };
}

/** A rough count, only for choosing the right notice. */
function deepestNesting(text: string): number {
  let depth = 0;
  let deepest = 0;
  for (const [mark] of text.slice(0, 65_536).matchAll(/[([{)\]}]|<\/|\/>|<(?=\w+>)/g)) {
    depth = '([{<'.includes(mark) ? depth + 1 : Math.max(0, depth - 1);
    deepest = Math.max(deepest, depth);
  }
  return deepest;
}
