// CodeMirror's TeX mode knows neither accents, verbatim text nor maths environments, so this reads the commands itself.
import { type Declared, declaredAfter, tagOfBabelName } from './babel-languages.ts';
import { readsLikeSentence } from '../code/comment-lines.ts';
import { CommentReader } from '../code/comments.ts';
import { blockFormat, type Line } from '../core/blocks.ts';
import { lineEnd } from '../core/lines.ts';
import { detach, type Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { isSafeInLatex } from '../safety/markup.ts';
import {
  ACCENTS,
  ASIDES,
  DEFINITIONS,
  INVISIBLE,
  LEADING_ARGUMENTS,
  LETTERS,
  OWN_SPAN_COMMANDS,
  STYLES,
  WORDLESS_ENVIRONMENTS,
} from './latex-commands.ts';

/** A command, a maths shift, a character with a meaning, or a ligature for a quote or a dash. */
const SPECIAL = /\\(?:[A-Za-z@]+\*?|[^])|\$\$?|[%{}~&]|``|''|---?|"[aouAOUsz`'=~|"-]/g;
/** Babel's shorthands for German. A hint for hyphenation stands for nothing. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  ...{ a: 'ä', o: 'ö', u: 'ü', A: 'Ä', O: 'Ö', U: 'Ü', s: 'ß', z: 'ß' },
  ...{ '`': '"', "'": '"', '=': '-', '~': '-', '-': '', '|': '', '"': '' },
};
const BRACED_NAME = /\s*(?:\[[^\]]{0,80}\])?\{(\w{1,30})\}/y;
/** What follows an accent macro: `{o}`, `\i` or `o`. */
const ACCENTED = /\s?(?:\{\\?([A-Za-z])\}|\\([ij])\b ?|([A-Za-z]))/y;
/** `{\"o}`, `{\c{c}}`, `{\ss}`. Captures the macro and any letter. */
const BRACED_LETTER = /^\{\\([`'^~=."]|[A-Za-z]{1,2}\b) ?\{?\\?([A-Za-z]?)\}?\}/;
const TYPEWRITER_GROUP = /^\{\\tt(?:family)?\b/;
const ENVIRONMENT = /\s*\{([\w*]{1,40})\}/y;
const LISTING_END = /\{(?:verbatim|lstlisting|minted)\*?\}/i;
const MATHS_CLOSERS: Readonly<Record<string, string>> = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' };

const encode: Encoder = (fix) => (/[\\{}~^]/.test(fix) ? undefined : fix.replace(/[&%$#_]/g, '\\$&'));

interface State {
  readonly awaited: string;
  readonly declared: Declared;
  /** The language that the text has switched to. */
  readonly selected: string | undefined;
}

/** Reads one paragraph. Maths and arguments end with it, as in TeX, so an unclosed `$` hides no more than that. */
class ParagraphReader {
  /** The `\end{…}` of the wordless environment that is still open, or ''. */
  awaited: string;
  /** The one that the text is in here, and the one to go back to after `otherlanguage`. */
  language: string | undefined;
  readonly #mainLanguage: string | undefined;
  readonly #sink: Sink;
  readonly #text: string;
  #builder: SpanBuilder;
  readonly #comments: CommentReader;
  /** For each open group that is a span of its own, the sentence that goes on after it. */
  readonly #groups: (SpanBuilder | undefined)[] = [];
  #position = 0;

  constructor(sink: Sink, text: string, { awaited, declared, selected }: State) {
    this.awaited = awaited;
    this.#mainLanguage = declared.language;
    this.language = selected ?? declared.language;
    this.#sink = sink;
    this.#text = text;
    this.#builder = this.#newBuilder();
    this.#comments = new CommentReader(sink, text);
  }

  read(): void {
    if (this.awaited) this.#skipEnvironment();
    for (;;) {
      SPECIAL.lastIndex = this.#position;
      const match = SPECIAL.exec(this.#text);
      this.#builder.copy(this.#position, match?.index ?? this.#text.length);
      if (!match) break;
      this.#position = match.index + match[0].length;
      this.#readSpecial(match[0], match.index);
    }
    while (this.#groups.length > 0) this.#closeGroup();
    this.#builder.flush();
    this.#comments.flush();
  }

  #newBuilder(language = this.language): SpanBuilder {
    return new SpanBuilder(this.#sink, this.#text, 'prose', encode).safeWhere(isSafeInLatex).inLanguage(language);
  }

  #readSpecial(token: string, start: number): void {
    const builder = this.#builder;
    if (token === '%') {
      this.#position = lineEnd(this.#text, start);
      const comment = this.#text.slice(start, this.#position);
      if (!/[\\$]|^%\s*!/.test(comment)) this.#comments.add(start, this.#position);
    } else if (Object.hasOwn(MATHS_CLOSERS, token)) {
      this.#skipPast(MATHS_CLOSERS[token]);
      if (token === '$' || token === '\\(') builder.mask(start, this.#position);
      else builder.maskApart(start, this.#position);
    } else if (token === '{') this.#openGroup(start);
    else if (token === '}') this.#closeGroup();
    else if (token === '&') builder.flush();
    else if (token === '~') builder.space(start, this.#position);
    else if (token[0] === '"') this.#readShorthand(token[1], start);
    else if (token[0] === '\\') this.#readCommand(token.slice(1).replace(/(?<=.)\*$/, ''), start);
    else builder.decode(start, this.#position, token[0] === '-' ? '—' : '"');
  }

  /** A chapter's own file declares no language, but no other has a quotation mark inside a word. */
  #readShorthand(mark: string, start: number): void {
    const isInWord = /[A-Za-z]"[aousz]/.test(this.#text.slice(start - 1, start + 2));
    if (isInWord || this.language?.startsWith('de'))
      return this.#builder.decode(start, this.#position, SHORTHANDS[mark]);
    this.#position = start + 1;
    this.#builder.copy(start, this.#position);
  }

  /** A language that Babel has and we do not know is left alone. */
  #takeLanguage(): string | undefined {
    const name = this.#take(BRACED_NAME)?.[1];
    return name && (tagOfBabelName(name) ?? 'und');
  }

  #switchTo(language: string | undefined): void {
    this.#builder.flush();
    this.language = language;
    this.#builder.inLanguage(language);
  }

  #openForeignGroup(language: string | undefined, start: number): void {
    if (!this.#take(/\s*\{/y)) return;
    this.#builder.mask(start, this.#position);
    this.#groups.push(this.#builder);
    this.#builder = this.#newBuilder(language);
  }

  #openGroup(start: number): void {
    // The braces of `{\"o}` belong to the letter.
    const head = this.#text.slice(start, start + 12);
    const letter = BRACED_LETTER.exec(head);
    const decoded = letter && decodeBracedLetter(letter);
    if (letter && decoded) {
      this.#position = start + letter[0].length;
      this.#builder.decode(start, this.#position, decoded);
    } else if (TYPEWRITER_GROUP.test(head)) {
      this.#position = start;
      this.#skipGroup('{', '}');
      this.#builder.mask(start, this.#position);
    } else this.#groups.push(undefined);
  }

  #closeGroup(): void {
    const outer = this.#groups.pop();
    if (!outer) return;
    this.#builder.flush();
    this.#builder = outer;
  }

  #readCommand(name: string, start: number): void {
    const builder = this.#builder;
    const base = ACCENTS.has(name) ? this.#take(ACCENTED) : null;
    if (base) return builder.decode(start, this.#position, accented(base[1] ?? base[2] ?? base[3], name) ?? '');
    if (LETTERS.has(name)) {
      this.#take(/\{\}| /y);
      return builder.decode(start, this.#position, LETTERS.get(name) ?? '');
    }
    if (!/^[A-Za-z@]/.test(name)) return this.#readSymbol(name, start);
    if (STYLES.has(name)) return;
    // The large first letter of a chapter, and the rest of its word.
    if (name === 'lettrine') return void this.#skipGroup('[', ']');
    if (name === 'begin' || name === 'end') return this.#readEnvironment(name);
    if (name === 'selectlanguage') return this.#switchTo(this.#takeLanguage() ?? this.language);
    if (name === 'foreignlanguage') return this.#openForeignGroup(this.#takeLanguage(), start);
    if (name === 'item' || name === 'par') return builder.flush();
    if (OWN_SPAN_COMMANDS.has(name)) {
      if (!ASIDES.has(name)) builder.flush();
      this.#skipGroup('[', ']');
      if (!this.#take(/\s*\{/y)) return;
      this.#groups.push(builder);
      this.#builder = this.#newBuilder();
      return;
    }
    if (name === 'verb' || name === 'lstinline') this.#skipVerbatim();
    else if (/^[gex]?def$/.test(name)) this.#take(/\\[A-Za-z@]+[#\d]*/y);
    const leading = LEADING_ARGUMENTS.get(name);
    const printsUnknownText = leading === undefined && !INVISIBLE.has(name);
    this.#skipArguments(leading ?? Infinity, printsUnknownText && !DEFINITIONS.test(name));
    if (printsUnknownText) builder.maskApart(start, this.#position);
  }

  #readSymbol(symbol: string, start: number): void {
    if ('&%$#_{}'.includes(symbol)) return this.#builder.decode(start, this.#position, symbol);
    // A hyphenation point and an italic correction stand inside words.
    if (symbol === '-' || symbol === '/') return;
    if (symbol === '\\') this.#skipGroup('[', ']');
    this.#builder.space(start, this.#position);
  }

  #readEnvironment(command: 'begin' | 'end'): void {
    this.#builder.flush();
    const name = this.#take(ENVIRONMENT)?.[1];
    if (name?.startsWith('otherlanguage'))
      return this.#switchTo(command === 'end' ? this.#mainLanguage : this.#takeLanguage());
    if (command === 'end' || !name) return;
    if (!WORDLESS_ENVIRONMENTS.has(name.replace('*', ''))) return this.#skipArguments(Infinity, true);
    this.awaited = detach(`\\end{${name}}`);
    this.#skipEnvironment();
  }

  #skipEnvironment(): void {
    const index = this.#text.indexOf(this.awaited, this.#position);
    const start = this.#position;
    this.#position = index < 0 ? this.#text.length : index + this.awaited.length;
    if (LISTING_END.test(this.awaited)) this.#sink.addListing(start, this.#position);
    if (index >= 0) this.awaited = '';
  }

  #skipVerbatim(): void {
    this.#skipGroup('[', ']');
    const delimiter = this.#text[this.#position];
    if (delimiter === undefined || delimiter === '{') return;
    const index = this.#text.indexOf(delimiter, this.#position + 1);
    this.#position = index < 0 ? this.#text.length : index + 1;
  }

  /** An unknown command's argument is taken for a key, unless `keepsSentences` and it reads as a sentence. */
  #skipArguments(count: number, keepsSentences: boolean): void {
    for (let skipped = 0; ; skipped++) {
      while (this.#skipGroup('[', ']'));
      const opening = this.#text.slice(this.#position + 1, this.#position + 100).split(/[{}]/, 1)[0];
      if (skipped >= count || (keepsSentences && readsLikeSentence(opening)) || !this.#skipGroup('{', '}')) return;
    }
  }

  /** Returns whether a group began here. */
  #skipGroup(opener: string, closer: string): boolean {
    const text = this.#text;
    if (text[this.#position] !== opener) return false;
    let depth = 0;
    do {
      const character = text[this.#position++];
      if (character === '\\') this.#position++;
      else if (character === closer) depth--;
      else if (character === opener) {
        depth++;
        if (depth === this.#sink.limits.maxNesting + 1) this.#sink.skipTooDeep(this.#position);
      }
    } while (depth > 0 && this.#position < text.length);
    this.#position = Math.min(this.#position, text.length);
    return true;
  }

  #skipPast(closer: string): void {
    const text = this.#text;
    let position = this.#position;
    while (position < text.length && !text.startsWith(closer, position)) position += text[position] === '\\' ? 2 : 1;
    this.#position = Math.min(text.length, position + closer.length);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#text);
    if (match) this.#position = pattern.lastIndex;
    return match;
  }
}

function decodeBracedLetter([written, macro, letter]: RegExpExecArray): string | undefined {
  const isBalanced = written.split('{').length === written.split('}').length;
  if (!isBalanced) return undefined;
  return letter ? accented(letter, macro) : LETTERS.get(macro);
}

function accented(letter: string, accent: string): string | undefined {
  const mark = ACCENTS.get(accent);
  return mark && (letter + mark).normalize('NFC');
}

function readBlock(sink: Sink, source: string, lines: readonly Line[], state: State): State {
  const { start } = lines[0];
  const text = source.slice(start, lines[lines.length - 1].end);
  // A listing may show a preamble.
  const hasListing = state.awaited !== '' || LISTING_END.test(text) || text.includes('\\verb');
  const declared = hasListing && state.declared.language ? state.declared : declaredAfter(state.declared, text);
  const reader = new ParagraphReader(sink.from(start), text, { ...state, declared });
  reader.read();
  return {
    awaited: reader.awaited,
    declared,
    selected: reader.language === declared.language ? undefined : reader.language,
  };
}

export const format: Format = blockFormat<State>({ awaited: '', declared: {}, selected: undefined }, readBlock);
