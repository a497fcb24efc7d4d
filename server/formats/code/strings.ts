import type { Range } from '../../engine/text/span.ts';
import { anyOf, pattern, sequence } from '../../engine/common/patterns.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import { readKeyedLabel } from './keyed-label.ts';
import { hasPhrase, isOneWord, isPattern, isShown, isUsedAsName, readsAsLanguage } from './string-filter.ts';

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
  /** The language that the document declares for the string. */
  readonly language?: string;
}

export interface Delimiters {
  readonly opener: string;
  readonly closer: string;
}

const OPENERS = anyOf({
  cppRaw: /(?:u8|[LuU])?R"(?<cpp>[^\s()\\"]{0,16})\(/, // R"end(
  luaLong: /\[(?<lua>=*)\[/, // [==[
  phpHereDocument: /<<<\s*["']?(?<heredoc>\w+)["']?/, // <<<END
  rubyPercent: /%[qQ](?<bracket>[({[])/, // %q(
  quote: /[A-Za-z8@$]{0,3}(?<hashes>#*)(?<quote>"""|'''|["'`])/, // ", r#", f"""
});
const OPENER = pattern`^${OPENERS}`;

const CLOSING_BRACKETS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

const ESCAPE_BODY = anyOf({
  terminalCode: /(?:x1[bB]|u001[bB]|0?33|e)\[[\d;]{0,20}[A-Za-z]/, // \x1b[31m
  unicode: /u\{?[\da-fA-F]{4}\}?|[uN]\{[^{}]{1,80}\}|U[\da-fA-F]{8}/, // \u00e9, \N{BULLET}
  byte: /x[\da-fA-F]{2}|[0-7]{1,3}/, // \xc3, \303
  character: /\r\n|[^(]/, // \n, or a continued line
});
const ESCAPE = pattern`\\${ESCAPE_BODY}`;

/** `%s`, `%(name)-8.2lf`. */
export const PRINTF = sequence({
  percent: /%/,
  argument: /(?:\(\w{1,60}\)|<\w{1,60}>|\[\d\]|\d\$)?/,
  flags: /[-+#0']{0,4}/,
  width: /[\d*]{0,4}/,
  precision: /(?:\.[\d*]{1,4})?/,
  size: /(?:hh|ll|[hlLqjzt](?=[diouxXf]))?/,
  conversion: /[A-Za-z@%]/,
});
const PLACEHOLDER = anyOf({
  printf: PRINTF,
  doubleBraces: /\{\{[^{}]{0,200}\}\}/, // {{name}}
  braces: /[$#%]?\{(?:[^{}\n]|\{[^{}\n]{0,60}\}){0,200}\}/, // ${name}
  rubyField: /#@\w+/, // #@name
  brackets: /(?:\$|\\#{0,3})\((?:[^()]|\([^()]{0,200}\)){0,200}\)/, // $(date), \(name)
  variable: /\$(?:\w+:(?=\w))?\w+(?:->\w+)?/, // $env:PATH, $shop->name
  inlineCode: /(?<!\w)`[^`\n]{1,200}`/, // `name`
  entity: /&#?\w{1,10};/, // &amp;
  tag: /(?<tag><\/?[A-Za-z][^<>]{0,300}>)/, // <b>
});

const DOUBLED_QUOTE = /''/;
const BACKTICK_ESCAPE = /`[^]/;
/** `\n` is white space even where the language leaves it to `printf`. */
const SPACE_ESCAPE = /(?<!\w:|\\\w{2,30})\\[nrt]/;
const WITH_ESCAPES = anyOf({ DOUBLED_QUOTE, ESCAPE, PLACEHOLDER }, 'g');
const WITH_BACKTICK_ESCAPES = anyOf({ DOUBLED_QUOTE, BACKTICK_ESCAPE, PLACEHOLDER }, 'g');
const WITHOUT_ESCAPES = anyOf({ DOUBLED_QUOTE, SPACE_ESCAPE, PLACEHOLDER }, 'g');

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
  const opener = match[0];
  if (bracket) return { opener, closer: CLOSING_BRACKETS[bracket] };
  if (cpp !== undefined) return { opener, closer: `)${cpp}"` };
  if (lua !== undefined) return { opener, closer: `]${lua}]` };
  return { opener, closer: heredoc ?? quote + hashes };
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
  const inner = source.slice(content.start, content.end);
  if (syntax.wordless?.test(delimiters.opener)) return;
  const encode = encoderFor(delimiters, syntax);
  const mayBeLabel = interpolations.length === 0 && !syntax.phrasesOnly;
  if (mayBeLabel && readKeyedLabel(sink, source, literal, content, encode)) return;
  const isSingleWord = !/[\s\\`]/.test(inner);
  const isName = isSingleWord && (syntax.phrasesOnly || !isOneWord(inner) || isUsedAsName(source, literal));
  if (isName) return;
  if (isPattern(source, literal) && !isShown(source, literal)) return;

  const builder = new SpanBuilder(sink, source, 'string', encode).inLanguage(syntax.language);
  const special = escapesAndPlaceholders(delimiters, syntax);
  const onSpecial = (start: number, end: number, match: RegExpExecArray): void => {
    const [found] = match;
    if (found === "''") {
      if (delimiters.closer === "'") builder.decode(start, end, "'");
      else builder.copy(start, end);
    } else if (match.groups?.tag) builder.maskApart(start, end);
    else if (isEscape(found)) addEscape(builder, start, end, found.slice(1));
    else builder.mask(start, end);
  };
  let position = content.start;
  for (const { start, end } of interpolations) {
    builder.copyAround(position, start, special, onSpecial);
    builder.mask(start, end);
    position = end;
  }
  builder.copyAround(position, content.end, special, onSpecial);
  const { text } = builder;
  if (isSingleWord || readsAsLanguage(text) || (hasPhrase(text) && isShown(source, literal))) builder.flush();
}

function escapesAndPlaceholders({ opener }: Delimiters, syntax: StringSyntax): RegExp {
  if (syntax.raw?.test(opener)) return WITHOUT_ESCAPES;
  return syntax.backtickEscapes ? WITH_BACKTICK_ESCAPES : WITH_ESCAPES;
}

/** Swift's `\(name)` and inline code in backticks only start like escapes. */
function isEscape(found: string): boolean {
  if (found[0] === '\\') return !/^\\#*\(/.test(found);
  return found[0] === '`' && found.length === 2;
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
