import type { Parser, Tree } from '@lezer/common';
import type { Task } from '../../engine/common/task.ts';
import type { Range } from '../../engine/text/span.ts';
import { hashAt } from '../core/cuts.ts';
import { afterLineBreak, lineEnd } from '../core/lines.ts';
import type { SegmentEnd, SegmentReader } from '../core/segments.ts';
import type { Sink } from '../core/sink.ts';
import { parseWindow } from './parse-window.ts';
import { type CutRules, findCut } from './tree-cut.ts';

export interface TreeLanguage extends CutRules {
  readonly parser: Parser;
  /** Reads the nodes that start within `range`. */
  extract(sink: Sink, text: string, tree: Tree, range: Range): Task<void>;
  /** A simpler reader for the stretches that the parser gives up on. Without one they are skipped. */
  readonly fallback?: SegmentReader<unknown>;
}

export interface TreeState {
  readonly prefix: string;
  /** Steps spent beyond the usual, and not yet made up for by easier text. */
  readonly excessSteps: number;
  /** How often the parser gave up since it was last free of excess steps. */
  readonly failures: number;
}

// An edit rereads one or two segments, at about a millisecond each.
const MIN_TARGET = 1024;
const MAX_TARGET = 3072;
/** Parsed past the target, so that the item which stands there is recognised. */
const OVERSHOOT = 64;
/** Real code takes a quarter of a step per character, and minified code half a step. */
const USUAL_STEPS_PER_CHARACTER = 0.6;
/** About a fifth of a second. */
const MAX_EXCESS_STEPS = 100_000;
/** What the parser may spend on another try after giving up: a few ordinary segments' worth. */
const RETRY_STEPS = 5000;

/** Reads a language with a Lezer grammar, a window at a time. No tree is kept. */
export function treeReader(language: TreeLanguage): SegmentReader<TreeState> {
  const { parser } = language;
  return {
    initial: { prefix: '', excessSteps: 0, failures: 0 },
    *read(sink, source, start, { prefix, excessSteps, failures }) {
      const origin = start - prefix.length;
      let reach = start + MAX_TARGET;
      for (let length = targetLength(source, start); ;) {
        const { tree, text, cost } = yield* parseWindow(
          parser,
          prefix,
          source,
          start,
          length + OVERSHOOT,
          sink.limits.maxNesting,
        );
        reach = Math.max(reach, origin + text.length, start + length + OVERSHOOT);
        excessSteps += Math.round(cost);
        if (!tree || excessSteps > MAX_EXCESS_STEPS)
          return yield* giveUp(language, sink, source, { start, end: reach }, excessSteps, failures);
        const isLast = start + length + OVERSHOOT >= source.length;
        const cut = isLast
          ? { position: source.length - origin, prefix: '' }
          : findCut(language, tree, text, prefix.length, prefix.length + length);
        if (cut) {
          yield* language.extract(sink.from(origin), text, tree, { start: prefix.length, end: cut.position });
          const usualSteps = Math.round((cut.position - prefix.length) * USUAL_STEPS_PER_CHARACTER);
          excessSteps = Math.max(0, excessSteps - usualSteps);
          return {
            end: origin + cut.position,
            reach,
            state: { prefix: cut.prefix, excessSteps, failures: excessSteps > 0 ? failures : 0 },
          };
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

/** Leaves the parser out for a stretch that grows fourfold with each failure, so hopeless input costs few attempts. */
function* giveUp(
  language: TreeLanguage,
  sink: Sink,
  source: string,
  seen: Range,
  excessSteps: number,
  failures: number,
): Task<SegmentEnd<TreeState>> {
  const { fallback } = language;
  const isTooDeep = deepestNesting(source.slice(seen.start, seen.end)) > sink.limits.maxNesting;
  const unchecked = fallback ? 'its identifiers were' : 'it was';
  if (isTooDeep) sink.skipTooDeep(seen.start);
  else sink.skip(seen.start, `The parser is too slow on this part, so ${unchecked} not checked.`);

  const stop = Math.min(source.length, seen.start + MAX_TARGET * 4 ** failures);
  let end = fallback ? seen.start : afterLineBreak(source, lineEnd(source, stop));
  let reach = seen.end;
  let state = fallback?.initial;
  while (fallback && end < stop) {
    const segment = yield* fallback.read(sink, source, end, state);
    ({ end, state } = segment);
    reach = Math.max(reach, segment.reach);
    yield;
  }
  return {
    end,
    reach,
    state: {
      prefix: language.preamble ?? '',
      excessSteps: Math.min(excessSteps, MAX_EXCESS_STEPS - RETRY_STEPS),
      failures: failures + 1,
    },
  };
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
