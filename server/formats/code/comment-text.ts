import type { Range } from '../../engine/text/span.ts';
import { wrapsBetween } from '../core/lines.ts';
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';
import type { SafetyTest } from '../safety/place.ts';
import { TESTED_LENGTH } from './comment-lines.ts';

/** `Shop#open(int, long)`, `https://example.org`. */
const LINK_TARGET = /[^\s(){}|]{1,200}(?:\([^(){}]{0,200}\))?/;
/** A label of one word mostly repeats the target's name. */
const LINK_LABEL = /[A-Za-zÀ-ԯ']{1,40}\s[^{}]{1,200}\}/;

/** Markup that a sentence runs through. */
const DROPPED = anyOf({
  inlineTag: /<\/?(?:b|i|em|strong|u|a)(?: [^<>]{0,300})?>/, // <em>
  linkOpener: /\[(?=[^[\]`]{1,200}\]\()/, // the [ of [text](url)
  linkTarget: /\]\([^\s()]{1,500}\)/, // ](url)
  labelOpener: pattern`\{@link(?:plain)? ${LINK_TARGET}[ |]{1,3}(?=${LINK_LABEL})`, // {@link Shop the shop}
  sentenceOpener: /\{@(?:return|summary) /, // {@return the size}
  bold: /(?<!\w)\*\*(?=\w)|(?<=\w)\*\*(?!\w)/, // the stars of **word**
});

const BLOCK_ELEMENT = anyWord(String.raw`
  p br li ul ol dl dt dd tr td th h\d summary remarks returns para value example param typeparam exception
`);

/** Markup that stands between whole words. */
const APART = anyOf({
  punctuationEntity: /&(?:lt|gt|amp|nbsp|quot|[mn]dash);/, // &nbsp;
  blockTag: pattern`<\/?${BLOCK_ELEMENT}(?: [^<>]{0,300})?\/?>`, // <br/>
  spaceEscape: /(?<!\w:|\\\w{1,30})\\[nrt](?![a-z])/, // \n, but not in C:\n
});

/** Markup in doc comments. Every repeat is bounded or stops at its own opener, which keeps the scan linear. */
const MARKUP = anyOf(
  {
    dropped: pattern`(?<dropped>${DROPPED})`,
    apart: pattern`(?<apart>${APART})`,
    entity: /&#?\w{1,10};/, // &#233;
    inlineCode: /(?::[\w:.-]{1,30}:)?(?:``[^`]{1,300}``|`[^`'\s]{1,80}'(?!\w{0,9}`)|`[^`]{1,300}`_{0,2})/, // :func:`a`
    codeElement: /<(?<element>code|c|tt|var|kbd|samp)>[^<]{0,500}<\/\k<element>>/, // <code>a</code>
    otherTag: /<\/?[A-Za-z][\w:.-]*(?: [\w:-]+=[^<>]{0,300})?\s?\/?>/, // <see cref="A"/>
    doxygenFormula: /[\\@]f\$[^$]{1,500}\$|[\\@]f\[[^]{1,500}?[\\@]f\]/, // \f$ x \f$
    inlineDocTag: /\{@(?:[^{}]|\{[^{}]{0,200}\}){1,500}\}/, // {@link Shop}
    variable: /[$#]?\{[\w.:!$]{0,60}\}|\$\([\w.]{1,60}\)|\$\w+/, // ${name}, $(name), $name
    printf: /%(?:\(\w{1,40}\))?[-+#0-9.]{0,9}[a-zA-Z]\w*/, // %(name)s
    commandWithName: /(?<!\w)[@\\](?:[acpe]|ref|link|see|param) [\w:.#]+/, // \p count
    command: /(?<!\w)[@\\][A-Za-z]\w*/, // \brief
    bracketedName: /\[[A-Za-z]\w*(?:[.:#]+\w+)*\]/, // [Shop.open]
    barredName: /\|\w{1,60}\|/, // |count|
    podCode: /\b[CEFL]<[^<>]{1,200}>/, // C<undef>
    trailingPragma: /(?:#\s*|\/\/\s*)(?:noqa|type:|pylint:|pragma:|nolint|NOLINT|eslint-).{0,200}/, // # noqa: E501
  },
  'g',
);

const EMPHASIS = /(?<![\w*])\*([\w ]{1,40})\*(?![\w*])/g;

/** A line with a plain word for each piece of markup, so that the markup's punctuation is not taken for code. */
export function withoutMarkup(line: string): string {
  return line.slice(0, TESTED_LENGTH).replace(MARKUP, 'it').replace(EMPHASIS, '$1');
}

/** Reads consecutive lines of a comment, without their markers, as one span. */
export function readCommentText(
  sink: Sink,
  source: string,
  lines: readonly Range[],
  encode: Encoder,
  safety?: SafetyTest,
): void {
  const builder = new SpanBuilder(sink, source, 'comment', encode, wrapsBetween(lines)).safeWhere(safety);
  builder.copyAround(lines[0].start, lines[lines.length - 1].end, MARKUP, (start, end, { groups }) => {
    if (groups?.apart) builder.maskApart(start, end);
    else if (!groups?.dropped) builder.mask(start, end);
  });
  builder.flush();
}
