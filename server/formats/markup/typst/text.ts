// Typst's markup and maths.
import { anyOf } from '../../../engine/common/patterns.ts';
import { isLineBreak } from '../../core/lines.ts';
import { openEmbedded, openMaths } from './code.ts';
import type { Scanner } from './scanner.ts';
import { readString, unescaped } from './strings.ts';

const LINE_MARKER = /[ \t]*(?:(?<heading>=+)|(?<term>\/)|[-+]|\d+\.)(?=\s|$)/y;
const MARKUP = anyOf(
  {
    url: /https?:\/\/[^\s<>[\]"`]*/,
    command: /(?<command>\\(?!u\{)[A-Za-z]+)/, // \emph, left over from LaTeX
    escape: /\\(?:u\{[\da-fA-F]{1,6}\}|\S)?/, // \#, \u{e9}, or a line break
    comment: /\/[/*]/,
    backticks: /`+/,
    label: /<[\p{ID_Continue}][\p{ID_Continue}:.-]{0,200}>/u, // <intro>
    reference: /@[\p{ID_Continue}](?:[\p{ID_Continue}:.-]*[\p{ID_Continue}-])?/u, // @fig:one
    emphasis: /(?<![\p{L}\p{N}])[*_]|[*_](?![\p{L}\p{N}])/u, // not in snake_case
    shorthand: /---?|-\?|~/,
    sign: /[#$[\]:\r\n]/,
  },
  'gu',
);
const MATHS = /\\\S|\/[/*]|[#$"\r\n]/g;

/** Moves to the next token, and past it unless it is a line break. */
function nextToken(scanner: Scanner, tokens: RegExp): RegExpExecArray | undefined {
  const match = scanner.peek(tokens);
  scanner.position = match?.index ?? scanner.source.length;
  if (!match || isLineBreak(match[0].charCodeAt(0))) return undefined;
  scanner.position += match[0].length;
  return match;
}

function readLineMarker(scanner: Scanner): void {
  const marker = scanner.take(LINE_MARKER);
  if (marker) scanner.sentence?.flush();
  const { heading, term } = marker?.groups ?? {};
  if (heading) scanner.frame.line = 'heading';
  else scanner.frame.line = term ? 'term' : 'text';
}

/** Reads plain text up to the next token, and that token. */
export function readMarkup(scanner: Scanner): void {
  const { frame } = scanner;
  if (frame.line === 'start') readLineMarker(scanner);
  const { sentence, position } = scanner;
  const match = nextToken(scanner, MARKUP);
  sentence?.copy(position, match?.index ?? scanner.position);
  if (!match) return;
  const { 0: token, index: start } = match;
  const end = scanner.position;
  if (match.groups?.command) return sentence?.mask(start, end);
  switch (token[0]) {
    case '*':
    case '_':
      return;
    case '\\':
      return token.length === 1 ? sentence?.space(start, end) : sentence?.decode(start, end, unescaped(token));
    case '/':
      return scanner.readComment(token);
    case '`':
      scanner.skipRaw(token);
      // A block of raw text parts the paragraph.
      return token.length > 2 ? sentence?.flush() : sentence?.mask(start, scanner.position);
    case '<':
    case '~':
      return sentence?.space(start, end);
    case '@':
      return sentence?.maskApart(start, end);
    case '-':
      // `-?` is a soft hyphen.
      return token === '-?' ? undefined : sentence?.decode(start, end, token === '--' ? '–' : '—');
    case '#':
      return openEmbedded(scanner);
    case '$':
      sentence?.mask(start, end);
      return openMaths(scanner);
    case '[':
      frame.brackets++;
      break;
    case ']':
      if (frame.brackets === 0 && scanner.frames.length > 1) return scanner.close();
      frame.brackets = Math.max(0, frame.brackets - 1);
      break;
    case ':':
      if (frame.line !== 'term') break;
      sentence?.flush();
      frame.line = 'text';
      return;
  }
  sentence?.copy(start, end);
}

export function readMaths(scanner: Scanner): void {
  const token = nextToken(scanner, MATHS)?.[0];
  if (token === '$') scanner.close();
  else if (token === '#') openEmbedded(scanner);
  else if (token === '"') readString(scanner);
  else if (token === '//' || token === '/*') scanner.readComment(token);
}

const BRACKET = /[[\](){}\r\n]/g;

/** Only counts brackets, to find where the part that is nested too deep ends. */
export function skipTooDeep(scanner: Scanner): void {
  const { frame } = scanner;
  const token = nextToken(scanner, BRACKET)?.[0];
  if (!token) return;
  if ('[({'.includes(token)) frame.brackets++;
  else if (frame.brackets > 0) frame.brackets--;
  else scanner.close();
}
