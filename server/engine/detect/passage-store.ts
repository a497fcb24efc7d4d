import type { Task } from '../common/task.ts';
import type { SpanText } from '../text/span.ts';
import { DocumentUsage } from '../usage/document-usage.ts';
import type { KnownPassage, LanguageSet } from './language-set.ts';

/** Gives the languages that the span at a position may be in. */
export type LanguagesOf = (at: number) => LanguageSet;

/** Characters between pauses: about a millisecond. */
const SLICE = 5000;

/**
 * A document's passages and its usage of words, kept in step with its spans.
 * A passage is read once, for as long as it stays in the document.
 */
export class PassageStore {
  readonly usage = new DocumentUsage();
  /** At every pause, the usage counts exactly these two lists. */
  private head: KnownPassage[] = [];
  private tail: KnownPassage[] = [];
  /** By their text. They are kept until an update ends, since they may only have moved. */
  private readonly released = new Map<string, KnownPassage>();

  /** Gives an entry for each span. It may be dropped at any pause. */
  *update(spans: readonly SpanText[], languagesOf: LanguagesOf): Task<readonly KnownPassage[]> {
    this.releaseChanged(spans.length, (entry, at) => isSame(entry, spans[at], languagesOf(at)));
    const { head, tail } = this;
    for (let work = 0; head.length + tail.length < spans.length;) {
      const entry = this.entryFor(spans[head.length], languagesOf(head.length));
      this.usage.add(entry.passage);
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

  private releaseChanged(count: number, isAt: (entry: KnownPassage, at: number) => boolean): void {
    const old = this.head.concat(this.tail);
    const shorter = Math.min(old.length, count);
    let before = 0;
    let after = 0;
    while (before < shorter && isAt(old[before], before)) before++;
    while (before + after < shorter && isAt(old[old.length - 1 - after], count - 1 - after)) after++;
    for (const entry of old.slice(before, old.length - after)) {
      this.usage.remove(entry.passage);
      this.released.set(entry.passage.text, entry);
    }
    this.head = old.slice(0, before);
    this.tail = old.slice(old.length - after);
  }

  private entryFor(span: SpanText, languages: LanguageSet): KnownPassage {
    const moved = this.released.size > 0 ? this.released.get(span.text) : undefined;
    return moved && isSame(moved, span, languages) ? moved : languages.read(span);
  }
}

function isSame(entry: KnownPassage, { text, kind }: SpanText, languages: LanguageSet): boolean {
  return entry.passage.text === text && entry.passage.kind === kind && entry.languages === languages;
}
