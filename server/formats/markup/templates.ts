/** Template languages. Each is only where its code and comments stand, in a page or in any other format. */
import { anyOf, pattern } from '../../engine/common/patterns.ts';
import { MASK } from '../../engine/text/span.ts';
import { readCommentLines } from '../code/comment-paragraphs.ts';
import { readListing } from '../code/listing.ts';
import type { CommentStyle } from '../comment-syntax.ts';
import { withEmbedded } from '../core/embedding.ts';
import { linesOf } from '../core/lines.ts';
import { verbatim } from '../core/span-content.ts';
import type { Format } from '../format.ts';

interface Template {
  readonly parts: Readonly<Record<string, RegExp>>;
  /** Tells a part that is a comment, and captures its opener and its text. */
  readonly comment: RegExp;
  readonly commentsInCode?: CommentStyle;
}

/** It gives up at the next opener, which keeps the search linear. */
const between = (opener: RegExp, closer: RegExp): RegExp => pattern`${opener}(?:(?!${opener})[^])*?${closer}`;

const PERCENT_TAG = between(/<%/, /%>/);
const PERCENT_COMMENT = /^(<%(?:#|!?--))([^]*?)-*%>$/;
const BRACES = /\{(?:[^{}]|\{[^{}]{0,500}\}){0,500}\}/;
const BRACKETS = /\((?:[^()]|\((?:[^()]|\([^()]{0,200}\)){0,200}\)){0,500}\)/;

const TEMPLATES = {
  erb: { parts: { PERCENT_TAG }, comment: PERCENT_COMMENT, commentsInCode: 'hash' },
  ejs: { parts: { PERCENT_TAG }, comment: PERCENT_COMMENT, commentsInCode: 'slashes' },
  jsp: {
    parts: { comment: between(/<%--/, /--%>/), PERCENT_TAG, expression: pattern`[$#]${BRACES}` },
    comment: PERCENT_COMMENT,
    commentsInCode: 'slashes',
  },
  heex: {
    parts: { comment: between(/<%!--/, /--%>/), PERCENT_TAG, BRACES, componentMark: /(?<=<\/?)[.:](?=\w)/ },
    comment: PERCENT_COMMENT,
  },
  jinja: {
    parts: { comment: between(/\{#/, /#\}/), tag: between(/\{%/, /%\}/), expression: between(/\{\{/, /\}\}/) },
    comment: /^(\{#-?)([^]*?)-?#\}$/,
  },
  razor: {
    parts: {
      comment: between(/@\*/, /\*@/),
      directive:
        /^@(?:page|model|using|inject|inherits|implements|namespace|layout|attribute|typeparam|\w+TagHelper|rendermode) [^(].*/,
      shortBlock: /@\{[^{}\r\n]{0,500}\}/,
      block: between(/^@(?:code|functions)?\s{0,9}\{/, /^\}/),
      control: /(?<![\w@])@(?:if|for|foreach|while|switch|using|section|try|do)\b[^<\r\n]*/,
      statement:
        /^[ \t]*(?:[{}]|else\b|case |default:|(?:if|for|foreach|while) \(|\/\/|[^\s<@][^\r\n<]{0,300}[^\w\s];$|var |break;)[^<\r\n]*/,
      expression: pattern`(?<![\w@])@(?:await )?(?:[A-Za-z_]\w*|${BRACKETS})(?:\??\.\w+|${BRACKETS}|\[[^[\]]{0,200}\]){0,40}`,
    },
    comment: /^(@\*)([^]*?)\*@$/,
    commentsInCode: 'slashes',
  },
} satisfies Record<string, Template>;

export function templateFormat(name: keyof typeof TEMPLATES, outer: Format): Format {
  const { parts, comment, commentsInCode }: Template = TEMPLATES[name];
  const format = withEmbedded(outer, {
    parts: anyOf(parts, 'gm'),
    filler: MASK,
    read(sink, source, part) {
      const [, opener, text] = comment.exec(source.slice(part.start, part.end)) ?? [];
      if (opener === undefined) return readListing(sink, source, part, commentsInCode);
      const start = part.start + opener.length;
      readCommentLines(sink, source, linesOf(source, start, start + text.length), verbatim);
    },
  });
  return { ...format, whyNotFixed: 'what a template makes is not known' };
}
