import { anyOf } from '../common/patterns.ts';
import { OPTIONAL_PLURAL } from '../english/grammar/inflections.ts';
import { LONGEST_ABBREVIATION, isAbbreviation } from '../english/grammar/orthography.ts';
import { isAlphanumeric, keyedWordsIn, linkStart, recognise } from './recognisers.ts';
import { BEYOND_LATIN, looksLikeOneScript } from './scripts.ts';
import { MASK, type Range } from './span.ts';

/** Tokens that are not words. Their numbers are their ids in the language model, ahead of the first word's. */
export const Mark = {
  none: 0,
  boundary: 1,
  comma: 2,
  colon: 3,
  semicolon: 4,
  open: 5,
  close: 6,
  quote: 7,
  hyphen: 8,
  dash: 9,
  slash: 10,
  symbol: 11,
  number: 12,
  code: 13,
  unknown: 14,
  name: 15,
  possessive: 16,
} as const;
export const FIRST_WORD_ID = 17;
export const WORD = -1;

/** The token at a position, or `Mark.none` outside the passage. */
export function idAt(ids: ArrayLike<number>, at: number): number {
  return at >= 0 && at < ids.length ? ids[at] : Mark.none;
}

export interface Token extends Range {
  /** One of `Mark`, or `WORD`. */
  readonly mark: number;
}

const PUNCTUATION = new Map<string, number>(
  Object.entries({
    '.!?…。': Mark.boundary,
    ',': Mark.comma,
    ':': Mark.colon,
    ';': Mark.semicolon,
    '([{': Mark.open,
    ')]}': Mark.close,
    '"\'“”‘’„‚«»‹›': Mark.quote,
    '-‐‑': Mark.hyphen,
    '–—': Mark.dash,
    '/': Mark.slash,
    [MASK]: Mark.code,
  }).flatMap(([characters, mark]) => [...characters].map((character) => [character, mark] as const)),
);

/** What ends a name, path or number even without a space. */
const SEPARATOR = anyOf(
  {
    mark: /[()[\]{}<>|"“”„«»;–—…\uFFFC]/,
    comma: /,(?!\d)/, // but not in 1,000
    ellipsis: /\.{2,}(?![/\\])/, // an ellipsis, but not ../lib
    dash: /(?<=[A-Za-zÀ-ɏ])-{2,}(?=[A-Za-zÀ-ɏ])/, // a dash--like this
  },
  'g',
);
/** Chinese, Japanese and Thai have no spaces to find their words by, so a run of their letters is one token. */
const UNSPACED_LETTER =
  /(?=\p{L})[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;
/** Unicode classes are slow to compile, so plain text does without. */
const ANY_SEPARATOR = anyOf(
  { SEPARATOR, unspaced: new RegExp(`(?:${UNSPACED_LETTER.source}\\p{M}*)+`, 'u'), dash: /(?<=\p{L})-{2,}(?=\p{L})/u },
  'gu',
);
const BEYOND_PLAIN_TEXT = /[^\0-\x7F‘’“”\uFFFC]/;

const INSIDE_WORD = anyOf(
  {
    letter: /[\p{L}\d_\p{M}\u00AD\u2060]/u, // also accents, soft hyphens and word joiners
    joiner: /\u200C|\u200D/u, // what makes or breaks a ligature
    apostrophe: /['’‘´](?=\p{L})/u, // the apostrophe of "don't", or what some keyboards give for it
  },
  'u',
);
/** A word, which it captures, or any one other character. */
const PIECE = new RegExp(`((?!ʼ)[\\p{L}\\d_](?:${INSIDE_WORD.source})*)|[^]`, 'gu');
/** The same for plain text. */
const PLAIN_PIECE = /(\w(?:\w|['’‘](?=[A-Za-z]))*)|[^]/g;
/** What a word of several scripts is cut at: "API를", "NFκB". */
const OTHER_SCRIPT = /(?:(?!\p{Script=Latin}|ʼ)\p{L}\p{M}*)+/gu;
const LEADING = "'‘’*_¿¡";
const TRAILING = "'’*_.,:!?";
const AFTER_LINK = `${TRAILING})]>"”;`;
const SHORTEST_LINK = 5;
const SHORTEST_HASH = 8;

/** Setting this bit puts an ASCII letter in lower case. */
const LOWER_CASE_BIT = 32;
const LOWER_A = 97;
const LOWER_F = 102;
const LOWER_Z = 122;

function isSpace(unit: number): boolean {
  if (unit < 0x2000) return unit <= 0x20 || unit === 0xa0;
  // Typographic spaces, line and paragraph separators, and the byte order mark.
  return unit <= 0x200b || unit === 0x2028 || unit === 0x2029 || unit === 0x202f || unit === 0x3000 || unit === 0xfeff;
}

function markOfSeparator(separator: string): number {
  if (separator.startsWith('--')) return Mark.dash;
  return PUNCTUATION.get(separator[0]) ?? ('<>|'.includes(separator) ? Mark.symbol : Mark.unknown);
}

/** Cuts text into runs at spaces, runs into parts at separators, and parts that are not code into pieces. */
class Tokenizer {
  readonly tokens: Token[] = [];

  constructor(private readonly text: string) {}

  read(): void {
    const { text, tokens } = this;
    for (let start = 0; start < text.length;) {
      if (isSpace(text.charCodeAt(start))) {
        start++;
        continue;
      }
      let letters = start;
      let highest = 0;
      for (; letters < text.length; letters++) {
        const lower = text.charCodeAt(letters) | LOWER_CASE_BIT;
        if (lower < LOWER_A || lower > LOWER_Z) break;
        highest = Math.max(highest, lower);
      }
      let end = letters;
      while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
      // Nearly every run is an ASCII word with at most one mark after it, and needs no recogniser
      // unless it could be a hash.
      const mayBeHash = highest <= LOWER_F && letters - start >= SHORTEST_HASH;
      if (letters > start && !mayBeHash && this.isAtMostOneMark(letters, end)) {
        tokens.push({ start, end: letters, mark: WORD });
        if (end > letters) this.punctuation(letters, end);
      } else {
        this.run(start, end);
      }
      start = end;
    }
  }

  private isAtMostOneMark(start: number, end: number): boolean {
    return end === start || (end === start + 1 && TRAILING.includes(this.text[start]));
  }

  private run(start: number, end: number): void {
    // Masked code with at most one mark after it is the next commonest run.
    if (this.text[start] === MASK && this.isAtMostOneMark(start + 1, end)) return this.punctuation(start, end);
    const run = this.text.slice(start, end);
    const link = run.length >= SHORTEST_LINK ? linkStart(run) : -1;
    const stop = link < 0 ? end : start + link;
    let from = start;
    for (const keyed of keyedWordsIn(run.slice(0, stop - start))) {
      this.parts(from, start + keyed.start);
      from = start + keyed.end;
      this.add(start + keyed.start, from, Mark.code);
    }
    this.parts(from, stop);
    if (link < 0) return;
    let linkEnd = end;
    while (AFTER_LINK.includes(this.text[linkEnd - 1])) linkEnd--;
    this.add(stop, linkEnd, Mark.code);
    this.punctuation(linkEnd, end);
  }

  private parts(start: number, end: number): void {
    const run = this.text.slice(start, end);
    const separator = BEYOND_PLAIN_TEXT.test(run) ? ANY_SEPARATOR : SEPARATOR;
    let from = start;
    for (let match = separator.exec(run); match; match = separator.exec(run)) {
      const at = start + match.index;
      this.part(from, at);
      from = at + match[0].length;
      this.add(at, from, markOfSeparator(match[0]));
    }
    this.part(from, end);
  }

  private part(start: number, end: number): void {
    const { text } = this;
    let from = start;
    let to = end;
    while (from < to && LEADING.includes(text[from])) from++;
    while (to > from && TRAILING.includes(text[to - 1])) to--;
    this.punctuation(start, from);
    if (from < to) {
      // One underscore makes a name; a pair is emphasis.
      const isPrivateName =
        from > start && text[from - 1] === '_' && (!text.slice(to, end).includes('_') || text[from - 2] === '_');
      const kind = isPrivateName || this.isCalled(to) ? 'code' : recognise(text.slice(from, to));
      if (kind) this.add(from, to, Mark[kind]);
      else this.pieces(from, to);
    }
    this.punctuation(to, end);
  }

  private isCalled(end: number): boolean {
    OPTIONAL_PLURAL.lastIndex = end;
    return (this.text[end] === '(' || this.text[end] === '[') && !OPTIONAL_PLURAL.test(this.text);
  }

  private pieces(start: number, end: number): void {
    const part = this.text.slice(start, end);
    const pieces = BEYOND_PLAIN_TEXT.test(part) ? PIECE : PLAIN_PIECE;
    for (const { 0: piece, 1: word, index } of part.matchAll(pieces)) {
      const from = start + index;
      const to = from + piece.length;
      if (word) this.word(from, to);
      else if (part === '-' || part === '--') this.add(from, to, Mark.dash);
      else this.punctuation(from, to);
    }
  }

  private word(start: number, end: number): void {
    const word = this.text.slice(start, end);
    if (BEYOND_LATIN.test(word) && !looksLikeOneScript(word)) return this.mixedScripts(start, end);
    if (isAlphanumeric(word)) this.add(start, end, /^\d+$/.test(word) ? Mark.number : Mark.code);
    else this.add(start, end, this.isGluedToCode(start, end) ? Mark.code : WORD);
  }

  /** Only the Latin letters can be a word. The others are its ending, or a symbol. */
  private mixedScripts(start: number, end: number): void {
    const others = [...this.text.slice(start, end).matchAll(OTHER_SCRIPT)];
    if (others.length === 0) return this.add(start, end, Mark.code);
    let from = start;
    for (const { 0: letters, index } of others) {
      this.pieces(from, start + index);
      from = start + index + letters.length;
      this.add(start + index, from, Mark.unknown);
    }
    this.pieces(from, end);
  }

  /** Letters against masked code are the rest of that code, as in the plural of a type's name. */
  private isGluedToCode(start: number, end: number): boolean {
    const { text } = this;
    if (text[start - 1] === MASK || text[end] === MASK) return true;
    const followsApostrophe = /['’]/.test(text[start - 1] ?? '');
    return followsApostrophe && /[\uFFFC)\]]/.test(text[start - 2] ?? '');
  }

  private punctuation(start: number, end: number): void {
    for (let at = start; at < end; at++) {
      const character = this.text[at];
      if (character === '*' || character === '_' || (character === '.' && this.followsAbbreviation(at))) continue;
      this.add(at, at + 1, PUNCTUATION.get(character) ?? Mark.symbol);
    }
  }

  private followsAbbreviation(at: number): boolean {
    const last = this.tokens.at(-1);
    if (last?.end !== at || at - last.start > LONGEST_ABBREVIATION) return false;
    return isAbbreviation(this.text.slice(last.start, at));
  }

  /**
   * Repeats of a mark are one token, so that "?!" or a row of emoji does not push words out of each other's context.
   */
  private add(start: number, end: number, mark: number): void {
    const last = this.tokens.length > 0 ? this.tokens[this.tokens.length - 1] : undefined;
    if (mark !== WORD && last?.mark === mark && last.end === start)
      this.tokens[this.tokens.length - 1] = { start: last.start, end, mark };
    else this.tokens.push({ start, end, mark });
  }
}

export function tokenize(text: string): Token[] {
  const tokenizer = new Tokenizer(text);
  tokenizer.read();
  return tokenizer.tokens;
}
