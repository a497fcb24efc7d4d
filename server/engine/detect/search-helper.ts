/** Proofreading is most of a long text's check, so another thread may take a share. All that crosses is plain data. */
import { English } from '../english/english.ts';
import { contextSlips } from '../english/proofreading/context-slips.ts';
import type { Search } from '../english/proofreading/edits.ts';
import { NO_WORDS } from '../lookup/user-words.ts';
import type { Model } from '../model/model.ts';
import type { SpellerOptions } from '../options.ts';
import type { SpanText } from '../text/span.ts';
import type { ContextSlip } from './suspect.ts';

export interface SentSearch extends SpanText {
  /** Its span's position. */
  readonly at: number;
  /** Left out where they are the passage's own, and none. */
  readonly ids?: Search['ids'];
  readonly closed?: Search['closed'];
}

export interface SearchOrder {
  readonly options: SpellerOptions;
  readonly searches: readonly SentSearch[];
}

export type FoundSlips = readonly [at: number, slips: readonly ContextSlip[]];

export interface SearchHelper {
  begin(order: SearchOrder): void;
  /** Undefined unless the helper has finished that span. */
  slipsAt(at: number): readonly ContextSlip[] | undefined;
}

export function sentSearchOf({ passage, ids, closed }: Search, at: number): SentSearch {
  const { kind, text } = passage;
  return closed.size === 0 ? { at, kind, text } : { at, kind, text, ids, closed };
}

/** What the other thread does. It goes from the end, since the first goes from the start. */
export function* searchFromEnd(model: Model, { options, searches }: SearchOrder): Generator<FoundSlips> {
  const english = new English(model, options, NO_WORDS);
  for (const search of searches.toReversed()) {
    const passage = english.read(search);
    const { at, ids = passage.ids, closed = new Set<number>() } = search;
    yield [at, contextSlips(model, { passage, ids, closed })];
  }
}
