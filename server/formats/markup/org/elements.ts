// How the lines of Org's elements begin. Each pattern is for a line without its indentation.
import { anyOf, anyWord, pattern, sequence, wordSet } from '../../../engine/common/patterns.ts';

export const STARS = /^\uFEFF?\*+(?:[ \t]+|$)/;
export const USUAL_STATES = 'TODO DONE NEXT WAITING WAIT HOLD STARTED CANCELLED CANCELED SOMEDAY PROJ STRT';
/** Between a headline's state and its title. */
export const TITLE_PREFIX = /^(?:\[#\w{1,2}\][ \t]*)?(?:COMMENT(?:[ \t]+|$))?/;
export const TAGS = /^:[\p{L}\p{N}_@#%:-]+:$/u;

/** `#+TITLE: `, `#+CAPTION[short]: `. */
export const KEYWORD = /^\uFEFF?#\+(?<key>[\w-]+)(?:\[(?<option>[^\]]*)\])?:[ \t]*/;
export const SHOWN_KEYWORDS = wordSet('title subtitle caption description summary abstract');
export const STATE_KEYWORDS = wordSet('todo seq_todo typ_todo');
/** In `#+ATTR_HTML: :alt A cat :width 50%`. */
export const SHOWN_ATTRIBUTE = /(?<key>(?:^|\s):(?:alt|title|caption) )(?<value>(?:(?!\s:[a-z]).)+)/g;

export const BLOCK_START = /^#\+begin(?:_(?<name>\S+)|:)/i;
/** Blocks that hold code, output or formulas. A dynamic block has no name, and is generated. */
export const WORDLESS_BLOCKS: ReadonlySet<string> = new Set([
  '',
  ...wordSet(`
    src example export html latex ascii texinfo odt beamer verbatim equation equation* align align* math displaymath
    tikzpicture lstlisting minted mermaid query
  `),
]);
export const ENVIRONMENT_START = /^\\begin\{(?<name>[A-Za-z\d*]+)\}/;

export const DRAWER = /^:(?<name>[\p{L}\p{N}_-]+):$/u;
export const WORDLESS_DRAWERS = wordSet('properties results');
export const SHOWN_PROPERTY = /^:(?:export_)?(?:title|subtitle|description|summary|alt_title):[ \t]+/i;

/** Emacs's settings for the file. */
export const FILE_VARIABLES = /^# Local Variables:$/i;
export const COMMENT = /^\uFEFF?#(?:[ \t]|$)/;

const LOG_ENTRY = anyWord(String.raw`State\s+" Note\staken\son Rescheduled\sfrom New\sdeadline\sfrom Refiled\son`);
export const WORDLESS_LINE = anyOf({
  otherKeyword: /^#\+/, // #+END_QUOTE
  fixedWidth: /^:(?:[ \t]|$)/, // : output
  planning: /^(?:SCHEDULED|DEADLINE|CLOSED|CLOCK):/,
  logEntry: pattern`^- ${LOG_ENTRY}`, // - State "DONE" from "TODO"
  diary: /^&?%%\(/, // %%(diary-float t 4 2)
  rule: /^-{5,}$/,
  tableRule: /^\|-|^\+-[-+]*$/, // |---+---|
});

export const ITEM = sequence({
  bullet: /^(?:[-+*]|(?:\d{1,9}|[A-Za-z])[.)])(?:[ \t]+|$)/,
  counter: /(?:\[@\w{1,9}\][ \t]*)?/,
  checkbox: /(?:\[[ xX-]\](?:[ \t]+|$))?/,
});
export const TERM_END = /[ \t]::(?:[ \t]|$)/;
export const FOOTNOTE = /^\[fn:[\w-]+\][ \t]*/;

export const CELL = /[^|]+/g;
/** A formula, or the width and alignment of a column. */
export const WORDLESS_CELL = /^\s*(?::=|=[^=]*$|<[lcr]?\d*>\s*$)/;
/** A row that names columns, fields or parameters for formulas. */
export const NAMING_ROW = /^\|\s*[!^_$]\s*\|/;
