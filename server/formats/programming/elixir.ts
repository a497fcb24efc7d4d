import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';
import type { SyntaxNode } from '@lezer/common';
import { parser } from 'lezer-elixir';
import { wordSet } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { readCommentLines } from '../code/comment-paragraphs.ts';
import { type StringSyntax, encoderFor, readString } from '../code/strings.ts';
import { linesOf } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import type { Format } from '../format.ts';
import { streamReader } from '../stream/stream-reader.ts';
import { codeFormat, textOf } from '../tree/code-format.ts';

const STRINGS: StringSyntax = {};
const DOC_ATTRIBUTE = /^(?:module|type|short)?doc$/;
const DOCTEST = /^\s*iex(?:\(\w*\))?>/;
const OPENER = /^(?:~[sS])?(?:"""|'''|[^])/;

const fallback = streamReader(
  simpleMode({
    start: [
      { regex: /#.*/, token: 'comment' },
      { regex: /"(?:[^"\\]|\\.)*"/, token: 'string' },
      { regex: /\w+|\s+|\??\S/ },
    ],
  }),
  { strings: STRINGS },
);

function isDocumentation(literal: SyntaxNode, text: string): boolean {
  const call = literal.parent?.parent;
  return call?.parent?.name === 'DocAtOperator' && DOC_ATTRIBUTE.test(textOf(call.firstChild, text));
}

/** A doctest runs to the next blank line. Its lines are made empty. */
function withoutDoctests(text: string, lines: readonly Range[]): Range[] {
  let isInDoctest = false;
  return lines.map(({ start, end }) => {
    const line = text.slice(start, end);
    isInDoctest = DOCTEST.test(line) || (isInDoctest && line.trim() !== '');
    return { start, end: isInDoctest ? start : end };
  });
}

function readLiteral(sink: Sink, text: string, literal: SyntaxNode): void {
  const parts = [...literal.getChildren('QuotedContent'), ...literal.getChildren('Interpolation')];
  if (parts.length === 0) return;
  const opener = OPENER.exec(textOf(literal, text))?.[0] ?? '';
  const content = { start: literal.from + opener.length, end: parts.reduce((end, { to }) => Math.max(end, to), 0) };
  if (isDocumentation(literal, text)) {
    const lines = withoutDoctests(text, linesOf(text, content.start, content.end));
    return readCommentLines(sink, text, lines, encoderFor({ opener, closer: opener.replace(/~./, '') }, STRINGS));
  }
  const interpolations = literal.getChildren('Interpolation').map(({ from, to }) => ({ start: from, end: to }));
  if (literal.name === 'String')
    readString(sink, text, { start: literal.from, end: literal.to }, interpolations, STRINGS);
  else readString(sink, text, content, interpolations, { phrasesOnly: true, unquoted: !opener.endsWith("'") });
}

export const format: Format = codeFormat({
  parser,
  fallback,
  containers: wordSet('DoBlock List'),
  canCutBefore: (item) => /^[A-Z]/.test(item.name) && item.name !== 'Keywords',
  names: wordSet('Identifier Alias Atom Keyword'),
  definitions: {},
  strings: new Set(),
  stringSyntax: STRINGS,
  wordlessParents: new Set(),
  readers: { String: readLiteral, StringSigil: readLiteral },
});
