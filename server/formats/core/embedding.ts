/** A format with parts of another language in it: a template's code, or the documentation between Perl's. */
import type { Task } from '../../engine/common/task.ts';
import type { Range } from '../../engine/text/span.ts';
import type { Format, ReadLimits, Reading, Span } from '../format.ts';
import { changeBetween } from './change.ts';
import { suspectsIn } from './second-look.ts';
import { Sink } from './sink.ts';

export interface Embedding {
  /** Global. It must not search far for a closer that is missing. */
  readonly parts: RegExp;
  /** What the outer format sees in place of each character of a part. */
  readonly filler: string;
  read(sink: Sink, source: string, part: Range): Task<void> | void;
}

const PARTS_PER_PAUSE = 200;
const inOrder = (spans: readonly Span[]): Span[] => spans.toSorted((a, b) => a.start - b.start);

/** The parts are read again at every edit, and the outer format rereads only what changed. */
export function withEmbedded(outer: Format, { parts, filler, read: readPart }: Embedding): Format {
  function* read(source: string, limits: ReadLimits, earlier?: { text: string; reading: Reading }): Task<Reading> {
    const sink = new Sink(limits, 0);
    let count = 0;
    for (const { 0: part, index: start } of source.matchAll(parts)) {
      yield* readPart(sink, source, { start, end: start + part.length }) ?? [];
      if (++count % PARTS_PER_PAUSE === 0) yield;
    }
    const text = source.replace(parts, (part) => part.replace(/[^\r\n]/g, filler));
    const reading = yield* earlier
      ? earlier.reading.reread(text, changeBetween(earlier.text, text))
      : outer.read(text, limits);
    return {
      spans: inOrder([...reading.spans, ...sink.collected.spans]),
      notices: reading.notices,
      usesWord: (word) => reading.usesWord(word),
      occurrences: (identifier) => reading.occurrences(identifier),
      *secondLook(look) {
        const inParts = suspectsIn(source, sink.collected, { ...look, isCode: false });
        return inOrder([...(yield* reading.secondLook(look)), ...inParts]);
      },
      reread: (edited) => read(edited, limits, { text, reading }),
    };
  }
  return { ...outer, read: (source, limits) => read(source, limits) };
}
