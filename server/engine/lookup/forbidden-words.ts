import { CONTINUES_WORD, isPossessive, withoutPossessive } from '../english/clitics.ts';
import type { Passage } from './passage.ts';
import { keyOf, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

export interface ForbiddenWord {
  readonly word: string;
  readonly replacements: readonly string[];
}

interface Entry extends ForbiddenWord {
  readonly key: string;
}

interface Match {
  readonly end: number;
  /** Its last token. */
  readonly last: number;
  readonly replacements: readonly string[];
}

const comparable = (text: string): string => keyOf(text).replace(/\s+/g, ' ');
const firstPiece = (key: string): string => /[\p{L}\d]+/u.exec(key)?.[0] ?? '';

/**
 * Words and phrases that are flagged wherever they stand.
 * Case and accents do not matter, unless they are all that the replacement changes.
 */
export class ForbiddenWords {
  /** By their first letters and digits, longest first. */
  private readonly entries = new Map<string, Entry[]>();

  constructor(forbidden: readonly ForbiddenWord[], exempt: readonly string[]) {
    const exemptKeys = new Set(exempt.map(comparable));
    for (const entry of forbidden.toReversed()) {
      const key = comparable(entry.word.trim());
      const first = firstPiece(key);
      if (!first || exemptKeys.has(key)) continue;
      const entries = [...(this.entries.get(first) ?? []), { ...entry, key }];
      entries.sort((a, b) => b.key.length - a.key.length);
      this.entries.set(first, entries);
    }
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  /** Whether a fix would itself be flagged. */
  includes(text: string): boolean {
    if (this.isEmpty) return false;
    const key = keyOf(text);
    const entries = this.entries.get(firstPiece(key));
    return entries?.some((entry) => entry.key === key && !isAllowed(entry, text)) ?? false;
  }

  /** The entry that starts at a token. */
  startingAt({ text, tokens, words, kind }: Passage, at: number): Match | undefined {
    const { start, end: tokenEnd, mark } = tokens[at];
    const word = words[at];
    if (!word && mark !== Mark.code) return undefined;
    const key = word?.key ?? keyOf(text.slice(start, tokenEnd));
    for (const entry of this.entries.get(firstPiece(key)) ?? []) {
      // An abbreviation's full stop is no token.
      const stop = entry.key.endsWith('.') ? 1 : 0;
      const length = entry.key.length - stop;
      let last = at;
      while (last + 1 < tokens.length && comparable(text.slice(start, tokens[last].end)).length < length) last++;
      const covered = text.slice(start, tokens[last].end + stop);
      const found = isPossessive(entry.key) ? covered : withoutPossessive(covered);
      const end = start + found.length;
      const isWhole = kind === 'identifier' || !CONTINUES_WORD.test(text.slice(end, end + 3));
      if (comparable(found) === entry.key && isWhole && !isAllowed(entry, found))
        return { end, last, replacements: entry.replacements };
    }
    return undefined;
  }
}

/** "Github->GitHub" forbids that very spelling, and no other. */
function isAllowed({ word, key, replacements }: Entry, text: string): boolean {
  return replacements.some((replacement) => comparable(replacement) === key) && untypeset(text) !== untypeset(word);
}
