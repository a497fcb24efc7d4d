import { MASK, type Range } from './span.ts';
import { isAlphanumeric, isMisreadWord, linkStart, recognise } from './recognisers.ts';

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

export interface Token extends Range {
  /** One of `Mark`, or `WORD`. */
  readonly mark: number;
}

export interface TokenizerOptions {
  /** Scanned text has digits inside words. */
  readonly digitsInWords: boolean;
}

const PUNCTUATION = new Map<string, number>(
  Object.entries({
    '.!?…。': Mark.boundary,
    ',': Mark.comma,
    ':': Mark.colon,
    ';': Mark.semicolon,
    '([{': Mark.open,
    ')]}': Mark.close,
    '"\'“”‘’„«»‹›': Mark.quote,
    '-‐‑': Mark.hyphen,
    '–—': Mark.dash,
    '/': Mark.slash,
    [MASK]: Mark.code,
  }).flatMap(([characters, mark]) => [...characters].map((character) => [character, mark] as const)),
);

/** Their full stop ends no sentence. */
const ABBREVIATIONS = new Set(['Mr', 'Mrs', 'Ms', 'Dr', 'Prof', 'St', 'Jr', 'Sr', 'vs', 'cf', 'approx', 'Fig', 'Mt']);

/** What ends a name, path or number even without a space. */
const SEPARATOR = /[()[\]{}<>|"“”„«»;–—…\uFFFC]|,(?!\d)|\.{2,}(?![/\\])|(?<=[A-Za-zÀ-ɏ])-{2,}(?=[A-Za-zÀ-ɏ])/g;
/** Other scripts do too, as Chinese has no spaces. Unicode classes are slow to compile, so plain text does without. */
const ANY_SEPARATOR = new RegExp(`${SEPARATOR.source}|(?:(?!\\p{Script=Latin}|ʼ)\\p{L}\\p{M}*)+`, 'gu');
const PIECE =
  /[\p{Script=Latin}\d_](?:[\p{Script=Latin}\d_\p{M}\u00AD\u2060]|\u200C|\u200D|['’ʼ](?=\p{Script=Latin}))*|[^]/gu;
const LEADING = "'‘’*_¿¡";
const TRAILING = "'’*_.,:!?";
const LOWER_F = 102;
const NOT_A_CALL = /\((?:s|es|ies)\)/y;

function isSpace(unit: number): boolean {
  return (
    unit <= 32 ||
    unit === 0xa0 ||
    (unit >= 0x2000 &&
      (unit <= 0x200b || unit === 0x2028 || unit === 0x2029 || unit === 0x202f || unit === 0x3000 || unit === 0xfeff))
  );
}

function isAsciiLetter(unit: number): boolean {
  return (unit | 32) >= 97 && (unit | 32) <= 122;
}

class Tokenizer {
  readonly tokens: Token[] = [];

  constructor(
    private readonly text: string,
    private readonly options: TokenizerOptions,
  ) {}

  read(): void {
    const { text, tokens } = this;
    for (let start = 0; start < text.length;) {
      if (isSpace(text.charCodeAt(start))) {
        start++;
        continue;
      }
      let letters = start;
      let highest = 0;
      for (let unit; letters < text.length && isAsciiLetter((unit = text.charCodeAt(letters))); letters++)
        highest = Math.max(highest, unit | 32);
      let end = letters;
      while (end < text.length && !isSpace(text.charCodeAt(end))) end++;
      // Nearly every run is an ASCII word with at most one mark after it, and needs no recogniser unless it could be a hash.
      const mayBeHash = highest <= LOWER_F && letters - start >= 8;
      if (
        letters > start &&
        !mayBeHash &&
        (end === letters || (end === letters + 1 && TRAILING.includes(text[letters])))
      ) {
        tokens.push({ start, end: letters, mark: WORD });
        if (end > letters) this.punctuation(letters, end);
      } else {
        this.run(start, end);
      }
      start = end;
    }
  }

  private run(start: number, end: number): void {
    // Masked code with at most one mark after it is the next commonest run.
    if (
      this.text[start] === MASK &&
      (end === start + 1 || (end === start + 2 && TRAILING.includes(this.text[start + 1])))
    )
      return this.punctuation(start, end);
    const run = this.text.slice(start, end);
    const link = run.length > 4 ? linkStart(run) : -1;
    const stop = link < 0 ? end : start + link;
    let from = start;
    const head = run.slice(0, stop - start);
    const separator = /[^\0-\x7F‘’“”\uFFFC]/.test(head) ? ANY_SEPARATOR : SEPARATOR;
    for (let match; (match = separator.exec(head));) {
      const at = start + match.index;
      this.part(from, at);
      from = at + match[0].length;
      this.add(
        at,
        from,
        match[0].startsWith('--')
          ? Mark.dash
          : (PUNCTUATION.get(match[0][0]) ?? ('<>|'.includes(match[0]) ? Mark.symbol : Mark.unknown)),
      );
    }
    this.part(from, stop);
    if (link < 0) return;
    let linkEnd = end;
    while (`${TRAILING})]>"”;`.includes(this.text[linkEnd - 1])) linkEnd--;
    this.add(stop, linkEnd, Mark.code);
    this.punctuation(linkEnd, end);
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
    NOT_A_CALL.lastIndex = end;
    return (this.text[end] === '(' || this.text[end] === '[') && !NOT_A_CALL.test(this.text);
  }

  private pieces(start: number, end: number): void {
    const part = this.text.slice(start, end);
    for (let match; (match = PIECE.exec(part));) {
      const piece = match[0];
      const from = start + match.index;
      const to = from + piece.length;
      if (!/^[\p{Script=Latin}\d_]/u.test(piece)) {
        if (part === '-' || part === '--') this.add(from, to, Mark.dash);
        else this.punctuation(from, to);
      } else if (isAlphanumeric(piece) && !(this.options.digitsInWords && isMisreadWord(piece))) {
        this.add(from, to, /^\d+$/.test(piece) ? Mark.number : Mark.code);
      } else {
        // Letters against masked code are the rest of that code, as in the plural of a type's name.
        const isGlued =
          this.text[from - 1] === MASK ||
          this.text[to] === MASK ||
          (/['’]/.test(this.text[from - 1] ?? '') && /[\uFFFC)\]]/.test(this.text[from - 2] ?? ''));
        this.add(from, to, isGlued ? Mark.code : WORD);
      }
    }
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
    if (last?.end !== at || at - last.start > 6) return false;
    const before = this.text.slice(last.start, at);
    return ABBREVIATIONS.has(before) || /^(?:[a-z]\.[a-z]|[A-HJ-Z])$/.test(before);
  }

  /** Repeats of a mark are one token, so that "?!" or a row of emoji does not push words out of each other's context. */
  private add(start: number, end: number, mark: number): void {
    const last = this.tokens.length > 0 ? this.tokens[this.tokens.length - 1] : undefined;
    if (mark !== WORD && last?.mark === mark && last.end === start)
      this.tokens[this.tokens.length - 1] = { start: last.start, end, mark };
    else this.tokens.push({ start, end, mark });
  }
}

export function tokenize(text: string, options: TokenizerOptions = { digitsInWords: false }): Token[] {
  const tokenizer = new Tokenizer(text, options);
  tokenizer.read();
  return tokenizer.tokens;
}
