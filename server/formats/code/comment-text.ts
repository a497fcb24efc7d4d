import type { Range } from '../../engine/text/span.ts';
import { wrapsBetween } from '../core/lines.ts';
import type { Encoder } from '../core/span-content.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import type { Sink } from '../core/sink.ts';

/** Markup in doc comments. Every repeat is bounded or stops at its own opener, which keeps the scan linear. */
const MARKUP = new RegExp(
  [
    /(?<dropped><\/?(?:b|i|em|strong|u|a)(?: [^<>]{0,300})?>|\[(?=[^[\]`]{1,200}\]\()|\]\([^\s()]{1,500}\)|(?<!\w)\*\*(?=\w)|(?<=\w)\*\*(?!\w))/,
    /(?<apart>&(?:lt|gt|amp|nbsp|quot|[mn]dash);|<\/?(?:p|br|li|ul|ol|dl|dt|dd|tr|td|th|h\d|summary|remarks|returns|para|value|example|param|typeparam|exception)(?: [^<>]{0,300})?\/?>|(?<!\w:|\\\w{1,30})\\[nrt](?![a-z]))/,
    /&#?\w{1,10};|(?::[\w:.-]{1,30}:)?(?:``[^`]{1,300}``|`[^`'\s]{1,80}'(?!\w{0,9}`)|`[^`]{1,300}`_{0,2})/,
    /<(?<element>code|c|tt|var|kbd|samp)>[^<]{0,500}<\/\k<element>>|<\/?[A-Za-z][\w:.-]*(?: [\w:-]+=[^<>]{0,300})?\s?\/?>/,
    /[\\@]f\$[^$]{1,500}\$|[\\@]f\[[^]{1,500}?[\\@]f\]|\{@(?:[^{}]|\{[^{}]{0,200}\}){1,500}\}|[$#]?\{[\w.:!$]{0,60}\}|\$\([\w.]{1,60}\)|\$\w+|%(?:\(\w{1,40}\))?[-+#0-9.]{0,9}[a-zA-Z]\w*/,
    /(?<!\w)[@\\](?:[acpe]|ref|link|see|param) [\w:.#]+|(?<!\w)[@\\][A-Za-z]\w*|\[[A-Za-z]\w*(?:[.:#]+\w+)*\]|\|\w{1,60}\||\b[CEFL]<[^<>]{1,200}>/,
    /(?:#\s*|\/\/\s*)(?:noqa|type:|pylint:|pragma:|nolint|NOLINT|eslint-).{0,200}/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'g',
);

/** Reads consecutive lines of a comment, without their markers, as one span. */
export function readCommentText(sink: Sink, source: string, lines: readonly Range[], encode: Encoder): void {
  const builder = new SpanBuilder(sink, source, 'comment', encode, wrapsBetween(lines));
  builder.copyAround(lines[0].start, lines[lines.length - 1].end, MARKUP, (start, end, { groups }) => {
    if (groups?.apart) builder.maskApart(start, end);
    else if (!groups?.dropped) builder.mask(start, end);
  });
  builder.flush();
}
