import type { Analysis } from '../detect/analysis.ts';
import type { Suspect } from '../detect/suspect.ts';
import type { Passage } from '../lookup/passage.ts';
import type { PassageReader } from '../lookup/vocabulary.ts';
import type { SpanKind, SpanText } from '../text/span.ts';

/** All that is known of a passage apart from its document. */
export interface KnownPassage {
  readonly passage: Passage;
  analysis: Analysis | undefined;
  /** Those of the analysis, and those that only the sentence shows. */
  suspects: readonly Suspect[] | undefined;
}

type Generation = Record<SpanKind, Map<string, KnownPassage>>;

/** In each generation, which then takes a few megabytes. */
const CHARACTERS = 600_000;
/** What an entry itself takes, in characters' worth. */
const OVERHEAD = 30;

const generation = (): Generation => ({
  prose: new Map(),
  comment: new Map(),
  string: new Map(),
  identifier: new Map(),
  unknown: new Map(),
});

/** Files repeat each other's names, headers and messages, so the latest passages are kept for the next document. */
export class PassageCache {
  private young = generation();
  private old = generation();
  private size = 0;

  constructor(private readonly reader: PassageReader) {}

  get(span: SpanText): KnownPassage {
    const { kind, text } = span;
    let known = this.young[kind].get(text);
    if (known) return known;
    known = this.old[kind].get(text) ?? { passage: this.reader.read(span), analysis: undefined, suspects: undefined };
    this.size += text.length + OVERHEAD;
    if (this.size > CHARACTERS) {
      this.old = this.young;
      this.young = generation();
      this.size = 0;
    }
    this.young[kind].set(known.passage.text, known);
    return known;
  }
}
