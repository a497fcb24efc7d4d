import type { Range } from '../../engine/text/span.ts';
import { isSpace, linesOf, prefixLength, skipSpaces, skipSpacesBack, startsLine } from '../core/lines.ts';
import type { Encoder } from '../core/span-content.ts';
import type { Sink } from '../core/sink.ts';
import { isHelpKeyword, isPragma, looksLikeCode, openingOf, readsLikeSentence, skipBraces } from './comment-lines.ts';
import { readCommentText } from './comment-text.ts';

const BLOCK_OPENER = /^(?:\/\*[*!]*<?|\(\*+|\{-\|?|<!--+|<#|--\[=*\[|#[|=](?![|=])|\/\+|=begin\b|%\{)/;
const BLOCK_CLOSER = /(?:\*{1,80}[/)]|-\}|-{2,80}>|#>|\]=*\]|[|=]#|\+\/|=end|%\})$/;
const LINE_MARKER = /^(?:\/\/[/!]*<?|#+[':]?|--+(?: ?[|^])?|;+|%+|'+|![!<>]?|REM\b|\*>?|\\)/i;
/** A Lua annotation up to its description. Those that have none are matched whole. */
const LUA_ANNOTATION =
  /^--- ?@(?:(?:(?:param|field(?: private| protected| public)?) +\S+|return) +(?:fun\(.*|(?:[^\s,|:]|[,|:] ?){1,200})|(?:alias|cast|class|diagnostic|enum|generic|meta|module|operator|overload|type)\b.*)/;
/** The last characters of `BLOCK_CLOSER`. */
const CLOSER_ENDS = '/)}>]#d';
const MARGIN = /^[ \t]*\*+(?![\w/])/;
const ONE_LINE_BREAK = /^[ \t]*(?:\r\n?|\n)[ \t]*$/;
const PLAIN_LINE = /^(?!import |from |typedef )[A-Za-z ]+$/;
const FENCE = /^(?:```|~~~)/;
const EXAMPLE_START = /<pre\b|^<code>$|^\{@(?:code|snippet)[^}]*$/;
const EXAMPLE_END = /<\/pre>|^<\/code>|^[@\\]end(?:code|verbatim)/;
const DIRECTIVE = /^(?:spellsense|cspell|spell-?checker):/i;

const encodeInComment: Encoder = (fix) => (/\*\/|-->|[\r\n]/.test(fix) ? undefined : fix);

/** Reads comments in source order, and joins line comments that follow each other. */
export class CommentReader {
  readonly #sink: Sink;
  readonly #source: string;
  #lines: Range[] = [];
  #marker = '';
  #end = 0;

  constructor(sink: Sink, source: string) {
    this.#sink = sink;
    this.#source = source;
  }

  /** The range includes the comment's markers. */
  add(start: number, end: number): void {
    const source = this.#source;
    while (end > start && source.charCodeAt(end - 1) <= 32) end--;
    const head = source.slice(start, end);
    const opener = prefixLength(BLOCK_OPENER, head);
    if (opener > 0 || /[\n\r]/.test(head)) return this.#addBlock(start + opener, end);

    const marker = LINE_MARKER.exec(head)?.[0] ?? '';
    const annotation = prefixLength(LUA_ANNOTATION, head);
    if (annotation > 0 || marker !== this.#marker || !ONE_LINE_BREAK.test(source.slice(this.#end, start))) this.flush();
    this.#lines.push({ start: start + (annotation || marker.length), end });
    this.#marker = marker;
    this.#end = end;
    if (!startsLine(source, start)) this.flush();
  }

  flush(): void {
    if (this.#lines.length > 0) readCommentLines(this.#sink, this.#source, this.#lines, encodeInComment);
    this.#lines = [];
  }

  #addBlock(start: number, end: number): void {
    const source = this.#source;
    this.flush();
    end -= closerLength(source, start, end);
    this.#lines = linesOf(source, start, end).map((line, index) => ({
      start: line.start + (index === 0 ? 0 : prefixLength(MARGIN, source.slice(line.start, line.end))),
      end: line.end,
    }));
    this.flush();
  }
}

function closerLength(source: string, start: number, end: number): number {
  if (!CLOSER_ENDS.includes(source[end - 1])) return 0;
  return BLOCK_CLOSER.exec(source.slice(Math.max(start, end - 90), end))?.[0].length ?? 0;
}

/** Whether this is the beginning of a block comment that has not ended yet. */
export function isOpenBlockComment(source: string, { start, end }: Range): boolean {
  return BLOCK_OPENER.test(source.slice(start, end)) && closerLength(source, start + 2, end) === 0;
}

/** An HTML or XML comment, with its markers. */
export function readMarkupComment(sink: Sink, source: string, start: number, end: number): void {
  const closer = source.slice(start, end).indexOf('-->');
  new CommentReader(sink, source).add(start, closer < 0 ? end : start + closer + '-->'.length);
}

function widthOf(source: string, start: number, end: number): number {
  let width = 0;
  for (let position = start; position < end; position++) width += source.charCodeAt(position) === 9 ? 4 : 1;
  return width;
}

/** Splits the lines of a comment or docstring, given without their markers, into spans, and leaves out what is not language. */
export function readCommentLines(sink: Sink, source: string, lines: readonly Range[], encode: Encoder): void {
  let paragraph: Range[] = [];
  const flush = (): void => {
    if (paragraph.length > 0) readCommentText(sink, source, paragraph, encode);
    paragraph = [];
  };
  const samples = new SampleTracker();
  /** The indentation of the last line of prose that did not continue another. */
  let margin: number | undefined;

  for (const [index, line] of lines.entries()) {
    const start = skipSpaces(source, line.start, line.end);
    const end = skipSpacesBack(source, line.end, start);
    const text = source.slice(start, end);
    const indent = widthOf(source, line.start, start);
    if (samples.takes(text, indent) || !/\p{L}/u.test(text) || isPragma(text)) {
      flush();
      continue;
    }
    // Most of the tests below need punctuation or indentation, and a huge comment cannot afford them on every line.
    if (paragraph.length > 0 && indent === margin && PLAIN_LINE.test(text)) {
      paragraph.push({ start, end });
      continue;
    }
    const isIndented =
      margin === undefined ? indent >= 4 && index > 0 && source[line.start] === '\t' : indent >= margin + 2;
    const opening = openingOf(text, isIndented || indent >= 4);
    const continues = paragraph.length > 0 && !opening;
    if (opening) samples.open(opening.startsExample ?? false, opening.openBraces ?? 0);
    const words = text.slice(opening?.length ?? 0);
    // An indented line is a sample unless it reads as a sentence or carries one on.
    const isSample =
      isIndented &&
      !opening &&
      !readsLikeSentence(text) &&
      !/^[\p{L}\s,.'’-]*$/u.test(continues || text.endsWith('.') ? text : '=');
    const isDirective = DIRECTIVE.test(text);
    if (!continues || isDirective) flush();
    if (isSample || (looksLikeCode(words) && !(continues && readsLikeSentence(words)))) {
      flush();
      continue;
    }
    if (words) paragraph.push({ start: end - words.length, end });
    if (isDirective) flush();
    // The first line starts at the opening marker, so its indentation says nothing about the others'.
    const hasOwnMargin = index > 0 || isSpace(source.charCodeAt(line.start));
    if (hasOwnMargin && (margin === undefined || indent < margin || index === 1)) margin = indent;
  }
  flush();
}

/** Follows the code samples that span lines. */
class SampleTracker {
  #open: 'fence' | 'markup' | 'tag' | 'doctest' | undefined;
  /** Lines indented deeper than this are a reStructuredText literal block. */
  #literalUnder = Infinity;
  #openBraces = 0;

  open(startsExample: boolean, openBraces: number): void {
    if (startsExample) this.#open = 'tag';
    this.#openBraces = openBraces;
  }

  /** Whether this line belongs to a sample. */
  takes(text: string, indent: number): boolean {
    if (this.#openBraces > 0 && !text.startsWith('@')) {
      this.#openBraces = skipBraces(text, 0, this.#openBraces).openBraces;
      return true;
    }
    if (this.#open === 'tag' && (/^@[a-z]+(?:\s|$)/.test(text) || isHelpKeyword(text)) && !EXAMPLE_END.test(text))
      this.#open = undefined;
    if (this.#open) {
      const closes =
        this.#open === 'fence' ? FENCE.test(text) : this.#open === 'doctest' ? text === '' : EXAMPLE_END.test(text);
      if (closes) this.#open = undefined;
      return true;
    }
    if (text === '' || indent > this.#literalUnder) return true;
    const isCodeDirective = /^\.\. (?:code|sourcecode|math|doctest|testcode|plot)/.test(text);
    this.#literalUnder =
      isCodeDirective || (text.endsWith('::') && !text.startsWith('..') && indent > 0) ? indent : Infinity;
    if (FENCE.test(text)) this.#open = text.includes('```', 3) ? undefined : 'fence';
    else if (text.startsWith('>>>')) this.#open = 'doctest';
    else if (EXAMPLE_START.test(text)) this.#open = EXAMPLE_END.test(text) ? undefined : 'markup';
    else return isCodeDirective;
    return true;
  }
}
