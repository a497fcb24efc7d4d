import type { Task } from '../common/task.ts';
import { DocumentCounts } from '../lookup/document-counts.ts';
import type { SpanText } from '../text/span.ts';
import type { KnownPassage, PassageCache } from './passage-cache.ts';

/** Characters between pauses: about a millisecond. */
const SLICE = 5000;

/**
 * A document's passages and their counts, kept in step with its spans.
 * A passage is read once, for as long as it stays in the document.
 */
export class PassageStore {
  readonly counts = new DocumentCounts();
  /** At every pause, the counts hold exactly these two lists. */
  private head: KnownPassage[] = [];
  private tail: KnownPassage[] = [];
  /** By their text. They are kept until an update ends, since they may only have moved. */
  private readonly released = new Map<string, KnownPassage>();

  constructor(private readonly cache: PassageCache) {}

  /** Gives an entry for each span. It may be dropped at any pause. */
  *update(spans: readonly SpanText[]): Task<readonly KnownPassage[]> {
    this.releaseChanged(spans);
    const { head, tail } = this;
    for (let work = 0; head.length + tail.length < spans.length;) {
      const entry = this.entryFor(spans[head.length]);
      this.counts.add(entry.passage);
      head.push(entry);
      work += entry.passage.text.length;
      if (work > SLICE) {
        yield;
        work = 0;
      }
    }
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
      this.counts.remove(entry.passage);
      this.released.set(entry.passage.text, entry);
    }
    this.head = old.slice(0, before);
    this.tail = old.slice(old.length - after);
  }

  private entryFor(span: SpanText): KnownPassage {
    const moved = this.released.size > 0 ? this.released.get(span.text) : undefined;
    return moved && isSame(moved, span) ? moved : this.cache.get(span);
  }
}

function isSame({ passage }: KnownPassage, span: SpanText): boolean {
  return passage.text === span.text && passage.kind === span.kind;
}
