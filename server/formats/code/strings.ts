import type { Range } from '../../engine/text/span.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import { isOneWord, isPattern, isUsedAsName, readsAsLanguage } from './string-filter.ts';

export interface StringSyntax {
  /** How an apostrophe is written between single quotes. Without this, a fix that needs one is refused. */
  readonly apostrophe?: "\\'" | "''";
  /** Matches the openers of literals in which a backslash escapes nothing. */
  readonly raw?: RegExp;
  /** Matches the openers of literals that are never language: characters, bytes, quoted names. */
  readonly wordless?: RegExp;
  /** Whether a backtick escapes, as in PowerShell. */
  readonly backtickEscapes?: boolean;
  /** Whether a string of one word is always a name, as in configuration files. */
  readonly phrasesOnly?: boolean;
  /** Whether this is the body of a here-document, where quotes mean nothing. */
  readonly unquoted?: boolean;
}

export interface Delimiters {
  readonly opener: string;
  readonly closer: string;
}

const OPENER =
  /^(?:(?:u8|[LuU])?R"(?<cpp>[^\s()\\"]{0,16})\(|\[(?<lua>=*)\[|<<<\s*["']?(?<heredoc>\w+)["']?|%[qQ](?<bracket>[({[])|[A-Za-z8@$]{0,3}(?<hashes>#*)(?<quote>"""|'''|["'`]))/;

const CLOSING_BRACKETS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

const ESCAPE =
  /\\(?:(?:x1[bB]|u001[bB]|0?33|e)\[[\d;]{0,20}[A-Za-z]|u\{?[\da-fA-F]{4}\}?|[uN]\{[^{}]{1,80}\}|U[\da-fA-F]{8}|x[\da-fA-F]{2}|[0-7]{1,3}|\r\n|[^(])/;
const PLACEHOLDER = new RegExp(
  [
    /%(?:\(\w{1,60}\)|<\w{1,60}>|\[\d\]|\d\$)?[-+#0']{0,4}[\d*]{0,4}(?:\.[\d*]{1,4})?(?:hh|ll|[hlLqjzt](?=[diouxXf]))?[A-Za-z@%]/,
    /\{\{[^{}]{0,200}\}\}|[$#%]?\{(?:[^{}\n]|\{[^{}\n]{0,60}\}){0,200}\}|#@\w+|(?:\$|\\#{0,3})\((?:[^()]|\([^()]{0,200}\)){0,200}\)|\$(?:\w+:(?=\w))?\w+(?:->\w+)?/,
    /(?<!\w)`[^`\n]{1,200}`|&#?\w{1,10};|(?<tag><\/?[A-Za-z][^<>]{0,300}>)/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
);
const WITH_ESCAPES = new RegExp(`''|${ESCAPE.source}|${PLACEHOLDER.source}`, 'g');
const WITH_BACKTICK_ESCAPES = new RegExp(`''|\`[^]|${PLACEHOLDER.source}`, 'g');
// `\n` is white space even where the language leaves it to `printf`.
const WITHOUT_ESCAPES = new RegExp(`''|(?<!\\w:|\\\\\\w{2,30})\\\\[nrt]|${PLACEHOLDER.source}`, 'g');

/** No fix of a word needs these, and each is special in some language's strings. */
const SPECIAL = /["`\\$%{}\r\n]/;
const allowApostrophes: Encoder = (fix) => (SPECIAL.test(fix) ? undefined : fix);
const refuseApostrophes: Encoder = (fix) => (SPECIAL.test(fix) || /['’]/.test(fix) ? undefined : fix);
const escapeApostrophes: Encoder = (fix) => (SPECIAL.test(fix) ? undefined : fix.replaceAll("'", "\\'"));
const doubleApostrophes: Encoder = (fix) => (SPECIAL.test(fix) ? undefined : fix.replace(/['’]/g, "''"));

export function delimitersOf(literal: string): Delimiters | undefined {
  const match = OPENER.exec(literal);
  if (!match?.groups) return undefined;
  const { cpp, lua, heredoc, bracket, hashes, quote } = match.groups;
  if (bracket) return { opener: match[0], closer: CLOSING_BRACKETS[bracket] };
  const closer = cpp !== undefined ? `)${cpp}"` : lua !== undefined ? `]${lua}]` : (heredoc ?? quote + hashes);
  return { opener: match[0], closer };
}

/** The range between a literal's delimiters. The closer may be missing. */
export function contentOf(source: string, literal: Range, { opener, closer }: Delimiters): Range {
  const start = literal.start + opener.length;
  const isClosed = literal.end - closer.length >= start && source.endsWith(closer, literal.end);
  return { start, end: isClosed ? literal.end - closer.length : literal.end };
}

export function encoderFor({ opener, closer }: Delimiters, syntax: StringSyntax): Encoder {
  if (closer !== "'") return opener === '' && !syntax.unquoted ? refuseApostrophes : allowApostrophes;
  if (syntax.apostrophe === "''") return doubleApostrophes;
  return syntax.apostrophe && !syntax.raw?.test(opener) ? escapeApostrophes : refuseApostrophes;
}

function delimitersIn(literal: string, syntax: StringSyntax): Delimiters {
  const delimiters = syntax.unquoted ? undefined : delimitersOf(literal);
  // PowerShell's here-strings.
  if (syntax.backtickEscapes && delimiters?.opener[0] === '@')
    return { opener: delimiters.opener, closer: `${delimiters.closer}@` };
  return delimiters ?? { opener: '', closer: '' };
}

/** Reads a string literal, delimiters included, if it is language. A literal with no known opener is read whole. */
export function readString(
  sink: Sink,
  source: string,
  literal: Range,
  interpolations: readonly Range[],
  syntax: StringSyntax,
): void {
  const written = source.slice(literal.start, literal.end);
  if (!/\p{L}{2}/u.test(written)) return;
  const delimiters = delimitersIn(written, syntax);
  const content = contentOf(source, literal, delimiters);
  const isSingleWord = !/[\s\\`]/.test(source.slice(content.start, content.end));
  if (
    isSingleWord &&
    (syntax.phrasesOnly || !isOneWord(source.slice(content.start, content.end)) || isUsedAsName(source, literal))
  )
    return;
  if (syntax.wordless?.test(delimiters.opener) || isPattern(source, literal)) return;

  const builder = new SpanBuilder(sink, source, 'string', encoderFor(delimiters, syntax));
  const special = syntax.raw?.test(delimiters.opener)
    ? WITHOUT_ESCAPES
    : syntax.backtickEscapes
      ? WITH_BACKTICK_ESCAPES
      : WITH_ESCAPES;
  const onSpecial = (start: number, end: number, match: RegExpExecArray): void => {
    const [found] = match;
    if (found === "''") {
      if (delimiters.closer === "'") builder.decode(start, end, "'");
      else builder.copy(start, end);
    } else if (match.groups?.tag) builder.maskApart(start, end);
    else if ((found[0] === '\\' && !/^\\#*\(/.test(found)) || (found[0] === '`' && found.length === 2))
      addEscape(builder, start, end, found.slice(1));
    else builder.mask(start, end);
  };
  let position = content.start;
  for (const { start, end } of interpolations) {
    builder.copyAround(position, start, special, onSpecial);
    builder.mask(start, end);
    position = end;
  }
  builder.copyAround(position, content.end, special, onSpecial);
  if (isSingleWord || readsAsLanguage(builder.text)) builder.flush();
}

/** `escape` is what follows the escape character. */
function addEscape(builder: SpanBuilder, start: number, end: number, escape: string): void {
  if (/^[\r\n]/.test(escape)) return;
  if (/^[nrtfvab0]$|.\[/.test(escape)) return builder.space(start, end);
  if (/^\W$/.test(escape)) return builder.decode(start, end, escape);
  // Only `\u` is surely a character: `\xc3` may be one byte of several.
  const character = /^u\{?[\da-f]{2,4}\}?$/i.test(escape)
    ? String.fromCharCode(parseInt(escape.replace(/[u{}]/gi, ''), 16))
    : '';
  if (/[\p{L}\p{P}\s]/u.test(character)) builder.decode(start, end, character);
  else builder.mask(start, end);
}
