import type { LRParser } from '@lezer/lr';

/** Lezer's `configure` leaves an object that V8 keeps as a hash table, which slows every step. A plain copy is not. */
export function inDialect(parser: LRParser, dialect: string): LRParser {
  return Object.setPrototypeOf({ ...parser.configure({ dialect }) }, Object.getPrototypeOf(parser));
}
