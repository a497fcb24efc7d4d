import { readListingIn } from './listings.ts';
import { anyOf, anyWord, wordSet } from '../../engine/common/patterns.ts';
import type { Range } from '../../engine/text/span.ts';
import { type Line, blockFormat } from '../core/blocks.ts';
import { prefixLength } from '../core/lines.ts';
import type { Sink } from '../core/sink.ts';
import { SpanBuilder } from '../core/span-builder.ts';
import { type Encoder, detach } from '../core/span-content.ts';
import type { Format } from '../format.ts';
import { isSafeInRestructuredText } from '../safety/indented-text.ts';

/** Lines indented deeper than this are code or a directive's data; null when none are. */
type SkipUnder = number | null;

interface State {
  readonly skipUnder: SkipUnder;
  /** If those lines are a listing: its language, or ''. */
  readonly listing: string | null;
}

/** Directives whose argument is prose as well as their content. */
const TITLED = wordSet(`
  admonition attention caution danger error hint important note tip warning seealso todo topic sidebar rubric table
  list-table centered
`);
/** Directives whose content is not prose. */
const VERBATIM = anyWord(`
  code literal math raw test toctree include highlight graph digraph plot ipython jupyter csv productionlist autosummary
  index mermaid uml console prompt tabularcolumns meta
`);
/** `.. note:: `, `.. |name| replace:: `. */
const DIRECTIVE = /^\.\.\s+(?:\|[^|]+\|\s+)?([\w:.+-]+?)::(?:\s+|$)/;
const CODE_LANGUAGE = /^\.\. (?:code(?:-block)?|sourcecode)::\s*([\w+#-]*)/;
const FOOTNOTE = /^\.\.\s+\[[^\]]+\]\s*/;
const FIELD = /^:([\w-]+)[^:`]{0,100}:(?:\s+|$)/;
const PROSE_FIELDS = wordSet(
  'alt caption synopsis param parameter arg returns return raises ivar var abstract description summary',
);
const ITEM = /^(?:[-*+•|]|#\.|\(?(?:\d{1,3}|[a-z])[.)])\s+/;
const ADORNMENT = /^([^\w\s])\1+$|^[-=+| ]+$/;

const INLINE = anyOf(
  {
    literal: /``[^]{1,500}?``/, // ``a``
    interpreted: /(?<role>:[\w:.+-]{1,40}:)?`(?<label>[^`]{1,500})`(?<suffix>__?|:[\w:.+-]{1,40}:)?/, // :ref:`a`, `a`_
    substitution: /\|[^\s|][^|]{0,60}\|_{0,2}/, // |name|
    footnote: /\[[\w#*.-]{1,40}\]_/, // [1]_
    reference: /(?<![\w.-])[A-Za-z\d][\w.-]{0,60}(?<!_)__?(?!\w)/, // name_
    stars: /(?<stars>(?<![\w*])\*{1,2}(?=[^\s*])|(?<=[^\s*])\*{1,2}(?![\w*]))/, // the stars of **word**
    escape: /(?<escape>\\\W)/, // \*
    gap: /(?<gap> \| |(?<=\S) {3,}(?=\S))/, // between the cells of a table
  },
  'g',
);
const TEXT_ROLES = wordSet(':emphasis: :strong: :dfn: :guilabel: :menuselection: :title-reference:');

const encode: Encoder = (fix) => (/[`*|\\]/.test(fix) ? undefined : fix);

/** A link's own title is prose. Without one, the label names its target and must stay as it is. */
function titleLength(role: string, label: string, suffix: string): number {
  if (TEXT_ROLES.has(role)) return label.length;
  const isLink = role !== '' || suffix.startsWith('_');
  return isLink ? label.search(/\s<[^<>]*>$/) : -1;
}

function readInline(sink: Sink, source: string, { start, end }: Range, kind: 'prose' | 'comment'): void {
  const builder = new SpanBuilder(sink, source, kind, encode).safeWhere(isSafeInRestructuredText);
  builder.copyAround(start, end, INLINE, (from, to, { groups = {} }) => {
    const { role = '', label, suffix = '', stars, escape, gap } = groups;
    if (stars) return;
    if (gap) return builder.maskApart(from, to);
    if (escape) return /\s/.test(escape) ? undefined : builder.decode(from, to, escape[1]);
    const length = titleLength(role, label, suffix);
    const titleStart = from + role.length + 1;
    if (length > 0 && !/math|samp|file/.test(role)) builder.copy(titleStart, titleStart + length);
    else builder.mask(from, to);
  });
  builder.flush();
}

function readBlock(sink: Sink, source: string, lines: readonly Line[], { skipUnder, listing }: State): State {
  const code = lines.findIndex(({ indent }) => skipUnder === null || indent <= skipUnder);
  const last = lines[(code < 0 ? lines.length : code) - 1];
  if (last && listing !== null) readListingIn(sink, source, { start: lines[0].start, end: last.end }, listing);
  let paragraph: Range | undefined;
  let kind: 'prose' | 'comment' = 'prose';
  /** Where the text of the paragraph's last line begins. */
  let column = 0;
  /** Lines of this block that are indented deeper continue a directive's arguments or options. */
  let argumentsUnder = Infinity;
  const flush = (): void => {
    if (paragraph) readInline(sink, source, paragraph, kind);
    paragraph = undefined;
  };

  for (const { start, end, indent, text } of lines) {
    if (skipUnder !== null && indent > skipUnder) continue;
    skipUnder = null;
    listing = text.endsWith('::') && !text.startsWith('..') ? '' : (CODE_LANGUAGE.exec(text)?.[1] ?? null);
    if (text.startsWith('>>>')) {
      readListingIn(sink, source, { start, end: lines[lines.length - 1].end }, 'python');
      break;
    }
    let marker: number;
    const directive = DIRECTIVE.exec(text);
    const field = FIELD.exec(text);
    if (directive) {
      const name = directive[1].toLowerCase();
      const hasProse = TITLED.has(name) || /^(?:version|deprecated|replace)/.test(name);
      if (!hasProse && VERBATIM.test(name)) skipUnder = indent;
      argumentsUnder = hasProse ? Infinity : indent;
      marker = hasProse ? directive[0].length : text.length;
    } else if (/^(?:\.\.\s+_|__ )/.test(text)) {
      skipUnder = indent;
      marker = text.length;
    } else if (field) {
      const hasProse = PROSE_FIELDS.has(field[1]);
      argumentsUnder = hasProse ? Infinity : indent;
      marker = hasProse ? field[0].length : text.length;
    } else if (indent > argumentsUnder || ADORNMENT.test(text)) marker = text.length;
    else marker = prefixLength(FOOTNOTE, text) || prefixLength(/^\.\.\s+/, text) || prefixLength(ITEM, text);

    // A change of indentation without a marker parts a term from its definition.
    if (marker > 0 || (indent > column && kind === 'prose')) flush();
    if (!paragraph) kind = text.startsWith('..') && !directive && !FOOTNOTE.test(text) ? 'comment' : 'prose';
    if (marker < text.length) paragraph = { start: paragraph?.start ?? start + marker, end };
    column = indent + marker;
    if (paragraph && text.endsWith('::') && end === lines[lines.length - 1].end)
      skipUnder = directive || field ? indent : column;
    if (text === '::') skipUnder = indent;
  }
  flush();
  return { skipUnder, listing: listing && detach(listing) };
}

export const format: Format = blockFormat<State>({ skipUnder: null, listing: null }, readBlock);
