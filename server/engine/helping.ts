/** What the thread behind a `SearchHelper` does. */
import { contextSlips } from './detect/context-slips.ts';
import type { FoundSlips, SearchOrder } from './detect/search-helper.ts';
import type { Model } from './model/model.ts';
import { Speller } from './speller.ts';

/** From the end, since the first thread goes from the start. */
export function* searchFromEnd(model: Model, { options, searches }: SearchOrder): Generator<FoundSlips> {
  const speller = Speller.create(model, options);
  for (const search of searches.toReversed()) {
    const passage = speller.read(search);
    const { at, ids = passage.ids, closed = new Set<number>() } = search;
    yield [at, contextSlips(model, { passage, ids, closed })];
  }
}
