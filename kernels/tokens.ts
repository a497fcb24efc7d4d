import { Table } from './memory';

/** Two of `Mark` in server/engine/text/tokenizer.ts. */
export const NONE = 0;
export const BOUNDARY = 1;

/** The token at a position, or `NONE` outside the passage. */
export function idAt(ids: Table<i32>, length: i32, at: i32): i32 {
  return at >= 0 && at < length ? ids[at] : NONE;
}
