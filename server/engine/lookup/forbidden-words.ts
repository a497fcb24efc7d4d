import { CONTINUES_WORD, isPossessive, withoutPossessive } from '../english/grammar/clitics.ts';
import { ELISION, type Fold, untypeset } from '../text/keys.ts';
import type { Range } from '../text/span.ts';
import { Mark } from '../text/tokenizer.ts';
import type { Passage } from './passage.ts';

export interface ForbiddenWord {
  /** With a `!` before it, it takes a forbidden word back. */
  readonly word: string;
  readonly replacements: readonly string[];
  readonly reason?: string;
  /** Whether its plural and its verb forms are forbidden too. Other checkers' lists mean only the word itself. */
  readonly isInflected?: boolean;
  /** To cspell, `viewBox` is two words, and so is not `viewbox`. */
  readonly sparesCamelCase?: boolean;
}

interface Entry extends ForbiddenWord {
  readonly key: string;
}

interface Match extends Range {
  /** Its last token. */
  readonly last: number;
  readonly replacements: readonly string[];
  readonly reason: string | undefined;
}

const spelling = (text: string): string => untypeset(text).trim().replace(/\s+/g, ' ');
const isTakenBack = ({ word }: ForbiddenWord): boolean => word.startsWith('!');
const firstPiece = (key: string): string => /[\p{L}\p{M}\d]+/u.exec(key)?.[0] ?? '';

/**
 * Words and phrases that are flagged wherever they stand.
 * An entry with capitals is for that spelling alone. Where the language folds accents away, they still matter if
 * they are all that a replacement changes.
 */
export class ForbiddenWords {
  /** By their first letters and digits, longest first. */
  private readonly entries = new Map<string, Entry[]>();
  readonly takenBack: readonly string[];

  constructor(
    forbidden: readonly ForbiddenWord[],
    exempt: readonly string[],
    private readonly fold: Fold,
  ) {
    const exemptKeys = new Set(exempt.map((entry) => this.keyOf(entry)));
    this.takenBack = forbidden.filter(isTakenBack).map(({ word }) => word.slice(1));
    for (const entry of forbidden.filter((other) => !isTakenBack(other)).toReversed()) {
      const key = this.keyOf(entry.word.trim());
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
    const key = this.fold(text);
    const entries = this.entries.get(firstPiece(key));
    return entries?.some((entry) => entry.key === key && this.forbids(entry, text)) ?? false;
  }

  /** The entry that starts at a token, or after its elision. */
  startingAt(passage: Passage, at: number): Match | undefined {
    const { start, end, mark } = passage.tokens[at];
    const word = passage.words[at];
    if (!word && mark !== Mark.code) return undefined;
    const key = this.fold(word?.text ?? passage.text.slice(start, end));
    const match = this.matchFrom(passage, at, start, key);
    if (match || !word?.hasApostrophe || word.isListed) return match;
    const elision = ELISION.exec(key)?.[0].length;
    return elision ? this.matchFrom(passage, at, start + elision, key.slice(elision)) : undefined;
  }

  private matchFrom({ text, tokens, kind }: Passage, at: number, start: number, key: string): Match | undefined {
    for (const entry of this.entries.get(firstPiece(key)) ?? []) {
      // An abbreviation's full stop is no token.
      const stop = entry.key.endsWith('.') ? 1 : 0;
      const length = entry.key.length - stop;
      let last = at;
      while (last + 1 < tokens.length && this.keyOf(text.slice(start, tokens[last].end)).length < length) last++;
      const covered = text.slice(start, tokens[last].end + stop);
      const found = isPossessive(entry.key) ? covered : withoutPossessive(covered);
      const end = start + found.length;
      const isWhole = kind === 'identifier' || !CONTINUES_WORD.test(text.slice(end, end + 3));
      if (this.keyOf(found) === entry.key && isWhole && this.forbids(entry, found))
        return { start, end, last, replacements: entry.replacements, reason: entry.reason };
    }
    return undefined;
  }

  private keyOf(phrase: string): string {
    return this.fold(phrase).replace(/\s+/g, ' ');
  }

  /** For a text that has the entry's key. */
  private forbids({ word, key, replacements, sparesCamelCase }: Entry, text: string): boolean {
    if (sparesCamelCase && /\p{Ll}\p{Lu}/u.test(text) && spelling(word) !== spelling(text)) return false;
    if (this.takenBack.some((allowed) => isSpelledAs(allowed, text))) return false;
    if (replacements.some((replacement) => spelling(replacement) === spelling(text))) return false;
    const isAboutSpelling = replacements.some((replacement) => this.keyOf(replacement) === key);
    return isAboutSpelling || word !== word.toLowerCase() ? isSpelledAs(word, text) : true;
  }
}

/** An entry in lower case stands for any capitals. */
function isSpelledAs(entry: string, text: string): boolean {
  return spelling(entry) === spelling(text) || spelling(entry) === spelling(text).toLowerCase();
}
