// A Jupyter notebook as a file. Editors hand over each cell as a document of its own language instead.
import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/json';
import type { Range } from '../../engine/text/span.ts';
import { type Task, waitFor } from '../../engine/common/task.ts';
import type { Format, Reading, ReadLimits, Span } from '../format.ts';
import { codeCalled } from '../registrations/code.ts';
import { Page } from '../safety/place.ts';

interface Cell {
  readonly text: string;
  readonly page: Page;
  readonly mayBeFixed?: boolean;
  /** Where each character of the text is written in the file. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

const STRICT_PARSER = parser.configure({ strict: true });
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
/** `%%writefile` or `%%bash`: the cell's text is some other program's. */
const CELL_MAGIC = /^\s*%%\w/;
/** Several times the tokens of the longest real notebooks, whose bulk is a few long strings. */
const MAX_TOKENS = 400_000;

export function notebookFormat(markdown: Format, python: Format): Format {
  /** Undefined for a language that has no format. */
  function* formatOfKernel(language: string): Task<Format | undefined> {
    if (/^i?python/i.test(language)) return python;
    const registration = codeCalled(language.replace(/\d+$/, '').replace('#', 'sharp'));
    return registration && (yield* waitFor(registration.load()));
  }

  function* read(source: string, limits: ReadLimits): Task<Reading> {
    const root = (yield* parse(source))?.topNode.firstChild;
    const metadata = member(source, root, 'metadata');
    const kernel = member(source, metadata, 'kernelspec');
    const language =
      member(source, kernel, 'language') ?? member(source, member(source, metadata, 'language_info'), 'name');
    const code = yield* formatOfKernel(language ? source.slice(language.from + 1, language.to - 1) : 'python');
    const parts: { cell: Cell; number: number; reading: Reading; isCode: boolean }[] = [];
    const nodes = member(source, root, 'cells')?.getChildren('Object') ?? [];
    for (const [index, node] of nodes.entries()) {
      const type = member(source, node, 'cell_type');
      const is = (name: string): boolean => type !== undefined && source.startsWith(`"${name}"`, type.from);
      const format = is('markdown') ? markdown : is('code') && code;
      if (!format) continue;
      const content = member(source, node, 'source');
      if (!content) continue;
      const cell = decode(source, content.name === 'String' ? [content] : content.getChildren('String'));
      // Another kernel's reader may not know every string.
      const mayBeFixed = (format === markdown || format === python) && !CELL_MAGIC.test(cell.text);
      const reading = yield* format.read(cell.text, limits);
      parts.push({ cell: { ...cell, mayBeFixed }, number: index + 1, reading, isCode: format === code });
    }
    return {
      spans: parts.flatMap(({ cell, reading }) => reading.spans.map((span) => placeSpan(span, cell))),
      notices: root
        ? parts.flatMap(({ number, reading }) => reading.notices.map((notice) => `Cell ${number}, ${notice}`))
        : ['The notebook is not valid JSON or is too large, so it was not checked.'],
      usesWord: (word) => parts.some(({ reading }) => reading.usesWord(word)),
      occurrences: (identifier) =>
        parts.flatMap(({ cell, reading }) => reading.occurrences(identifier).map((range) => inFile(cell, range))),
      *secondLook(look) {
        const found: Span[] = [];
        for (const { cell, reading, isCode } of parts) {
          for (const span of yield* reading.secondLook({ ...look, isCode })) found.push(placeSpan(span, cell));
        }
        return found;
      },
      reread: (edited) => read(edited, limits),
    };
  }
  return { read };
}

function* parse(source: string): Task<Tree | undefined> {
  const parsing = STRICT_PARSER.startParse(source);
  try {
    for (let tokens = 1; tokens < MAX_TOKENS; tokens++) {
      const tree = parsing.advance();
      if (tree) return tree;
      if (tokens % 1000 === 0) yield;
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return undefined;
}

function member(source: string, object: SyntaxNode | null | undefined, key: string): SyntaxNode | undefined {
  const properties = object?.getChildren('Property') ?? [];
  const property = properties.find(({ from }) => source.startsWith(`"${key}"`, from));
  return property?.lastChild ?? undefined;
}

function decode(source: string, strings: readonly SyntaxNode[]): Cell {
  let text = '';
  const starts: number[] = [];
  const ends: number[] = [];
  for (const { from, to } of strings) {
    for (let position = from + 1; position < to - 1;) {
      const escape = source[position] === '\\' ? source[position + 1] : undefined;
      if (escape === 'u') text += String.fromCharCode(parseInt(source.slice(position + 2, position + 6), 16));
      else text += escape ? (ESCAPES[escape] ?? escape) : source[position];
      starts.push(position);
      position += writtenLength(escape);
      ends.push(position);
    }
  }
  return { text, page: new Page(text), starts, ends };
}

/** `escape` is the character after a backslash, if there is one. */
function writtenLength(escape: string | undefined): number {
  if (escape === 'u') return 6;
  return escape ? 2 : 1;
}

function inFile(cell: Cell, { start, end }: Range): Range {
  return { start: cell.starts[start], end: cell.ends[end - 1] };
}

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);

function placeSpan(span: Span, cell: Cell): Span {
  const start = cell.starts[span.start];
  /** From the span's start in the cell to its start in the file. */
  const placed = (range: Range): Range => {
    const inCell = { start: span.start + range.start, end: span.start + range.end };
    const found = inFile(cell, inCell);
    // An insertion goes with the character before it, which may end a line and so a JSON string.
    return { start: (range.start === range.end ? found.end : found.start) - start, end: found.end - start };
  };
  return {
    kind: span.kind,
    language: span.language,
    isLiteral: span.isLiteral,
    text: span.text,
    start,
    sourceRange: (range) => placed(span.sourceRange(range)),
    isSafeToRespell: (word) => cell.mayBeFixed === true && span.isSafeToRespell(word, cell.page),
    isSetApart: (word) => span.isSetApart(word),
    // A fix across the JSON strings of two lines joins them, which is still valid.
    sourceFix(range, fix) {
      const written = span.sourceFix(range, fix);
      return written === undefined ? undefined : inJson(written);
    },
    sourceChange(change, within) {
      const edit = span.sourceChange(change, within);
      return edit && { ...placed(edit), text: inJson(edit.text) };
    },
  };
}
