// Builds long regular expressions from named parts. Only a part's source is used: flags are given for the whole.

/** The keys only name the parts for the reader. */
type Parts = Readonly<Record<string, RegExp>>;

function grouped(part: RegExp): string {
  return `(?:${part.source})`;
}

/** The first of the parts that matches. */
export function anyOf(parts: Parts, flags?: string): RegExp {
  const sources = Object.values(parts).map((part) => part.source);
  return new RegExp(sources.join('|'), flags);
}

/** The parts, one after another. */
export function sequence(parts: Parts, flags?: string): RegExp {
  return new RegExp(Object.values(parts).map(grouped).join(''), flags);
}

/** The first that matches of a space-separated list, whose items may use pattern syntax. */
export function anyWord(list: string): RegExp {
  return new RegExp(list.trim().split(/\s+/).join('|'));
}

/** A template tag. The text is read as in a regular expression literal, and each part is put in as a group. */
export function pattern(text: TemplateStringsArray, ...parts: RegExp[]): RegExp {
  return new RegExp(String.raw(text, ...parts.map(grouped)));
}

/** The words of a table that is written as running text. */
export function wordsIn(table: string): string[] {
  return table.trim().split(/\s+/);
}

/** The phrases of a table that has commas between them. */
export function phrasesIn(table: string): string[] {
  return table.trim().split(/,\s+/);
}

/** The space-separated words of `list`. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
