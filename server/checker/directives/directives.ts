/** Instructions in a document's own text: ours, cspell's, codespell's, LTeX's and Emacs's. */
import { CODES, type Code } from '../../../shared/settings.ts';
import type { Range } from '../../engine/text/span.ts';
import { keyOf } from '../../engine/text/keys.ts';
import type { InDocument } from '../profile.ts';
import { type ForbiddenWord, parseForbidden } from '../words/word-lists.ts';
import { type Directive, directiveAt } from './markers.ts';

export interface Directives {
  readonly silenced: Range[];
  /** Where a directive silences only the codes that it names. */
  readonly silencedCodes: Map<Code, Range[]>;
  /** Keys that are accepted in the whole document. */
  readonly words: Set<string>;
  readonly forbidden: ForbiddenWord[];
  /** Patterns as they were written, or their names. */
  readonly ignorePatterns: string[];
  readonly includePatterns: string[];
  readonly settings: InDocument;
}

const LINE_END = /[\r\n]|$/g;
const NOT_BLANK = /\S|$/g;
const LONGEST_ARGUMENT = 10_000;
const LONGEST_PATTERN = 1000;
/** The list in `codespell:ignore one,two`. */
const CODESPELL_WORDS = /^[ \t]+([\p{L}',]+)/u;
/** `Word`, `word` or `WORD`, also inside an identifier. */
const WORD_PART = /\p{Lu}?[\p{Ll}']+|\p{Lu}+/gu;
/** The end of a C or HTML comment that holds the directive. */
const COMMENT_CLOSER = /(?:\s\*\/\}?|-->)\s{0,9}$/;
/** `/two words/i`, or `bare\w+`. */
const LEADING_PATTERN = /^(?:\/.*\/[gimsuxy]*(?=\s|$)|\S+)/;

/** The list in `spellsense:disable real-word, word-form`. Sticky. */
const CODE_LIST = new RegExp(`(?:[ \\t,]{1,9}(?:${CODES.join('|')})\\b){1,${CODES.length}}`, 'y');

/** `terms`, `!en-gb` or `en_US`. */
const NAME = /!*[\p{L}\d]+(?:[-_.]+[\p{L}\d]+)*/gu;

const LTEX_SETTING = /(\w+)\+?=([\p{L}\d]+(?:[-_'][\p{L}\d]+)*)/gu;
/** The text above a language that is named further down is taken for English. */
const LTEX_HEADER_LENGTH = 300;

const wordsIn = (text: string): string[] => text.split(/[\s,;]+/).filter((word) => /\p{L}/u.test(word));
const keysIn = (text: string): string[] => keyOf(text).match(/\p{L}+(?:'\p{L}+)*/gu) ?? [];

/** Finds the line around ever later offsets, without going over a long line again for each. */
class LineFinder {
  private line: Range = { start: 0, end: -1 };

  constructor(private readonly source: string) {}

  at(offset: number): Range {
    if (offset <= this.line.end) return this.line;
    let start = offset;
    while (start > 0 && this.source[start - 1] !== '\n' && this.source[start - 1] !== '\r') start--;
    LINE_END.lastIndex = offset;
    this.line = { start, end: LINE_END.exec(this.source)?.index ?? offset };
    return this.line;
  }
}

/** Obeys the directives of one document, in order. */
class DirectiveReader {
  private readonly result: Directives = {
    silenced: [],
    silencedCodes: new Map(),
    words: new Set(),
    forbidden: [],
    ignorePatterns: [],
    includePatterns: [],
    settings: {},
  };
  private readonly lines: LineFinder;
  private readonly nextLines: LineFinder;
  /** By code, and under `undefined` for all codes. */
  private readonly disabledAt = new Map<Code | undefined, number>();
  /** A marker inside the last directive's argument starts nothing. */
  private argumentEnd = 0;
  /** Where the text after the last `disable-next-line` begins. */
  private nextText = -1;

  constructor(private readonly source: string) {
    this.lines = new LineFinder(source);
    this.nextLines = new LineFinder(source);
  }

  read(markers: readonly number[]): Directives {
    for (const marker of markers) {
      if (marker < this.argumentEnd) continue;
      const directive = directiveAt(this.source, marker);
      if (directive) this.obey(directive);
    }
    for (const [code, start] of this.disabledAt) this.silence(start, this.source.length, code);
    return this.result;
  }

  private obey(directive: Directive): void {
    const actions = directive.isCodespell ? CODESPELL_ACTIONS : ACTIONS;
    const entry = actions.find(([name]) => name.test(directive.name));
    if (entry) this[entry[1]](directive);
  }

  private silence(start: number, end: number, code?: Code): void {
    const { silenced, silencedCodes } = this.result;
    if (code && !silencedCodes.has(code)) silencedCodes.set(code, []);
    ((code && silencedCodes.get(code)) ?? silenced).push({ start, end });
  }

  /** Those that a directive names, which is then not checked. Without any, `undefined` stands for all. */
  private takeCodes({ start, end }: Directive): (Code | undefined)[] {
    CODE_LIST.lastIndex = end;
    const [list = ''] = CODE_LIST.exec(this.source) ?? [];
    this.silence(start, end + list.length);
    const named = CODES.filter((code) => list.includes(code));
    return named.length > 0 ? named : [undefined];
  }

  /** The rest of the line, which is then not checked. */
  private takeArgument({ start, end }: Directive): string {
    this.argumentEnd = Math.min(this.lines.at(start).end, end + LONGEST_ARGUMENT);
    this.silence(start, this.argumentEnd);
    return this.source.slice(end, this.argumentEnd);
  }

  disable(directive: Directive): void {
    for (const code of this.takeCodes(directive)) {
      if (!this.disabledAt.has(code)) this.disabledAt.set(code, directive.start);
    }
  }

  enable(directive: Directive): void {
    const codes = this.takeCodes(directive);
    for (const [code, start] of this.disabledAt) {
      if (!codes.includes(undefined) && !codes.includes(code)) continue;
      this.silence(start, directive.end, code);
      this.disabledAt.delete(code);
    }
  }

  disableLine(directive: Directive): void {
    const { start, end } = this.lines.at(directive.start);
    for (const code of this.takeCodes(directive)) this.silence(start, end, code);
  }

  disableNextLine(directive: Directive): void {
    const { start } = directive;
    const lineEnd = this.lines.at(start).end;
    // Formatters put a blank line after a comment in Markdown.
    NOT_BLANK.lastIndex = lineEnd;
    if (this.nextText < lineEnd) this.nextText = NOT_BLANK.exec(this.source)?.index ?? lineEnd;
    for (const code of this.takeCodes(directive)) this.silence(start, this.nextLines.at(this.nextText).end, code);
  }

  acceptWords(directive: Directive): void {
    for (const key of keysIn(this.takeArgument(directive))) this.result.words.add(key);
  }

  forbidWords(directive: Directive): void {
    for (const word of wordsIn(this.takeArgument(directive))) this.result.forbidden.push(parseForbidden(word));
  }

  private takePattern(directive: Directive): string[] {
    const argument = this.takeArgument(directive).replace(COMMENT_CLOSER, '').trim();
    return LEADING_PATTERN.exec(argument.slice(0, LONGEST_PATTERN)) ?? [];
  }

  private takeNames(directive: Directive): string[] {
    return this.takeArgument(directive).match(NAME) ?? [];
  }

  ignorePattern(directive: Directive): void {
    this.result.ignorePatterns.push(...this.takePattern(directive));
  }

  includePattern(directive: Directive): void {
    this.result.includePatterns.push(...this.takePattern(directive));
  }

  setLanguage(directive: Directive): void {
    const names = this.takeNames(directive);
    if (names.length > 0) this.result.settings.language = names.join();
  }

  /** `LTeX: enabled=false language=de-DE dictionary+=word`. A language holds for the whole document here. */
  obeyLtex(directive: Directive): void {
    const { settings, words } = this.result;
    for (const [, key, value] of this.takeArgument(directive).matchAll(LTEX_SETTING)) {
      if (key === 'enabled') this[value === 'false' ? 'disable' : 'enable'](directive);
      else if (key === 'dictionary') words.add(keyOf(value));
      else if (key === 'language' && value !== 'auto') {
        const earlier = settings.language ?? (directive.start > LTEX_HEADER_LENGTH ? 'en' : undefined);
        settings.language = earlier === undefined ? value : `${earlier},${value}`;
      }
    }
  }

  addDictionaries(directive: Directive): void {
    this.result.settings.dictionaries ??= [];
    this.result.settings.dictionaries.push(...this.takeNames(directive));
  }

  switchCompounds({ name, start, end }: Directive): void {
    this.silence(start, end);
    this.result.settings.allowCompoundWords = name.startsWith('enable');
  }

  switchCase({ name, start, end }: Directive): void {
    this.silence(start, end);
    this.result.settings.caseSensitive = name.startsWith('enable');
  }

  /** Silences the listed words earlier in the line, or the whole line if none is listed. */
  ignoreInLine(directive: Directive): void {
    const list = CODESPELL_WORDS.exec(this.takeArgument(directive))?.[1] ?? '';
    const listed = new Set(keysIn(list));
    if (listed.size === 0) this.disableLine(directive);
    const from = Math.max(this.lines.at(directive.start).start, directive.start - LONGEST_ARGUMENT);
    for (const match of this.source.slice(from, directive.start).matchAll(WORD_PART)) {
      const [word] = match;
      const start = from + match.index;
      if (listed.has(keyOf(word))) this.silence(start, start + word.length);
    }
  }
}

/** A directive's names, and the method that obeys it. */
type Action = readonly [name: RegExp, method: Exclude<keyof DirectiveReader, 'read'>];

const ACTIONS: readonly Action[] = [
  [/^disable$/, 'disable'],
  [/^enable$/, 'enable'],
  [/^disable-line$/, 'disableLine'],
  [/^disable-next(?:-line)?$/, 'disableNextLine'],
  [/^(?:words?|ignore(?:-?words?)?)$/, 'acceptWords'],
  [/^(?:flag|forbid)(?:-?words?)?$/, 'forbidWords'],
  [/^ignore[-_]?reg_?exp?$/, 'ignorePattern'],
  [/^include[-_]?reg_?exp?$/, 'includePattern'],
  [/^(?:locale?|language)$/, 'setLanguage'],
  [/^ltex$/, 'obeyLtex'],
  [/^dictionar(?:y|ies)$/, 'addDictionaries'],
  [/^(?:en|dis)able(?:allow)?compoundwords$/, 'switchCompounds'],
  [/^(?:en|dis)ablecasesensitive$/, 'switchCase'],
];
const CODESPELL_ACTIONS: readonly Action[] = [[/^ignore$/, 'ignoreInLine']];

export function readDirectives(source: string, markers: readonly number[]): Directives {
  return new DirectiveReader(source).read(markers);
}
