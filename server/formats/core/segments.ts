// Every format reads a document as a chain of segments, each from a known state. A segment depends only on that state
// and on the source from its start to its `reach`, so after an edit the others are kept, and the result equals a fresh
// read.
import type { Task } from '../../engine/common/task.ts';
import { identifierWords } from '../../engine/text/identifier-words.ts';
import type { Range } from '../../engine/text/span.ts';
import type { Change, Format, ReadLimits, Reading, SecondLook, Span } from '../format.ts';
import { suspectsIn } from './second-look.ts';
import { HASH_REACH } from './cuts.ts';
import { lineNumberAt } from './lines.ts';
import { type Collected, Sink } from './sink.ts';
import { PlacedSpan, detach } from './span-content.ts';

export interface SegmentEnd<State> {
  /** Past the segment's start. */
  readonly end: number;
  /** How far the source was looked at. */
  readonly reach: number;
  readonly state: State;
}

export interface SegmentReader<State> {
  readonly initial: State;
  /** Must not change `state`, nor depend on the source before `start`. */
  read(sink: Sink, source: string, start: number, state: State): Task<SegmentEnd<State>>;
}

/** The part of a segment that does not depend on where it stands. */
interface SegmentContent<State> extends Collected {
  readonly length: number;
  readonly reach: number;
  readonly before: State;
  readonly after: State;
  /** The words of `names`, once asked for. */
  words: Set<string> | undefined;
  /** What the last second look found. */
  suspects: { readonly by: SecondLook['isSuspect']; readonly spans: readonly PlacedSpan[] } | undefined;
}

interface Segment<State> {
  readonly start: number;
  readonly content: SegmentContent<State>;
  readonly spans: readonly PlacedSpan[];
}

// Counts are carried over an edit while updating them is cheaper than counting again.
const MAX_CARRIED_WORDS = 4096;
const MAX_CARRIED_SEGMENTS = 16;

export function segmentedFormat<State>(reader: SegmentReader<State>): Format {
  return {
    read: (source, limits) =>
      new SegmentedReading(reader, limits, '', []).reread(source, { start: 0, oldEnd: 0, newEnd: source.length }),
  };
}

/** Reads all of a text that is embedded in a segment of another format. */
export function* readEmbedded<State>(reader: SegmentReader<State>, sink: Sink, text: string): Task<void> {
  let end = 0;
  let state = reader.initial;
  while (end < text.length) {
    ({ end, state } = yield* reader.read(sink, text, end, state));
    yield;
  }
}

class SegmentedReading<State> implements Reading {
  readonly spans: PlacedSpan[] = [];
  readonly notices: string[];
  readonly #reader: SegmentReader<State>;
  readonly #limits: ReadLimits;
  readonly #source: string;
  readonly #segments: readonly Segment<State>[];
  /** For each word asked about, how many segments use it. */
  readonly #wordCounts = new Map<string, number>();

  constructor(reader: SegmentReader<State>, limits: ReadLimits, source: string, segments: readonly Segment<State>[]) {
    this.#reader = reader;
    this.#limits = limits;
    this.#source = source;
    this.#segments = segments;
    const firstSkips = new Map<string, number>();
    for (const { start, content, spans } of segments) {
      for (const span of spans) this.spans.push(span);
      for (const { reason, position } of content.skips)
        if (!firstSkips.has(reason)) firstSkips.set(reason, start + position);
    }
    this.notices = [...firstSkips].map(([reason, position]) => `Line ${lineNumberAt(source, position)}: ${reason}`);
  }

  usesWord(word: string): boolean {
    let count = this.#wordCounts.get(word);
    if (count === undefined) {
      count = this.#countUsers(this.#segments, word);
      this.#wordCounts.set(detach(word), count);
    }
    return count > 0;
  }

  occurrences(identifier: string): Range[] {
    const found: Range[] = [];
    for (const { start, content } of this.#segments) {
      const { names } = content;
      for (let index = 0; index < names.length; index += 2) {
        const matches =
          names[index + 1] - names[index] === identifier.length &&
          this.#source.startsWith(identifier, start + names[index]);
        if (matches) found.push({ start: start + names[index], end: start + names[index + 1] });
      }
    }
    return found.sort((a, b) => a.start - b.start);
  }

  *secondLook(look: SecondLook): Task<Span[]> {
    const found: Span[] = [];
    for (const { start, content } of this.#segments) {
      if (found.length >= look.most) break;
      if (content.suspects?.by !== look.isSuspect) {
        const text = this.#source.slice(start, start + content.length);
        content.suspects = { by: look.isSuspect, spans: suspectsIn(text, content, look) };
        yield;
      }
      for (const span of content.suspects.spans) found.push(new PlacedSpan(start + span.start, span.content));
    }
    return found;
  }

  *reread(source: string, change: Change): Task<Reading> {
    const old = this.#segments;
    const shift = change.newEnd - change.oldEnd;
    let kept = 0;
    while (kept < old.length && old[kept].start + old[kept].content.reach < change.start) kept++;

    const added: Segment<State>[] = [];
    let position = old[kept]?.start ?? 0;
    let state = kept > 0 ? old[kept - 1].content.after : this.#reader.initial;
    const isOutdated = (segment: Segment<State>): boolean =>
      segment.start < change.oldEnd || segment.start + shift < position;
    const fitsHere = (segment: Segment<State>): boolean =>
      segment.start + shift === position && sameState(segment.content.before, state);
    let resumed = kept;
    while (position < source.length) {
      while (resumed < old.length && isOutdated(old[resumed])) resumed++;
      if (resumed < old.length && fitsHere(old[resumed])) break;
      const content = yield* this.#readSegment(source, position, state);
      added.push(place(position, content));
      position += content.length;
      state = content.after;
      yield;
    }
    if (position >= source.length) resumed = old.length;

    const moved = old
      .slice(resumed)
      .map((segment) => (shift === 0 ? segment : place(segment.start + shift, segment.content)));
    const next = new SegmentedReading(this.#reader, this.#limits, source, [...old.slice(0, kept), ...added, ...moved]);
    const removed = old.slice(kept, resumed);
    if (this.#wordCounts.size <= MAX_CARRIED_WORDS && added.length + removed.length <= MAX_CARRIED_SEGMENTS) {
      for (const [word, count] of this.#wordCounts) {
        const lost = this.#countUsers(removed, word);
        const gained = next.#countUsers(added, word);
        next.#wordCounts.set(word, count - lost + gained);
      }
    }
    return next;
  }

  *#readSegment(source: string, start: number, before: State): Task<SegmentContent<State>> {
    // Not `-start`: minus zero would make V8 store every offset as a float.
    const sink = new Sink(this.#limits, 0 - start);
    const { end, reach, state } = yield* this.#reader.read(sink, source, start, before);
    const { spans, names, skips, listings, leftAlone } = sink.collected;
    spans.sort((a, b) => a.start - b.start);
    return {
      spans,
      names,
      skips,
      listings,
      leftAlone,
      length: end - start,
      reach: Math.max(end, reach) + HASH_REACH - start,
      before,
      after: state,
      words: undefined,
      suspects: undefined,
    };
  }

  #countUsers(segments: readonly Segment<State>[], word: string): number {
    let count = 0;
    for (const { start, content } of segments) {
      if (content.names.length === 0) continue;
      content.words ??= wordsOf(detach(this.#source.slice(start, start + content.length)), content.names);
      if (content.words.has(word)) count++;
    }
    return count;
  }
}

function place<State>(start: number, content: SegmentContent<State>): Segment<State> {
  const spans = content.spans.map((span) => new PlacedSpan(start + span.start, span.content));
  return { start, content, spans };
}

function wordsOf(text: string, names: readonly number[]): Set<string> {
  const identifiers = new Set<string>();
  for (let index = 0; index < names.length; index += 2) identifiers.add(text.slice(names[index], names[index + 1]));
  const words = new Set<string>();
  for (const identifier of identifiers) {
    words.add(identifier.toLowerCase());
    if (/^[a-z]*$/.test(identifier)) continue;
    for (const { start, end } of identifierWords(identifier)) words.add(identifier.slice(start, end).toLowerCase());
  }
  return words;
}

/**
 * Deeper states count as different, which costs only a longer reread; it keeps cycles and long chains from overflowing
 * the stack.
 */
const MAX_DEPTH = 64;

/** Structural equality of two parser states. */
export function sameState(a: unknown, b: unknown, depth: number = 0): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlainData(a) || !isPlainData(b) || depth > MAX_DEPTH) return false;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => sameState(a[key], b[key], depth + 1));
}

function isPlainData(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !(value instanceof RegExp);
}
