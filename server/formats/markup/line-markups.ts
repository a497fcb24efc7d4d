/** The tables for line-markup.ts. */
import { anyOf, anyWord, pattern } from '../../engine/common/patterns.ts';
import { segmentedFormat } from '../core/segments.ts';
import type { Format } from '../format.ts';
import { isSafeInPlainText } from '../safety/indented-text.ts';
import { type LineMarkup, lineMarkupReader } from './line-markup.ts';

/** With one more pair inside. */
const BRACED = /\{(?:[^{}]|\{[^{}]{0,200}\}){0,500}\}/;
/** The macros of BSD's manuals that stand in a sentence. */
const MDOC_INLINE = anyWord(
  'Ar Nm Xr Fl Pa Cm Ic Ev Va Vt Dv Er Fn Fa Li Ql Em Sy Dq Sq Pq Qq Op No Ns Tn Ux Bx Nx Fx Ox St Sx Ad Lk Mt',
);

const MAN: LineMarkup = {
  blocks: [
    { opener: /^\.(?:nf|EX|Vb|Bd -literal)\b/, closer: /^\.(?:fi|EE|Ve|Ed)\b/, holds: 'listing' },
    { opener: /^\.(?:de1?|am|ig)\b/, closer: /^\.\.$/, holds: 'no words' },
    { opener: /^\.(?:TS|EQ|Rs)\b/, closer: /^\.(?:TE|EN|Re)\b/, holds: 'no words' },
    // An item's tag is mostly an option or a name.
    { opener: /^\.T[PQ]\b/, closer: /./, holds: 'no words' },
  ],
  comment: /^[.']\\"/,
  title: /^\.(?:S[HShs]|Nd) /,
  command: pattern`^(?!\.(?:[BI]|[BIR]{2}|S[MB]|U[RE]|${MDOC_INLINE})(?: |$))[.']`,
  inline: anyOf(
    {
      octal: /\\e\w+/,
      // Bold and italics mark names far more often than words.
      styledLine: /^\.\w+.*/,
      code: /\\f(?:\(C[WRBI]|\[C[WRBI]\]|C)(?:(?!\\f).){0,300}/,
      placeholder: /\\fI\S{1,80}?(?=\\f)/,
      dropped: /(?<dropped>\\f(?:\(\w\w|\[\w*\]|\w)|\\s[-+]?\d|\\[&%:,/|^)c])/,
      escaped: /\\(?<escaped>[-. ~'])/,
      comment: /\\".*/,
      other: /\\[*n]?(?:\(..|\[[^\]]{0,40}\]|.)/,
    },
    'gm',
  ),
  special: /^['.]|\\/,
};

const TEXINFO_LISTING = anyWord('example smallexample lisp smalllisp verbatim');
const TEXINFO_WORDLESS = anyWord('menu direntry tex html docbook xml ignore macro displaymath');
const TEXINFO_TITLE = anyWord(String.raw`
  chapter (?:sub){0,2}section (?:unnumbered|appendix)(?:(?:sub){0,2}sec)? (?:sub){0,2}heading top settitle title subtitle
`);

const TEXINFO: LineMarkup = {
  blocks: [
    { opener: pattern`^@${TEXINFO_LISTING}\b`, closer: pattern`^@end ${TEXINFO_LISTING}`, holds: 'listing' },
    { opener: pattern`^@${TEXINFO_WORDLESS}\b`, closer: pattern`^@end ${TEXINFO_WORDLESS}`, holds: 'no words' },
  ],
  comment: /^@c(?:omment)? /,
  title: pattern`^@${TEXINFO_TITLE} `,
  // An item of a table is mostly a name.
  item: /^@item (?=\S+ \S+ \S+ \w)/,
  command: /^@\w+(?: |$)|^\\input/,
  inline: anyOf(
    {
      dropped: /(?<dropped>@(?:emph|strong|dfn|i|b|r|w|sc|slanted|asis)\{|\}|@[-:/])/,
      parting: /(?<parting>@footnote\{|@tab\b|@c .*)/,
      escaped: /@(?<escaped>[@{}.!? ])/,
      accented: /\w{0,30}@['"`^~=,]\{?\w\}?\w*/,
      command: pattern`@\w+${BRACED}|@\S`,
    },
    'g',
  ),
  special: /[@{}]/,
};

const RD_WORDLESS = anyWord('name alias keyword docType encoding usage examples author references source concept');

const RD: LineMarkup = {
  blocks: [
    { opener: /^\\(?:usage|examples)\{[^}]*$/, closer: /^\}$/, holds: 'listing' },
    { opener: pattern`^\\${RD_WORDLESS}\{[^}]*$`, closer: /^\}$/, holds: 'no words' },
  ],
  comment: /^%+/,
  command: pattern`^\\${RD_WORDLESS}\{`,
  inline: anyOf(
    {
      dropped: /(?<dropped>\\(?:emph|strong|bold|dfn|dQuote)\{|\\href\{[^{}]{0,500}\}\{|(?<=\S)\}(?!\{))/,
      parting: pattern`(?<parting>\\item\b(?:${BRACED}(?=\s{0,9}\{))?|\\(?:title|description|details|arguments|value|note|seealso|format|(?:sub)?section|itemize|enumerate|describe|tab|cr)\b|\}\{|^\s{0,40}\})`,
      escaped: /\\(?<escaped>[%{}\\])/,
      command: pattern`\\\w+(?:\[[^\]]{0,200}\])?${BRACED}{0,2}`,
    },
    'gm',
  ),
  special: /[\\{}%]/,
};

export const POD: LineMarkup = {
  blocks: [{ opener: /^=begin\b/, closer: /^=end\b/, holds: 'no words' }],
  title: /^=head\d\s+/,
  item: /^=item\s+(?:\*|\d+\.?)\s+/,
  command: /^=[a-z]/,
  indentsListings: true,
  inline: anyOf(
    {
      dropped: /(?<dropped>[IS]<(?=[^<>]{1,300}>)|>(?<=[IS]<[^<>]{1,300}>)|X<[^<>]{0,200}>)/,
      code: /[A-Z]<<+ [^]{0,500}? >>+|[A-Z]<(?:[^<>]|[A-Z]<[^<>]{0,200}>|<){0,500}>/,
    },
    'g',
  ),
  special: /[<>]/,
};

/** `li.item(href="/")`, or several with colons between. */
const PUG_TAG = /(?:[\w.#-]+(?:\((?:[^()]|\([^()]{0,200}\)){0,500}\))?(?:: )?){1,5}/;
const PUG_KEYWORD = anyWord(
  'if else unless each for while case when default include extends block append prepend mixin doctype',
);

const PUG: LineMarkup = {
  blocks: [
    { opener: /^(?:script|style|pre)\b.*\.$|^-$|^:\w/, holds: 'listing' },
    { opener: /^[\w.#-]+(?:\(.*\))?\.$/, holds: 'text' },
    { opener: /^[\w.#+-]+\([^)]*$/, closer: /\)[^,'"]*$/, holds: 'no words' },
  ],
  comment: /^\/\/-?/,
  title: pattern`^(?:\||(?!${PUG_KEYWORD}\b|- )(?=(${PUG_TAG}))\1) +`,
  command: /./,
  inline: /[#!]\{[^{}]{0,500}\}|#\[[^[\]]{0,500}\]|<[^<>]{1,500}>|&#?\w{1,32};/g,
  special: /[<#]/,
};

const MAIL: LineMarkup = {
  title: /^Subject: /,
  // What is quoted is not the writer's to mend.
  command:
    /^>|^(?:From|To|Cc|Bcc|Date|Reply-To|In-Reply-To|References|Message-ID|(?:Content|MIME|X)-[\w-]+):| wrote:$/i,
  inline: /(?!)/g,
  special: /(?!)/,
  safety: isSafeInPlainText,
};

const formatOf = (markup: LineMarkup): Format => segmentedFormat(lineMarkupReader(markup));
export const [man, texinfo, rd, pod, pug, mail] = [MAN, TEXINFO, RD, POD, PUG, MAIL].map(formatOf);
