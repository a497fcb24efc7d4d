// A value that is shown to people, in front matter or among the options of a block.
import { anyOf, pattern } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { lineEnd } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Encoder } from '../core/span-content.ts';

/** Such a value is often Markdown itself. */
export const NOT_WORDS = anyOf({
  code: /(?:\{[\w:+.-]{1,60}\})?`[^`]{0,1000}`/, // `a`, {ref}`a`
  maths: /\$(?![\s$])[^$]{1,500}(?<!\s)\$(?!\d)/, // $x$
  linkTarget: /(?<=\])\([^\s()]{1,500}\)/, // [a](b)
  template: /\{\{[^{}]{0,500}\}\}/, // {{ name }}
  citation: /\[@[^[\]]{1,200}\]/, // [@key]
});
/** Where a backslash escapes nothing, it begins a command or a part of a path. */
const BACKSLASHED = /(?<![^\s({])\\[A-Za-z]+(?:\{[^{}]{0,200}\})?/;
const IN_DOUBLE_QUOTES = anyOf(
  {
    quote: /\\(?<quote>")/,
    character: /\\(?<code>x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5})/, // \u00e9
    space: /(?<space>\\[nrt \t])/,
    joinedLine: /(?<joinedLine>\\[\r\n]\s*)/,
    other: /\\(?:\\?[A-Za-z]+(?:\{[^{}]{0,200}\})?|[^])/, // \\emph{a}, C:\\Users
    notWords: NOT_WORDS,
  },
  'g',
);
const IN_SINGLE_QUOTES = new RegExp(pattern`'(?<quote>')|${BACKSLASHED}|${NOT_WORDS}`, 'g');
const UNQUOTED = new RegExp(pattern`${BACKSLASHED}|${NOT_WORDS}`, 'g');

const refuseSyntax: Encoder = (fix) => (/["\\#:]/.test(fix) ? undefined : fix);
const doubleApostrophes: Encoder = (fix) => fix.replaceAll("'", "''");
const refuseApostrophes: Encoder = (fix) => (fix.includes("'") ? undefined : fix);

type Syntax = 'yaml' | 'toml';

function rulesFor(opener: string, syntax: Syntax): { special: RegExp; encode: Encoder } {
  if (opener === '"') return { special: IN_DOUBLE_QUOTES, encode: refuseSyntax };
  if (opener !== "'") return { special: UNQUOTED, encode: refuseSyntax };
  if (syntax === 'toml') return { special: UNQUOTED, encode: refuseApostrophes };
  return { special: IN_SINGLE_QUOTES, encode: doubleApostrophes };
}

/** `wraps` are the line breaks in it that carry a marker. */
export function readScalar(sink: Sink, source: string, { start, end }: Range, syntax: Syntax, wraps?: Range[]): void {
  const opener = source[start];
  if ('[{&*!'.includes(opener)) return;
  const quoted = opener === '"' || opener === "'";
  const closer = quoted ? source.lastIndexOf(opener, end - 1) : end;
  const { special, encode } = rulesFor(opener, syntax);
  const value = new SpanBuilder(sink, source, 'prose', encode, wraps);
  const afterQuote = quoted ? start + 1 : start;
  const isBlockScalar = '|>'.includes(opener);
  const first = isBlockScalar ? lineEnd(source, start) : afterQuote;
  value.copyAround(first, closer > start ? closer : end, special, (from, to, { groups = {} }) => {
    const { quote, code, space, joinedLine } = groups;
    if (quote) value.decode(from, to, quote);
    else if (code) value.decode(from, to, String.fromCodePoint(parseInt(code.slice(1), 16)));
    else if (space) value.space(from, to);
    else if (!joinedLine) value.mask(from, to);
  });
  value.flush();
}
