import type { Mistake } from '../../engine/finding.ts';
import type { Surroundings } from '../../engine/languages/verdicts.ts';
import type { Span } from '../../formats/format.ts';
import type { DictionaryFault } from './dictionaries.ts';

/** A finding in English may be fixed unasked, or only by a person, or is a word of another language after all. */
export type Ruling = 'fixable' | 'held' | 'foreign';

/** A document's spans, shared out between English and its other languages. */
export interface Division {
  /** The spans that have English in them, with the rest of their text masked. */
  readonly english: readonly Span[];
  /** In the other languages. */
  readonly mistakes: readonly { readonly span: Span; readonly mistake: Mistake }[];
  readonly faults: readonly DictionaryFault[];
  readonly whyNotFixed?: string;
  rulingOn(span: Span, finding: Mistake): Ruling;
}

export type DocumentSurroundings = Pick<Surroundings, 'project' | 'usesInCode'>;
