import type { Task } from '../common/task.ts';
import type { Analysis } from '../detect/analysis.ts';
import { DocumentCounts } from '../lookup/document-counts.ts';
import type { Passage } from '../lookup/passage.ts';
import type { PassageReader } from '../lookup/vocabulary.ts';
import type { SpanKind, SpanText } from '../text/span.ts';

export interface Entry extends SpanText {
  readonly passage: Passage;
  analysis: Analysis | undefined;
  /** How many spans of the document have this text. */
  uses: number;
}

/** Characters between pauses: about a millisecond. */
const SLICE = 5000;

/**
 * A document's passages and their counts, kept in step with its spans.
 * A passage is read once, for as long as it stays in the document.
 */
export class PassageStore {
  readonly counts = new DocumentCounts();
  private readonly byText = new Map<SpanKind, Map<string, Entry>>();
  /** At every pause, the counts hold exactly these two lists. */
  private head: Entry[] = [];
  private tail: Entry[] = [];
  /** Kept until an update ends, since they may only have moved. */
  private readonly released = new Set<Entry>();

  constructor(private readonly reader: PassageReader) {}

  /** Gives an entry for each span. It may be dropped at any pause. */
  *update(spans: readonly SpanText[]): Task<readonly Entry[]> {
    this.releaseChanged(spans);
    const { head, tail } = this;
    for (let work = 0; head.length + tail.length < spans.length;) {
      const entry = this.entryFor(spans[head.length]);
      entry.uses++;
      this.counts.add(entry.passage);
      head.push(entry);
      work += entry.text.length;
      if (work > SLICE) {
        yield;
        work = 0;
      }
    }
    for (const { uses, kind, text } of this.released) if (uses === 0) this.byText.get(kind)?.delete(text);
    this.released.clear();
    this.head = head.concat(tail);
    this.tail = [];
    return this.head;
  }

  private releaseChanged(spans: readonly SpanText[]): void {
    const old = this.head.concat(this.tail);
    const shorter = Math.min(old.length, spans.length);
    let before = 0;
    let after = 0;
    while (before < shorter && isSame(old[before], spans[before])) before++;
    while (before + after < shorter && isSame(old[old.length - 1 - after], spans[spans.length - 1 - after])) after++;
    for (const entry of old.slice(before, old.length - after)) {
      entry.uses--;
      this.counts.remove(entry.passage);
      this.released.add(entry);
    }
    this.head = old.slice(0, before);
    this.tail = old.slice(old.length - after);
  }

  private entryFor(span: SpanText): Entry {
    const { kind, text } = span;
    let ofKind = this.byText.get(kind);
    if (!ofKind) {
      ofKind = new Map();
      this.byText.set(kind, ofKind);
    }
    let entry = ofKind.get(text);
    if (!entry) {
      entry = { kind, text, passage: this.reader.read(span), analysis: undefined, uses: 0 };
      ofKind.set(text, entry);
    }
    return entry;
  }
}

function isSame(entry: Entry, span: SpanText): boolean {
  return entry.text === span.text && entry.kind === span.kind;
}
