/** The engine's part in sharing a long text with a second thread. */
export type { FoundSlips, SearchHelper, SearchOrder } from '../engine/detect/search-helper.ts';
export { searchFromEnd } from '../engine/helping.ts';
