import { CONTINUES_WORD, isPossessive, withoutPossessive } from '../english/clitics.ts';
import type { Passage } from './passage.ts';
import { keyOf, untypeset } from '../text/keys.ts';
import { Mark } from '../text/tokenizer.ts';

export interface ForbiddenWord {
  /** With a `!` before it, it takes a forbidden word back. */
  readonly word: string;
  readonly replacements: readonly string[];
  /** To cspell, `viewBox` is two words, and so is not `viewbox`. */
  readonly sparesCamelCase?: boolean;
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
const spelling = (text: string): string => untypeset(text).trim().replace(/\s+/g, ' ');
const isTakenBack = ({ word }: ForbiddenWord): boolean => word.startsWith('!');
const firstPiece = (key: string): string => /[\p{L}\d]+/u.exec(key)?.[0] ?? '';

/**
 * Words and phrases that are flagged wherever they stand.
 * An entry with capitals is for that spelling alone. Accents matter only if they are all that a replacement changes.
 */
export class ForbiddenWords {
  /** By their first letters and digits, longest first. */
  private readonly entries = new Map<string, Entry[]>();
  readonly takenBack: readonly string[];

  constructor(forbidden: readonly ForbiddenWord[], exempt: readonly string[]) {
    const exemptKeys = new Set(exempt.map(comparable));
    this.takenBack = forbidden.filter(isTakenBack).map(({ word }) => word.slice(1));
    for (const entry of forbidden.filter((other) => !isTakenBack(other)).toReversed()) {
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
    return entries?.some((entry) => entry.key === key && this.forbids(entry, text)) ?? false;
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
      if (comparable(found) === entry.key && isWhole && this.forbids(entry, found))
        return { end, last, replacements: entry.replacements };
    }
    return undefined;
  }

  /** For a text that has the entry's key. */
  private forbids({ word, key, replacements, sparesCamelCase }: Entry, text: string): boolean {
    if (sparesCamelCase && /\p{Ll}\p{Lu}/u.test(text) && spelling(word) !== spelling(text)) return false;
    if (this.takenBack.some((allowed) => isSpelledAs(allowed, text))) return false;
    if (replacements.some((replacement) => spelling(replacement) === spelling(text))) return false;
    const isAboutSpelling = replacements.some((replacement) => comparable(replacement) === key);
    return isAboutSpelling || word !== word.toLowerCase() ? isSpelledAs(word, text) : true;
  }
}

/** An entry in lower case stands for any capitals. */
function isSpelledAs(entry: string, text: string): boolean {
  return spelling(entry) === spelling(text) || spelling(entry) === spelling(text).toLowerCase();
}
