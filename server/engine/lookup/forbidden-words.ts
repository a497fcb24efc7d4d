import type { Passage } from './passage.ts';
import { keyOf, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

export interface ForbiddenWord {
  readonly word: string;
  readonly replacements: readonly string[];
}

const comparable = (text: string): string => keyOf(text).replace(/\s+/g, ' ');
const firstPiece = (key: string): string => /[\p{L}\d]+/u.exec(key)?.[0] ?? '';
const PART_OF_WORD = /^(?:[\p{L}\d_]|['’](?!s\b)\p{L})/u;

/** Words and phrases that are flagged wherever they stand. Case and accents do not matter, unless they are all that the replacement changes. */
export class ForbiddenWords {
  /** By their first letters and digits, longest first. */
  private readonly entries = new Map<string, (ForbiddenWord & { readonly key: string })[]>();

  constructor(forbidden: readonly ForbiddenWord[], exempt: readonly string[]) {
    const exemptKeys = new Set(exempt.map(comparable));
    for (const entry of forbidden.toReversed()) {
      const key = comparable(entry.word.trim());
      const first = firstPiece(key);
      if (first && !exemptKeys.has(key))
        this.entries.set(
          first,
          [...(this.entries.get(first) ?? []), { ...entry, key }].sort((a, b) => b.key.length - a.key.length),
        );
    }
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  /** Whether a fix would itself be flagged. */
  includes(text: string): boolean {
    if (this.isEmpty) return false;
    return (
      this.entries
        .get(firstPiece(keyOf(text)))
        ?.some((entry) => entry.key === keyOf(text) && !isAllowed(entry, text)) ?? false
    );
  }

  /** The entry that starts at a token: where it ends, and its last token. */
  startingAt(
    { text, tokens, words, kind }: Passage,
    at: number,
  ): { end: number; last: number; replacements: readonly string[] } | undefined {
    const { start, end: tokenEnd, mark } = tokens[at];
    const word = words[at];
    if (!word && mark !== Mark.code) return undefined;
    for (const entry of this.entries.get(firstPiece(word?.key ?? keyOf(text.slice(start, tokenEnd)))) ?? []) {
      // An abbreviation's full stop is no token.
      const stop = entry.key.endsWith('.') ? 1 : 0;
      let last = at;
      while (
        last + 1 < tokens.length &&
        comparable(text.slice(start, tokens[last].end)).length < entry.key.length - stop
      )
        last++;
      const found = text.slice(start, tokens[last].end + stop).replace(entry.key.endsWith("'s") ? '' : /['’]s$/, '');
      const end = start + found.length;
      const isWhole = kind === 'identifier' || !PART_OF_WORD.test(text.slice(end, end + 3));
      if (comparable(found) === entry.key && isWhole && !isAllowed(entry, found))
        return { end, last, replacements: entry.replacements };
    }
    return undefined;
  }
}

/** "Github->GitHub" forbids that very spelling, and no other. */
function isAllowed({ word, key, replacements }: ForbiddenWord & { readonly key: string }, text: string): boolean {
  return replacements.some((replacement) => comparable(replacement) === key) && untypeset(text) !== untypeset(word);
}
