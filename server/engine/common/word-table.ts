/** The words of a table that is written as running text. */
export function wordsIn(table: string): string[] {
  return table.trim().split(/\s+/);
}

/** The phrases of a table that has commas between them. */
export function phrasesIn(table: string): string[] {
  return table.trim().split(/,\s+/);
}
