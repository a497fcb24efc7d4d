// What LaTeX's commands and environments mean for the text around them.
import { anyOf, anyWord, pattern, wordSet } from '../../engine/common/patterns.ts';

/** The combining mark of each accent macro. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '`': '\u0300',
    "'": '\u0301',
    '^': '\u0302',
    '~': '\u0303',
    '=': '\u0304',
    u: '\u0306',
    '.': '\u0307',
    '"': '\u0308',
    r: '\u030A',
    H: '\u030B',
    v: '\u030C',
    d: '\u0323',
    c: '\u0327',
    k: '\u0328',
  }),
);

export const LETTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ss: 'ß',
    ae: 'æ',
    AE: 'Æ',
    oe: 'œ',
    OE: 'Œ',
    o: 'ø',
    O: 'Ø',
    aa: 'å',
    AA: 'Å',
    l: 'ł',
    L: 'Ł',
    i: 'i',
    j: 'j',
  }),
);

/** Commands that only style the text, so a sentence runs through them. */
export const STYLES = wordSet(`
  emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline mbox hbox text enquote hl
  alert em bf it sl sc rm sf bfseries itshape scshape normalfont small footnotesize tiny large Large LARGE huge Huge
  normalsize noindent centering protect
`);

/** Commands whose argument is a span of its own. */
export const OWN_SPAN_COMMANDS = wordSet(`
  title subtitle part chapter section subsection subsubsection paragraph subparagraph caption subcaption footnote
  footnotetext thanks marginpar todo frametitle framesubtitle keywords abstract epigraph
`);

/** Those of them that stand in a sentence, which goes on after them. */
export const ASIDES = wordSet('footnote thanks marginpar todo');

/** Commands with this many arguments that are not words, before one that is. */
export const LEADING_ARGUMENTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    href: 1,
    textcolor: 1,
    colorbox: 1,
    parbox: 1,
    hyperlink: 1,
    hyperref: 0,
    multicolumn: 2,
    multirow: 2,
    resizebox: 2,
    scalebox: 1,
    captionof: 1,
  }),
);

/** Commands that print nothing, so the words on both sides stay neighbours. */
export const INVISIBLE = wordSet('label index vspace hspace color nocite');

const DEFINING_PREFIX = anyWord(`
  (?:re)?new provide Declare New use Require document set define lstset tikz hypersetup author bibliography include
  input texttt url path code
`);

/** Commands whose arguments are never words, however much they look like them. */
export const DEFINITIONS = anyOf({
  byPrefix: pattern`^${DEFINING_PREFIX}`, // \newcommand, \usepackage
  primitive: /^(?:[gex]?def|let)$/, // \gdef
  citation: /cite/, // \parencite
  reference: /ref$/, // \eqref
});

export const WORDLESS_ENVIRONMENTS = wordSet(`
  equation align alignat flalign gather multline eqnarray displaymath math split array matrix IEEEeqnarray verbatim
  Verbatim lstlisting minted alltt comment filecontents tikzpicture tikzcd pgfpicture picture algorithmic
  thebibliography code
`);
