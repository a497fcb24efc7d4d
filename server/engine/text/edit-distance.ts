let rows = new Uint16Array(3 * 64);

/** Damerau-Levenshtein distance, with adjacent transpositions. It keeps only the last three rows of the table. */
export function editDistance(a: string, b: string): number {
  const width = b.length + 1;
  if (rows.length < 3 * width) rows = new Uint16Array(3 * width);
  for (let j = 0; j < width; j++) rows[j] = j;
  for (let i = 1; i <= a.length; i++) {
    const row = (i % 3) * width;
    const previous = ((i + 2) % 3) * width;
    const twoBack = ((i + 1) % 3) * width;
    const letter = a.charCodeAt(i - 1);
    rows[row] = i;
    for (let j = 1; j < width; j++) {
      const deleted = rows[previous + j] + 1;
      const inserted = rows[row + j - 1] + 1;
      const replaced = rows[previous + j - 1] + (letter === b.charCodeAt(j - 1) ? 0 : 1);
      let best = Math.min(deleted, inserted, replaced);
      const isSwap = i > 1 && j > 1 && letter === b.charCodeAt(j - 2) && a.charCodeAt(i - 2) === b.charCodeAt(j - 1);
      if (isSwap) best = Math.min(best, rows[twoBack + j - 2] + 1);
      rows[row + j] = best;
    }
  }
  return rows[(a.length % 3) * width + b.length];
}
